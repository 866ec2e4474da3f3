#!/usr/bin/env bash
# Gradescope runs this for each submission. If it fails, there is no mark rather than a zero.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}

# Without Landlock, the student's code runs as another user: these modes keep it out.
mkdir -p "$root/results"
chmod go= "$root/source" "$root/venv" "$root/results"

# The table is the teacher's, with what needs attention: the results hide it from students.
exec "$root/venv/bin/grade" run "$root/submission" --single --course "$root/source/course" \
    $flags \
    --format gradescope --output "$root/results/results.json" --format table
