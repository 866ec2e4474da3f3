"""The one error that reaches the user."""


class UsageError(Exception):
    """Bad usage or a bad course: one line that names the cause and the fix. Exit code 2."""
