"""The student's kit: writing one, and checking the work in it."""
