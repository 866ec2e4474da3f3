"""OCaml's own types, which any signature may name. docs/types.md lists them."""

from grader.types.base import BadValue, Type, Wrong
from grader.types.choices import Draw
from grader.types.definitions import Definitions, define_type
from grader.types.signature import Signature, Subject, read_signature

__all__ = [
    "BadValue",
    "Definitions",
    "Draw",
    "Signature",
    "Subject",
    "Type",
    "Wrong",
    "define_type",
    "read_signature",
]
