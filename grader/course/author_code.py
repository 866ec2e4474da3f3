"""Runs a sheet's checks and generators in the judge, so that any mishap names their line."""

from __future__ import annotations

import ast
import builtins
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

from grader.course.yaml_file import Entry, read_text, suggestion
from grader.errors import UsageError
from grader.i18n import _
from grader.text import printable
from grader.values.objects import Objects
from grader.values.printing import excerpt

SECONDS = 5  # of CPU, for one call


class AuthorFault(UsageError):
    """A check or a generator went wrong. That is never the student's doing."""


class NotAClass(Exception):
    """The author's file asks the stub for a function or a constant."""


class Overdue(BaseException):
    """Not an Exception, which the author's code might catch."""


@dataclass(frozen=True)
class AuthorFile:
    path: Path
    objects: Objects
    helpers: dict[str, Any]  # the names that it may use beside the given classes
    rewriter: ast.NodeTransformer | None = None

    @cached_property
    def names(self) -> dict[str, Any]:
        module = ModuleType(f"{self.path.parent.name}.{self.path.stem}")
        sys.modules[module.__name__] = module  # where `dataclass` looks for it
        names = vars(module)
        names.update(self.objects.classes, **self.helpers, __file__=str(self.path))
        names["__builtins__"] = {**vars(builtins), "__import__": self.importing}
        text = read_text(self.path)
        with self.guarded(_("this file"), 1):
            tree = self.rewriter.visit(ast.parse(text, str(self.path))) if self.rewriter else text
            exec(compile(tree, str(self.path), "exec", dont_inherit=True), names)
        return names

    def importing(self, name: str, *details: Any, **named: Any) -> ModuleType:
        """Importing the stub gives its classes alone: the file there may hold a student's code."""
        beside = self.path.with_name(f"{name}.py")
        if name.startswith("_") and beside.parent.name == "generators" and beside.is_file():
            shared = ModuleType(name)  # by the generators of several sheets
            vars(shared).update(replace(self, path=beside).names)
            return shared
        if name not in (self.path.stem, f"exercises.{self.path.stem}"):
            return __import__(name, *details, **named)

        def missing(wanted: str) -> NoReturn:
            if wanted.startswith("__"):  # Python's own probing
                raise AttributeError(wanted)
            raise NotAClass(
                _(
                    "can import the stub's classes alone: copy `{wanted}` into this file",
                    wanted=wanted,
                )
            )

        stub = ModuleType(name)
        vars(stub).update(self.objects.classes, __getattr__=missing)
        return stub

    def function(self, entry: Entry, parameters: str) -> AuthorFunction:
        """The one that this YAML entry names."""
        from inspect import isfunction, signature

        name = entry.text()
        wanted = f"`def {name}({parameters}):`"
        if not self.path.is_file():
            entry.fail(
                _("{path} is missing: create it, with {wanted}", path=self.path, wanted=wanted)
            )
        known = [n for n, each in self.names.items() if isfunction(each) and n not in self.helpers]
        if name not in known:
            fix = suggestion(name, known) if known else _("add {wanted}", wanted=wanted)
            entry.fail(
                _("{path} has no function `{name}`: {fix}", path=self.path, name=name, fix=fix)
            )
        found = AuthorFunction(self, name, self.names[name])
        try:
            signature(found.call).bind(None, None)
        except TypeError:
            found.fail(_("must take two arguments: write {wanted}", wanted=wanted))
        return found

    @contextmanager
    def guarded(self, what: str, line: int) -> Iterator[None]:
        try:
            with redirect_stdout(sys.stderr), _within(SECONDS):  # stdout may be a report
                yield
        except (Exception, Overdue, SystemExit) as error:
            from traceback import walk_tb

            if isinstance(error, SystemExit) and error.code in range(128, 256):
                raise  # a signal is ending the run
            for frame, number in walk_tb(error.__traceback__):
                line = number if frame.f_code.co_filename == str(self.path) else line
            said = str(error)
            if isinstance(error, SyntaxError) and error.filename == str(self.path):
                line, said = error.lineno or line, error.msg
            mishap = _("raises {name}", name=type(error).__name__) + f" ({excerpt(said)})" * bool(
                said
            )
            if isinstance(error, Overdue):
                mishap = _("was still running after {seconds} s", seconds=SECONDS)
            message = _(
                "{path}:{line}: {what} {mishap}: mend that line",
                path=self.path,
                line=line,
                what=what,
                mishap=" ".join(mishap.split()),
            )
            if isinstance(error, NotAClass):
                message = f"{self.path}:{line}: {what} {said}"
            raise AuthorFault(printable(message)) from None


@dataclass(frozen=True)
class AuthorFunction:
    file: AuthorFile
    name: str
    call: Callable[[Any, Any], Any]

    @property
    def line(self) -> int:
        return self.call.__code__.co_firstlineno

    @contextmanager
    def guarded(self) -> Iterator[Objects]:
        with self.file.guarded(f"`{self.name}`", self.line):
            yield self.file.objects

    def fail(self, message: str) -> NoReturn:
        raise AuthorFault(printable(f"{self.file.path}:{self.line}: `{self.name}` {message}"))


@contextmanager
def _within(seconds: float) -> Iterator[None]:
    """Raises Overdue in code that runs longer: by a signal, or else by tracing, which is slower."""
    deadline = time.process_time() + seconds

    def interrupt(*_details: object) -> NoReturn:
        raise Overdue

    def watch(*_details: object) -> Any:
        return watch if time.process_time() < deadline else interrupt()

    is_main = threading.current_thread() is threading.main_thread()
    if sys.platform != "win32" and sys.platform != "emscripten" and is_main:
        handler = signal.signal(signal.SIGPROF, interrupt)
        signal.setitimer(signal.ITIMER_PROF, seconds)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
            signal.signal(signal.SIGPROF, handler)
    else:
        tracer = sys.gettrace()
        sys.settrace(watch)
        try:
            yield
        finally:
            sys.settrace(tracer)
