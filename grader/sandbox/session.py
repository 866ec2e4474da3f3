"""Inside a worker: the student's names, and the answer to each request."""

from __future__ import annotations

import builtins
import gc
import io
import marshal
import random
import sys
from binascii import a2b_base64
from collections.abc import Callable, Sequence
from contextlib import suppress
from copy import deepcopy
from itertools import chain
from operator import is_
from types import CodeType, ModuleType, SimpleNamespace
from typing import Any

from grader.sandbox.classes import Classes, Raised
from grader.sandbox.compiling import LENT, STUDENT, compiled, counted, moved, speed_up_dataclasses
from grader.sandbox.editing import call_before_edit
from grader.sandbox.steps import Loop, Meter, OutOfSteps, endless_line
from grader.sandbox.work import Work
from grader.values.arguments import unpickled
from grader.values.wire import ATOMS, Packer, TooBig, encode, split

UNLIMITED = sys.maxsize
set_recursion_limit, real_print = sys.setrecursionlimit, print
PYTHON = dict(vars(builtins))  # as they are before the student's code runs
NO_ANSWER = (NotImplementedError, RecursionError, MemoryError)
SKIPPED = '{"limit":"steps","skipped":true}'
WEIGHED = "<weighed>"  # the name of the copy of a function that counts its work
Message = dict[str, Any]


class Output(io.TextIOBase):
    """Keeps the start of what is printed. Past the limit, printing takes no time."""

    encoding = "utf-8"

    def __init__(self, limit: int) -> None:
        self.limit, self.text = limit, ""
        self.buffer = SimpleNamespace(write=self.write_bytes, flush=self.flush)

    def reconfigure(self, **_options: Any) -> None:
        """Students on Windows call it to print accents."""

    def write_bytes(self, data: bytes) -> int:
        self.write(data[: 4 * self.limit + 4].decode(errors="replace"))
        return len(data)

    def write(self, text: str) -> int:
        if len(self.text) <= self.limit:
            self.text += text[: self.limit + 1]
        return len(text)

    def print(self, *values: Any, **options: Any) -> None:
        if len(self.text) <= self.limit or options.get("file", sys.stdout) is not self:
            real_print(*values, **options)


