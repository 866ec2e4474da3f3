"""Chooses what is lent and what counts. Start at `marks.py`."""
