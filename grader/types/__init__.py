"""The types that a question's signature may name. docs/yaml.md lists them."""

from grader.types.base import BadValue, Language, Type, Wrong, read_expected
from grader.types.choices import Draw
from grader.types.signature import Signature, define_type, read_signature

__all__ = [
    "BadValue",
    "Draw",
    "Language",
    "Signature",
    "Type",
    "Wrong",
    "define_type",
    "read_expected",
    "read_signature",
]
