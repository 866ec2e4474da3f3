#!/usr/bin/env bash
# Gradescope runs this for each submission. If it fails, there is no mark rather than a zero.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}

exec "$root/venv/bin/grade" run "$root/submission" --single --course "$root/source/course" \
    $flags \
    --format gradescope --output "$root/results/results.json"
