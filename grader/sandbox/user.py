"""Gives up root, for a worker that nothing else confines. See docs/security.md."""

from __future__ import annotations

import os
import sys
from contextlib import suppress

NOBODY = 65534  # the user and the group that own nothing


def leave_root() -> None:
    """Becomes nobody. Call it after `forget_the_judge`, once any TMPDIR is its working folder.

    It stays root where nobody could not import: right answers would then get zeros.
    """
    if sys.platform == "win32" or os.geteuid() != 0:
        return
    folder = os.environ.get("TMPDIR")
    with suppress(OSError):  # a container may have no other user
        os.setgroups([])
        os.setgid(NOBODY)
        routes = _routes_to_the_library()
        if folder:
            os.chown(folder, NOBODY, NOBODY)
        os.setuid(NOBODY)
        _import_through(routes)
        if folder and not os.access(folder, os.W_OK):  # it is under a closed one
            os.environ["TMPDIR"] = "/proc/self/cwd"


def _routes_to_the_library() -> dict[str, str]:
    """A name that nobody can use for each folder, which may be under one as closed as /root."""
    routes = {}
    for folder in filter(os.path.isdir, sys.path):
        if not _nobody_can_read(folder):
            routes[folder] = f"/proc/self/fd/{os.open(folder, os.O_RDONLY)}"
            if not _nobody_can_read(routes[folder]):
                raise PermissionError(folder)
    return routes


def _nobody_can_read(folder: str) -> bool:
    assert sys.platform != "win32"
    os.seteuid(NOBODY)
    try:
        modules = [name for name in os.listdir(folder) if name.endswith((".py", ".so"))]
        return all(os.access(f"{folder}/{name}", os.R_OK, effective_ids=True) for name in modules)
    except OSError:
        return False
    finally:
        os.seteuid(0)


def _import_through(routes: dict[str, str]) -> None:
    def rerouted(path: str) -> str:
        for folder in sorted(routes, reverse=True):  # the deepest first
            if f"{path}/".startswith(f"{folder}/"):
                return routes[folder] + path.removeprefix(folder)
        return path

    packages = [getattr(module, "__dict__", {}).get("__path__") for module in sys.modules.values()]
    for paths in (sys.path, *packages):
        if isinstance(paths, list):
            paths[:] = map(rerouted, paths)
