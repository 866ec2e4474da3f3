"""The npm packages that the page loads, as libraries.json pins them, and where to get them."""

from __future__ import annotations

import hashlib
import io
import json
import os
import re
import tarfile
from base64 import b64decode
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path
from typing import Any
from urllib.request import urlopen

from grader.errors import UsageError
from grader.i18n import _

CDN = "https://cdn.jsdelivr.net/npm/"
NPM_REGISTRY = "https://registry.npmjs.org/"  # npm's own default
PATIENCE = 30  # seconds without a byte


@dataclass(frozen=True)
class Library:
    name: str
    version: str
    licence: str
    source: str
    integrity: str  # of the tarball
    files: dict[str, dict[str, Any]]  # the size and the integrity of each one that is used

    @property
    def folder(self) -> str:
        return f"{self.name}@{self.version}"

    @property
    def tarball(self) -> str:
        return f"{self.name}-{self.version}.tgz"


def libraries() -> list[Library]:
    pins = json.loads(Path(__file__).with_name("libraries.json").read_bytes())
    return [Library(**each) for each in pins]


def library_files(earlier: Path | None = None) -> dict[str, bytes]:
    """By their path on the CDN. `earlier` is a folder that may hold them under those paths."""
    files: dict[str, bytes] = {}
    for library in libraries():
        folders = [
            Path("node_modules", library.name),
            *([earlier / library.folder] if earlier else []),
        ]
        found = _unpacked(library, folders) or _from_tarball(library)
        files |= {f"{library.folder}/{name}": data for name, data in found.items()}
    return files


def _is_intact(data: bytes, integrity: str) -> bool:
    algorithm, digest = integrity.split("-", 1)
    return hashlib.new(algorithm, data).digest() == b64decode(digest)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""


def _unpacked(library: Library, folders: list[Path]) -> dict[str, bytes] | None:
    for folder in folders:
        files = {name: _read(folder / name) for name in library.files}
        if all(_is_intact(files[name], pin["integrity"]) for name, pin in library.files.items()):
            return files
    return None


def _from_tarball(library: Library) -> dict[str, bytes]:
    local = map(_read, [Path(library.tarball), _in_npm_cache(library)])
    data = next((each for each in local if _is_intact(each, library.integrity)), None)
    with tarfile.open(fileobj=io.BytesIO(data or _download(library))) as archive:
        members = {name: archive.extractfile(f"package/{name}") for name in library.files}
        return {name: member.read() for name, member in members.items() if member}


def _npm_setting(key: str) -> str:
    """As npm finds it, but without Node: in the environment, then in each .npmrc."""
    variables = {name.lower(): value for name, value in os.environ.items()}
    if value := variables.get(f"npm_config_{key}"):
        return value
    own = variables.get("npm_config_userconfig") or os.path.expanduser("~/.npmrc")
    for path in filter(None, (".npmrc", own, variables.get("npm_config_globalconfig"))):
        text = _read(Path(path)).decode("utf-8-sig", "replace")
        if values := re.findall(rf"^\s*{key}\s*=\s*(.*\S)", text, re.MULTILINE):
            return os.path.expandvars(str(values[-1]).strip("\"'"))
    return ""


def _in_npm_cache(library: Library) -> Path:
    """npm files each tarball under its hash."""
    windows = os.environ.get("LOCALAPPDATA")
    cache = _npm_setting("cache") or (f"{windows}/npm-cache" if windows else "~/.npm")
    algorithm, digest = library.integrity.split("-", 1)
    name = b64decode(digest).hex()
    folder = Path(os.path.expanduser(cache), "_cacache", "content-v2", algorithm)
    return folder / name[:2] / name[2:4] / name[4:]


def _download(library: Library) -> bytes:
    registry = _npm_setting("registry") or NPM_REGISTRY
    url = f"{registry.rstrip('/')}/{library.name}/-/{library.tarball}"
    try:
        with urlopen(url, timeout=PATIENCE) as response:
            data: bytes = response.read()
        if _is_intact(data, library.integrity):
            return data
        cause = _("what it sent is not the pinned file")
    except OSError as error:
        cause = str(getattr(error, "reason", error))
    except (ValueError, HTTPException):  # their text may quote a password in the address
        cause = _("its address or its answer cannot be read")
    raise UsageError(
        _(
            "--offline needs {tarball}, and {registry} did not give it ({cause}): where there is a"
            " network, run `npm pack {package}`, then put that file in the working directory",
            tarball=library.tarball,
            registry=re.sub(r"[^/]*@", "", registry),
            cause=cause,
            package=library.folder,
        )
    )
