"""The benchmark: `python tests/benchmark [PART...]`. docs/performance.md gives the method."""

import argparse
import os
import platform
import sys
from compileall import compile_dir
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent
PARTS = ("class", "single", "scale", "loops", "automata", "web")
MODULES = {"automata": "languages", "web": "browser"}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}")
    parser.add_argument("--sheet", action="append", choices=("dm", "weis_leroy"))
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    for part in set(options.parts) - set(PARTS):
        parser.error(f"no part `{part}`: choose among {', '.join(PARTS)}")
    sys.path[1:1] = [str(HERE.parent / "helpers"), str(HERE.parents[1])]
    for folder in (HERE, HERE.parent.parent / "grader"):  # as pip has done for pytest
        compile_dir(folder, quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with TemporaryDirectory() as folder:
        options.folder = Path(folder)
        for part in options.parts or PARTS:
            module = import_module(MODULES.get(part, "graders"))
            getattr(module, f"measure_{part}")(options)


if __name__ == "__main__":
    main()
