"""OCaml's own types, which any signature may name. docs/yaml.md lists them."""

from grader.types.base import BadValue, Type, Wrong
from grader.types.choices import Draw
from grader.types.signature import Signature, Subject, define_type, read_signature

__all__ = [
    "BadValue",
    "Draw",
    "Signature",
    "Subject",
    "Type",
    "Wrong",
    "define_type",
    "read_signature",
]