class Session:
    def __init__(self, setup: Message) -> None:
        self.limits = setup["limits"]
        self.names = self.module("submission")
        self.lent: dict[str, Any] = {}
        self.saved: dict[str, Any] = {}
        self.kept: dict[str, Any] = {}
        self.meter = Meter(STUDENT)
        self.loops: set[Loop] = set()
        self.steps = 0  # that the last request took
        self.work = Work({})
        self.in_series = self.halted = False
        self.classes = Classes(setup["classes"], self.names)
        self.output = Output(self.limits["output"])
        sys.stdout = sys.stderr = self.output
        sys.stdin = io.StringIO()
        vars(builtins).update(print=self.output.print, exit=sys.exit, quit=sys.exit)
        vars(sys)["setrecursionlimit"] = lambda _limit: None  # raising it would crash the worker
        set_recursion_limit(self.limits["recursion"] + 2)  # for `metered` and `results`
        speed_up_dataclasses()
        random.seed(0)
        gc.set_threshold(20_000)  # linked states would otherwise set off a collection every call

    def module(self, name: str) -> dict[str, Any]:
        sys.modules[name] = ModuleType(name)  # dataclasses look their module up
        return vars(sys.modules[name])

    def answer(self, request: Message) -> str:
        if "series" in request:
            self.in_series, self.halted = request["series"], False
            return "{}"
        if self.halted:
            return SKIPPED
        self.output.text, self.steps = "", 0
        try:
            reply = self.perform(request)
        except TooBig as error:
            reply = {"limit": error.args[0]}
        except OutOfSteps as error:
            reply = {"limit": "steps", "lines": [line for line in error.args if line]}
        except MemoryError:
            raise
        except BaseException as error:
            reply = describe(error)
        self.halted = self.in_series and "limit" in reply
        if "count" in request:
            reply["steps"] = self.steps
            if request.get("call") == WEIGHED:
                reply["work"] = self.work.take()
        if self.output.text:
            reply["printed"] = self.output.text
        try:
            return encode(reply)
        except ValueError:  # an integer of thousands of digits
            return encode({"limit": "size"})

    def perform(self, request: Message) -> Message:
        if "call" in request:
            return self.call(request)
        if "read" in request:
            values = tuple(self.lookup(name) for name in request["read"])
            return self.pack([values if len(values) > 1 else values[0]], [], [])
        if "lend" in request:
            self.lend(request)
        elif "weigh" in request:
            self.weigh(request)
        elif "save" in request:
            self.saved = dict(self.names)
        elif "restore" in request:
            self.restore()
        elif "keep" in request:
            self.keep(request["keep"])
        elif "put_back" in request:
            self.put_back(request["put_back"])
        else:
            self.metered(request.get("steps", UNLIMITED), exec, self.code(request), self.names)
        return {}

    def code(self, request: Message) -> CodeType:
        above = request["line"] - 1
        if "code" in request:
            code, loops = marshal.loads(a2b_base64(request["code"])), request["loops"]
        else:
            try:
                code, loops = counted(request["run"], STUDENT, "annotations" in request)
            except SyntaxError as error:
                error.lineno = (error.lineno or 1) + above
                raise
        self.loops.update(Loop(first + above, last + above, kind) for first, last, kind in loops)
        return moved(code, above)

    def metered(self, budget: int, function: Callable[..., Any], *arguments: Any) -> Any:
        """Past the budget, raises OutOfSteps with a line, even if the code has caught its own."""
        meter = self.meter
        meter.start(budget)
        try:
            return function(*arguments)
        finally:
            self.steps, ran_out, trail = meter.used, meter.ran_out, meter.trail
            meter.stop()  # reading a value may run the file's code
            if ran_out:
                raise OutOfSteps(endless_line(trail, sorted(self.loops)))

    def keep(self, name: str) -> None:
        if name in self.names:
            self.kept[name] = self.names[name]
            with suppress(Exception):  # what cannot be copied is at least safe from `name = ...`
                self.kept[name] = deepcopy(self.names[name])

    def put_back(self, name: str) -> None:
        self.names.pop(name, None)
        if name in self.kept:
            self.names[name] = self.kept.pop(name)

    def restore(self) -> None:
        self.names.clear()
        self.names.update(self.saved)
        self.lent, self.kept = {}, {}
        random.seed(0)

    def lookup(self, name: str) -> Any:
        if name not in self.names:
            raise NameError(f"name '{name}' is not defined")
        return self.names[name]

    def lend(self, request: Message) -> None:
        """Lent code has its own globals, but for the names that it shares with the student."""
        classes = [name for name in request["share"] if name in self.classes.fields]
        # It is run again if the file has defined the given classes since.
        first = not self.lent or any(self.lent.get(n) is not self.names.get(n) for n in classes)
        self.lent = self.lent or self.module("lent")
        self.lent.update(
            {name: self.names[name] for name in request["share"] if name in self.names}
        )
        if first:
            exec(compiled(request["source"], LENT), self.lent)
        self.names.update({name: self.lent[name] for name in request["lend"]})

    def weigh(self, request: Message) -> None:
        """The rewritten code runs over a copy of the student's names, which stay as they are."""
        names, loops = dict(self.names), set(self.loops)
        self.work = names[request["tool"]] = Work(names)
        code, self.loops = self.code(request), loops  # its lines are not the file's
        self.metered(request["steps"], exec, code, names)
        self.names[WEIGHED] = lambda *args: self.work.function(names[request["weigh"]])(*args)
        self.work.take()

    def call(self, request: Message) -> Message:
        function = self.lookup(request["call"])
        calls, given = unpickled(a2b_base64(request["args"]), self.classes)
        budget = request.get("steps", UNLIMITED)
        if "earlier" in request:
            (earlier,), _given = unpickled(a2b_base64(request["earlier"]), self.classes)
            self.metered(budget, call_before_edit, function, calls[0], earlier, self.classes)
        before = self.contents(given)
        results = self.metered(budget, self.results, function, calls, request)
        return self.pack(results, given, before)

    def results(self, function: Any, calls: list[Any], request: Message) -> list[Any]:
        catch = request.get("catch", ())
        asked_for = {}
        for name in [catch] if type(catch) is str else catch:
            asked_for[name] = self.exception(name)
        results = []
        for arguments in calls:
            try:
                results.append(function(*arguments))
            except tuple(asked_for.values()) as error:
                nearest = next(
                    asked for asked in type(error).__mro__ if asked in asked_for.values()
                )
                if isinstance(error, NO_ANSWER) and nearest not in NO_ANSWER:
                    raise
                name = next(name for name in asked_for if asked_for[name] is nearest)
                results.append(Raised(error if type(catch) is str else name))
            if "drop" in request:  # the next call may then get the same addresses
                results[-1] = deepcopy(results[-1])
        return results

    def exception(self, name: str) -> Any:
        return self.lookup(name) if name in self.classes.fields else PYTHON[name]

    def contents(self, given: list[Any]) -> list[Sequence[Any]]:
        classes = self.classes
        return [each.copy() if type(each) is list else split(each, classes)[1] for each in given]

    def pack(self, results: list[Any], given: list[Any], before: list[Sequence[Any]]) -> Message:
        changed = _changed(before, self.contents(given))
        if not changed and ATOMS.issuperset(map(type, results)):
            return {"results": results, "nodes": []}
        packer = Packer(self.classes, self.limits["size"], self.limits["depth"], given)
        reply: Message = {"results": packer.items(results)}
        if changed:
            reply["changed"] = [[number, packer.node(given[number])] for number in changed]
        reply["nodes"] = packer.nodes()
        return reply


def _changed(before: list[Sequence[Any]], after: list[Sequence[Any]]) -> list[int]:
    """The rows that do not hold the very same objects. Mostly none, which is quick to see."""
    same_sizes = list(map(len, before)) == list(map(len, after))
    if same_sizes and all(map(is_, chain.from_iterable(before), chain.from_iterable(after))):
        return []
    rows = enumerate(zip(before, after, strict=True))
    return [at for at, (old, new) in rows if len(old) != len(new) or not all(map(is_, old, new))]


def describe(error: BaseException) -> Message:
    """An exception, with the student's own lines only."""
    lines, trace = [], error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == STUDENT:
            lines.append(trace.tb_lineno)
        trace = trace.tb_next
    try:
        message = str(error)
    except BaseException:
        message = ""
    if isinstance(error, SyntaxError) and error.filename == STUDENT:
        lines, message = [error.lineno or 1], error.msg
    lines = [line for line in dict.fromkeys(reversed(lines)) if line][:5][::-1]
    if isinstance(error, RecursionError):
        return {"limit": "recursion", "lines": lines}
    return {"raised": type(error).__name__[:80], "message": message[:300], "lines": lines}
