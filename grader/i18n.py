"""Messages for the user."""


def _(message: str, /, **values: object) -> str:
    """The message, with its {placeholders} filled in."""
    return message.format(**values)


LANGUAGES = ("en", "fr")
_language = "en"


def set_language(lang: str) -> None:
    global _language
    _language = lang


def language() -> str:
    return _language
