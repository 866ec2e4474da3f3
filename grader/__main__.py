"""`python -m grader` is `grade`."""

import os
import sys

from grader.kit.imports import search_last

if __name__ == "__main__":
    # A checkout stays first, so that the jobs of a run import this very package.
    if not (os.path.isdir("grader") and os.path.isdir("solutions")):
        search_last(os.curdir)
    from grader.cli import main

    sys.exit(main())
