"""Runs an answer on its cases, and tells right from wrong. Start at `answers.py`."""
