"""The `grade` command. Each sub-command is a module with `add_arguments` and `main`."""

# No code belongs here: once imported, the modules `list` and `print` would hide the builtins.
from grader.cli.entry import commands, main

__all__ = ["commands", "main"]
