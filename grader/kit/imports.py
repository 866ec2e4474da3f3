"""Keeps a student's `random.py` from standing in for Python's. It imports nothing that could be."""

import os
import sys


def search_last(folder: str) -> None:
    """Python puts the folder that it was started in before its own library."""
    place = os.path.normcase(os.path.realpath(folder))
    sys.path.sort(key=lambda entry: os.path.normcase(os.path.realpath(entry)) == place)
