"""The time that a function takes, read from its syntax tree, against what its author says."""
