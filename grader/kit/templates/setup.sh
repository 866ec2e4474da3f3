#!/usr/bin/env bash
# Gradescope runs this once, to build the image. The system's Python is left as it is.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}

if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt-get update
    apt-get install -y python3-venv
fi
python3 -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --quiet "$root/source"
