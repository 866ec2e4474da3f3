"""A case made ready to send, and the values that a worker's reply to it holds."""

from __future__ import annotations

import json
import marshal
import sys
import warnings
from binascii import b2a_base64
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from grader.course import UNKNOWN, Call, Case, Group, Question
from grader.sandbox.compiling import STUDENT, counted
from grader.sandbox.supervision import Budget, Worker
from grader.types.raising import Raising
from grader.values.arguments import pickled
from grader.values.printing import call_text
from grader.values.records import Record, RecordTable, limit_trees, unfolded_size
from grader.values.wire import Packer, TooBig, Unpacker, encode

SMALL = 1000  # elements in a reply that is quick to check, however much of it is shared
USUAL_LENGTH = 4000  # characters in a statement: longer ones are not kept, to bound the memory


def request(**fields: Any) -> bytes:
    return encode(fields).encode()


def _text(data: bytes) -> str:
    return b2a_base64(data, newline=False).decode()


def _pickled_row(arguments: tuple[Any, ...], table: RecordTable) -> str:
    packer = Packer(table, sys.maxsize, sys.maxsize)
    return _text(pickled(encode([[packer.items(arguments)], packer.nodes()]).encode()))


def ask_series(worker: Worker, requests: Sequence[bytes], *budgets: Budget) -> list[bytes]:
    """Their replies. Once one meets a limit, the worker skips the others."""
    return worker.ask([b'{"series":true}', *requests, b'{"series":false}'], *budgets)[1:-1]


def run_request(text: str, line: int, annotations: bool = False, steps: int | None = None) -> bytes:
    """Runs one top-level statement, within that many steps."""
    fields = request(line=line) if steps is None else request(line=line, steps=steps)
    compiled = _compiled if len(text) <= USUAL_LENGTH else _compiled.__wrapped__
    return fields[:-1] + b"," + compiled(text, annotations)[1:]


@lru_cache(maxsize=2000)
def _compiled(text: str, annotations: bool) -> bytes:
    """Done here, once for all the files and workers that hold the statement."""
    if text.count("finally") <= 3:  # each nested one doubles the compiler's work
        with suppress(Exception), warnings.catch_warnings():  # the worker will tell of any error
            warnings.simplefilter("ignore")
            code, loops = counted(text, STUDENT, annotations)
            return request(code=_text(marshal.dumps(code)), loops=loops)
    return request(run=text, annotations=True) if annotations else request(run=text)


@dataclass(frozen=True)
class Outcome:
    results: list[Any]  # one for each call
    after: list[tuple[Any, ...]]  # the arguments of each call, once all were made
    touched: bool = False  # whether any of them changed


class ReadyCase:
    def __init__(
        self, question: Question, group: Group, case: Case, table: RecordTable, public: bool
    ) -> None:
        self.question, self.group, self.calls = question, group, case
        self.table, self.public = table, public
        self.accepted: set[bytes] = set()  # the digests of replies already found right
        self.ends: dict[int, list[list[float | None]]] = {}  # of the bounds, for each call
        packer = Packer(table, sys.maxsize, sys.maxsize)
        arguments = [packer.items(call.args) for call in case]
        self.packed = encode([arguments, packer.nodes()]).encode()
        self.edited = bool(case[0].earlier)
        if question.is_function:
            kind = group.signature.result
            more: dict[str, Any] = {"catch": kind.catch} if isinstance(kind, Raising) else {}
            more |= {"drop": True} if any(call.dropped for call in self.calls) else {}
            if self.edited:
                more["earlier"] = _pickled_row(case[0].earlier, table)
            self.unlimited = request(call=question.name, args=_text(pickled(self.packed)), **more)
        else:
            self.unlimited = request(read=question.names)
        self.request = self.unlimited
        self.steps: int | None = None  # the budget that `request` holds
        self.given = packer.objects
        for number, value in enumerate(self.given):
            if type(value) is Record:
                value.origin = number

    @cached_property
    def text(self) -> str:
        """Python that makes its calls."""
        return call_text(self.question.name, [call.args for call in self.calls])

    def within(self, steps: int | None = None, count: bool = False) -> bytes:
        """The request, with a budget for all its calls, or asking for the steps that they took."""
        budget = b"" if steps is None else b'"steps":%d,' % steps
        return b"{" + budget + b'"count":true,' * count + self.unlimited[1:]

    def variant(self, group: Group, case: Case) -> ReadyCase:
        return ReadyCase(self.question, group, case, self.table, self.public)

    def sole_answer(self, call: Call) -> Any:
        """The expected result, unless a check lets others be right."""
        return UNKNOWN if self.question.check else call.expected

    def outcome(self, reply: dict[str, Any]) -> Outcome:
        """Raises TooBig, or any ordinary exception if the reply is malformed."""
        limits = self.question.limits.size, self.question.limits.depth
        if "changed" not in reply:
            graph = Unpacker(reply["nodes"], self.table, *limits, known=self.given)
            after = [call.args for call in self.calls]
        else:
            calls, nodes = json.loads(self.packed)
            for number, node in reply["changed"]:
                nodes[number] = node
            graph = Unpacker(nodes + reply["nodes"], self.table, *limits)
            for old, new in zip(self.given, graph.objects, strict=False):
                if type(old) is Record and type(new) is Record:
                    new.origin, new.variable = old.origin, old.variable
            after = [tuple(graph.values(arguments)) for arguments in calls]
        results = graph.values(reply["results"])
        if len(results) != len(self.calls):
            raise ValueError("one result for each call")
        if trees := self.group.signature.trees:
            limit_trees((results, after if "changed" in reply else ()), trees, limits[0])
        if limits[0] - graph.room > SMALL and graph.shares_containers():
            sizes: dict[int, int] = {}
            records = [value for value in graph.objects if type(value) is Record]
            if sum(unfolded_size(value, sizes) for value in (results, *records)) > limits[0]:
                raise TooBig("size")
        return Outcome(results, after, "changed" in reply)
