"""A sandbox for a browser, which has no processes. It holds no secret, and confines nothing.

Step budgets end most loops. What they cannot end, the page does, by ending the whole interpreter:
it then asks again, and says which request was under way. That one is not run a second time.
"""

from __future__ import annotations

import gc
import json
import marshal
import os
import re
import sys
from binascii import a2b_base64
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from traceback import walk_stack

from grader.kit.web.shared_state import Changes, Snapshot, apply, is_standard
from grader.sandbox.base import PACKAGE, Sandbox
from grader.sandbox.session import Session
from grader.sandbox.supervision import Budget, Stopped, Worker

SLOWER = 3  # Python in a browser, against Python on the same machine
IMPORTED = re.compile(r"\b(?:import|from) +(\w+)")
VARYING = ("steps", "count")  # the judge may send one case again with others


class InProcessSandbox(Sandbox):
    def __init__(self, announce: Callable[[str], object]) -> None:
        super().__init__()
        self.announce = announce  # is given each request's key before it runs, and "" after
        self.fatal: dict[str, str] = {}  # by key, why the interpreter was ended
        self.printed: dict[str, tuple[str, str]] = {}  # by key, the function called and its output
        self.snapshot: Snapshot | None = None  # the latest

    def launch(self, memory: int) -> Worker:
        return InProcessWorker(self, memory)


def preload(text: str) -> None:
    """Imports the standard modules that a text names: here that is too slow to count as its own."""
    for name in set(IMPORTED.findall(text)) & sys.stdlib_module_names - {"this", "antigravity"}:
        with suppress(Exception):
            import_module(name)


class InProcessWorker(Worker):
    def __init__(self, sandbox: InProcessSandbox, memory: int) -> None:
        super().__init__(0, memory)
        self.sandbox = sandbox
        self.session: Session | None = None
        self.folder = TemporaryDirectory(ignore_cleanup_errors=True)
        self.snapshot = sandbox.snapshot = Snapshot(sandbox.snapshot)
        self.changes: Changes = []
        self.recursion = sys.getrecursionlimit()
        self.seconds = 0.0

    def kill(self) -> None:
        self.session, self.changes = None, []
        self.snapshot.restore_classes()
        self.folder.cleanup()

    def ask(self, requests: Sequence[bytes], *budgets: Budget) -> list[bytes]:
        messages = [json.loads(each) for each in requests]
        keys = [_key(each) for each in messages]
        try:
            self._charge(budgets)
            replies = self._answers(messages, keys)
            self._charge(budgets)
        except Stopped:
            self.close()
            raise
        for message, key, reply in zip(messages, keys, replies, strict=True):
            if '"printed"' in reply and (text := json.loads(reply).get("printed")):
                self.sandbox.printed.setdefault(key, (str(message.get("call", "")), text))
        return [reply.encode() for reply in replies]

    def _charge(self, budgets: Sequence[Budget]) -> None:
        for budget in budgets:
            budget.charge(self.seconds / SLOWER, sleeping=False)

    def _answers(self, messages: list[dict[str, object]], keys: list[str]) -> list[str]:
        sandbox, replies, pairs = self.sandbox, [], list(zip(messages, keys, strict=True))
        depth = sum(1 for _frame in walk_stack(None))
        with self._students_turn() as set_recursion_limit:
            start = monotonic()
            try:
                for message, key in pairs:
                    if key in sandbox.fatal:
                        raise Stopped(sandbox.fatal[key])
                    sandbox.announce(key)
                    if self.session:
                        set_recursion_limit(self.recursion + depth)
                        replies.append(self.session.answer(message))
                    else:
                        self.session = Session(message)
                        self.recursion = sys.getrecursionlimit()
                        replies.append("{}")
            except MemoryError:
                self.session = None
                raise Stopped("memory") from None
            finally:
                sandbox.announce("")
                self.seconds += monotonic() - start
        return replies

    @contextmanager
    def _students_turn(self) -> Iterator[Callable[[int], None]]:
        """What their code changes in the interpreter lasts only while it runs."""
        if self.snapshot.size != len(sys.modules):  # the judge has imported more
            self.snapshot = self.sandbox.snapshot = Snapshot()
        set_limit, limit, folder = sys.setrecursionlimit, sys.getrecursionlimit(), os.getcwd()
        trace, profile, thresholds = sys.gettrace(), sys.getprofile(), gc.get_threshold()
        os.makedirs(self.folder.name, exist_ok=True)
        os.chdir(self.folder.name)
        if self.session:
            apply(self.changes)
        else:
            _leave_the_standard_library()
        try:
            yield set_limit
        finally:
            self.changes = self.snapshot.restore()
            set_limit(limit)
            if (sys.gettrace(), sys.getprofile()) != (trace, profile):
                sys.settrace(trace)
                sys.setprofile(profile)
            gc.set_threshold(*thresholds)
            gc.enable()
            os.chdir(folder)


def _leave_the_standard_library() -> None:
    """As on the teacher's machine, nothing else can be imported."""
    for name in [name for name in sys.modules if not is_standard(name)]:
        del sys.modules[name]
    sys.path = [each for each in sys.path if each and Path(each) != PACKAGE.parent]
    sys.meta_path = list(sys.meta_path)


def _key(message: dict[str, object]) -> str:
    """The same in another interpreter, which may marshal the same code otherwise."""
    fields = {name: value for name, value in message.items() if name not in VARYING}
    if "code" in fields:
        code = marshal.loads(a2b_base64(str(fields["code"])))
        fields["code"] = [code.co_code.hex(), code.co_names]
    return sha256(json.dumps(fields).encode()).hexdigest()
