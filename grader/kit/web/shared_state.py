"""Two sets of globals in one interpreter: the student's code and the judge take turns."""

from __future__ import annotations

import builtins
import sys
from contextlib import suppress
from typing import Any

Space = dict[str, Any]
Changes = list[tuple[Space, Space]]  # a namespace, and what it is to hold
set_attribute, delete_attribute = type.__setattr__, type.__delattr__


def is_standard(module: str) -> bool:
    top = module.partition(".")[0]
    return top in sys.stdlib_module_names or top in ("__main__", "_pyodide")


def apply(changes: Changes) -> None:
    """It uses no built-in, as those may be the student's."""
    for space, content in changes:
        for name in space.keys() - content.keys():
            del space[name]
        space |= content


def _classes(spaces: list[Space]) -> list[tuple[type, Space]]:
    found = {v for space in spaces for v in space.values() if issubclass(type(v), type)}
    return [(each, dict(vars(each))) for each in found]


class Snapshot:
    """The standard library's modules and classes, as they are."""

    def __init__(self, earlier: Snapshot | None = None) -> None:
        """Classes are slow to list: those of an `earlier` one do, unless more was imported."""
        modules = [each for name, each in sys.modules.items() if each and is_standard(name)]
        spaces: list[Space] = [vars(builtins), sys.modules, *map(vars, modules)]
        self.size = len(sys.modules)
        self.spaces = [(space, space.copy()) for space in {id(s): s for s in spaces}.values()]
        self.classes: list[tuple[type, Space]] = (
            earlier.classes if earlier and earlier.size == self.size else _classes(spaces)
        )

    def restore(self) -> Changes:
        """Puts the modules back. Gives what would undo that."""
        changed = [(space, saved) for space, saved in self.spaces if space != saved]
        undo = [(space, space.copy()) for space, _saved in changed]
        apply(changed)
        return undo

    def restore_classes(self) -> None:
        for kind, saved in self.classes:
            if vars(kind) != saved:
                for name in vars(kind).keys() | saved.keys():
                    with suppress(AttributeError, TypeError):  # some are read-only
                        if name not in saved:
                            delete_attribute(kind, name)
                        elif vars(kind).get(name) is not saved[name]:
                            set_attribute(kind, name, saved[name])
