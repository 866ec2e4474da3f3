#!/usr/bin/env bash
# Gradescope runs this once, to build the image. The system's Python is left as it is.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}

for python in python3 python3.{14..10} ""; do
    if [ -z "$python" ]; then
        echo "The grader needs Python 3.10 or later, and this image has $(python3 -V 2>&1)." >&2
        echo "Choose Ubuntu 22.04 or later as the autograder's base image." >&2
        exit 1
    fi
    "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null && break
done
if ! "$python" -c 'import ensurepip' 2>/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y "$python-venv"
fi
"$python" -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --quiet "$root/source"
chmod go= "$root/source" "$root/venv"
