"""Messages for the user."""


def _(message: str, /, **values: object) -> str:
    """The message, with its {placeholders} filled in."""
    return message.format(**values)
