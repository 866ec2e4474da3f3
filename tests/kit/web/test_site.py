"""Writing the site: what it holds, what it replaces, and where its libraries come from."""

import base64
import hashlib
import io
import json
import socket
import tarfile
import zipfile
from dataclasses import replace

import pytest
from support import ROOT, reference
from web import serving

from grader.cli import main
from grader.errors import UsageError
from grader.kit.web import libraries
from grader.source import Program


def handout(target, *flags):
    return main(["handout", str(target), "--sheet", "weis_leroy", *map(str, flags)])


def contents(folder):
    paths = [path for path in folder.rglob("*") if path.is_file()]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def test_it_needs_no_node_and_no_network_and_holds_no_secret(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delattr(socket, "socket")
    assert handout(tmp_path, "--web") == 0
    files = contents(tmp_path)
    assert b"Content-Security-Policy" in files["index.html"]
    with zipfile.ZipFile(next(tmp_path.glob("page-*/checker.zip"))) as archive:
        files |= {name: archive.read(name) for name in archive.namelist()}
    assert {"yaml/__init__.py", "polib.py", "exercises/weis_leroy.yaml"} <= set(files)
    licensed = {name.split("/")[1] for name in files if name.startswith("licences/")}
    assert licensed == {"PyYAML", "polib"}
    assert not [name for name in files if "solutions/" in name or "dm." in name]
    everything = b"".join(files.values()).decode(errors="replace")
    public = (ROOT / "exercises" / "weis_leroy.py").read_text(encoding="utf-8")
    secrets = [s.text for s in Program.read(reference("weis_leroy")).statements]
    secrets = [text for text in secrets if text.startswith("def ") and text not in public]
    assert secrets
    assert not [s for s in secrets if s in everything or json.dumps(s)[1:-1] in everything]


@pytest.mark.slow
def test_publishing_again_replaces_its_own_files_alone(tmp_path, capsys):
    site, fresh = tmp_path / "site", tmp_path / "fresh"
    handout(site, "--web")
    (site / "CNAME").write_bytes(b"mine")
    assert handout(site, "--web", "--sheet", "dm") == handout(fresh, "--web", "--sheet", "dm") == 0
    assert contents(site) == {**contents(fresh), "CNAME": b"mine"}
    assert len(list(site.glob("page-*"))) == 1
    (site / "index.html").write_bytes(b"<h1>Edited by the teacher</h1>")
    before = contents(site)
    assert handout(site, "--web") == 2
    assert "index.html would be overwritten" in capsys.readouterr().err
    assert contents(site) == before


def test_offline_needs_web(tmp_path, capsys):
    assert handout(tmp_path, "--offline") == 2
    assert "add --web" in capsys.readouterr().err


def integrity(data):
    return "sha512-" + base64.b64encode(hashlib.sha512(data).digest()).decode()


@pytest.fixture
def tarball(tmp_path, monkeypatch):
    """Of the only library. The registry is ours and empty, and there is no cache."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        member = tarfile.TarInfo("package/a.js")
        member.size = 4
        archive.addfile(member, io.BytesIO(b"code"))
    files = {"a.js": {"size": 4, "integrity": integrity(b"code")}}
    pin = replace(libraries.libraries()[0], name="tiny", version="1.0.0", files=files)
    pin = replace(pin, integrity=integrity(packed.getvalue()))
    monkeypatch.setattr(libraries, "libraries", lambda: [pin])
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("npm_config_registry", raising=False)
    monkeypatch.delenv("NPM_CONFIG_REGISTRY", raising=False)
    monkeypatch.setenv("npm_config_cache", str(tmp_path / "cache"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving(tmp_path / "registry") as address:
        (tmp_path / ".npmrc").write_text(f"; ours\r\nregistry = {address}/\r\n")
        yield packed.getvalue()


def place(source, tarball, folder):
    digest = hashlib.sha512(tarball).hexdigest()
    path = folder / source.format(hashed=f"{digest[:2]}/{digest[2:4]}/{digest[4:]}")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(b"code" if source.endswith(".js") else tarball)
    return path


SOURCES = [
    "node_modules/tiny/a.js",
    "earlier/tiny@1.0.0/a.js",
    "tiny-1.0.0.tgz",
    "cache/_cacache/content-v2/sha512/{hashed}",
    "registry/tiny/-/tiny-1.0.0.tgz",
]


@pytest.mark.parametrize("source", SOURCES)
def test_a_library_is_taken_from_any_source_if_it_is_the_pinned_one(source, tarball, tmp_path):
    path = place(source, tarball, tmp_path)
    assert libraries.library_files(tmp_path / "earlier") == {"tiny@1.0.0/a.js": b"code"}
    path.write_bytes(path.read_bytes() + b" ")
    with pytest.raises(UsageError, match=r"127\.0\.0\.1.*`npm pack tiny@1\.0\.0`"):
        libraries.library_files(tmp_path / "earlier")
