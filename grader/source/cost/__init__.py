"""The time that a function takes, from counts of its work, against what is said of it."""
