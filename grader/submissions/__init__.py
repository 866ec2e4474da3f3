"""From paths to source text; docs/submissions.md gives the rules.

`tree` walks what `disk` and `archive` list, and `content` turns each file into text. `layout`
then tells the students apart, with `platforms` and `signs`; `choice` picks the file for each
sheet; `rows` joins a student's paths, and `namesakes` flags those that it may have missed; and
`assignment` says which sheets count.
"""

from grader.submissions.layout import find_submissions
from grader.submissions.model import Source, Submission
from grader.submissions.tree import read_source

__all__ = ["Source", "Submission", "find_submissions", "read_source"]
