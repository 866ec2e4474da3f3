"""Decides whether one reply to one case is right."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from typing import Any

from grader.course import UNKNOWN, Call
from grader.course.author_code import AuthorFault
from grader.i18n import _
from grader.judge.running.cases import Outcome, ReadyCase
from grader.judge.running.failures import Failure, reported, stopped
from grader.judge.running.measures import check_bounds
from grader.types import Type, Wrong
from grader.types.base import Malformed
from grader.types.containers import inside
from grader.types.illustration import Illustration
from grader.values.changes import ABSENT, Change, first_change
from grader.values.printing import WIDTH, Printer, excerpt, literal
from grader.values.records import Record, is_raised, walk
from grader.values.wire import TABLE_LENGTH, TooBig

MOST_REMEMBERED = 100  # right replies for each case, at 100 bytes each: it bounds the memory
MOST_HUGE = 1000  # integers of 19 digits or more: with equal hashes, a set of them takes minutes
OUTLINE, HUGE = bytes.maketrans(b"[123456789", b",000000000"), b"," + b"0" * 19


def judge_reply(case: ReadyCase, data: bytes) -> Failure | None:
    """None if the reply is right. No bytes make this raise."""
    if (digest := sha256(data).digest()) in case.accepted:
        return None
    limits, printed = case.question.limits, ""
    try:
        if len(data) > 19 * MOST_HUGE and data.translate(OUTLINE, b"-").count(HUGE) > MOST_HUGE:
            raise TooBig("size")
        reply = json.loads(data)
        printed = "" + reply.get("printed", "")
        failure = reported(reply, limits) or _judge_or_flag(case, case.outcome(reply))
    except TooBig as error:
        cause, *own = error.args
        failure = stopped(cause, replace(limits, **{cause: own[0]}) if own else limits)
    except RecursionError:
        failure = stopped("depth", limits)
    except Exception:  # in reading the reply: only then is it the answer's doing
        failure = stopped("garbled", limits)
    if failure and case.edited and not failure.undecided:
        reason = _(
            "{reason}, after a call on the same objects, which were then changed in place",
            reason=failure.reason,
        )
        failure = replace(failure, reason=reason)
    if failure:
        cut = printed[: limits.output] + "..." * (len(printed) > limits.output)
        return replace(failure, case=case, printed=cut)
    if len(case.accepted) < MOST_REMEMBERED and not printed:
        case.accepted.add(digest)
    return None


def _judge_or_flag(case: ReadyCase, outcome: Outcome) -> Failure | None:
    """A fault of the course or of the judge is left to the teacher, never blamed on the answer."""
    try:
        return judge_outcome(case, outcome)
    except (TooBig, RecursionError):
        raise
    except AuthorFault as fault:
        reason = str(fault)
    except Exception as fault:
        reason = f"{type(fault).__name__}: {excerpt(str(fault))}"
    return _spoilt_argument(case, outcome) or Failure("manual", reason)


def _spoilt_argument(case: ReadyCase, outcome: Outcome) -> Failure | None:
    """Comparing or measuring an argument breaks down if the call left another type in it."""
    question, kinds = case.question, case.group.signature.arguments or ()
    examined = {*question.changes, *(bound.of for bound in case.group.bounds)}
    try:
        for after in outcome.after if outcome.touched else ():
            for name, kind, value in zip(question.parameters, kinds, after, strict=True):
                if name in examined:
                    with inside(_("{name} after the call", name=name)):
                        kind.check(value)
    except Wrong as wrong:
        return Failure("wrong", wrong.reason)
    return None


def judge_outcome(case: ReadyCase, outcome: Outcome) -> Failure | None:
    kind, kinds = case.group.signature.result, case.group.signature.arguments or ()
    for at, (call, result) in enumerate(zip(case.calls, outcome.results, strict=True)):
        try:
            _check_form(case, result)
            if case.question.check and not (is_raised(result) or is_raised(call.expected)):
                if reason := case.question.check.refusal(call.args, result):
                    raise Wrong(reason)
            elif call.expected is not UNKNOWN:
                kind.check_against(result, list(zip(kinds, call.args, strict=True)))
                title = kinds[0].title(call.args[0]) if len(kinds) == 1 else ""
                kind.compare(result, call.expected, title)
            if case.question.changes or outcome.touched:
                _check_arguments(case, call, outcome.after[at], outcome.touched)
            check_bounds(case, call, result, outcome.after[at])
        except Wrong as wrong:
            if len(case.calls) > 1:
                wrong.reason = _("call {n}: {reason}", n=at + 1, reason=wrong.reason)
            return _failure(wrong, kind, result, case.sole_answer(call))
    try:
        if case.question.fresh:
            _check_fresh(kind, outcome.results)
    except Wrong as wrong:
        return Failure("wrong", wrong.reason)
    return None


def _failure(wrong: Wrong, kind: Type, result: Any, expected: Any) -> Failure:
    found, wanted = literal(result), shown(kind, expected)
    if not isinstance(wrong, Malformed):
        with suppress(Exception):  # another part of it may be
            found = kind.show_result(result)
    if wrong.within[0] and max(len(found), len(wanted)) > WIDTH:
        found, wanted = (text and f"(..., {text}, ...)" for text in wrong.within)
    return Failure(
        "wrong",
        wrong.reason,
        returned=excerpt(found, wrong.focus, wanted),
        expected=excerpt(wanted, wrong.focus, found),
        gave_none=isinstance(wrong, NoResult),
        illustration=(
            None if wrong.example is None else Illustration(wrong.example, kind.picture(result))
        ),
    )


def shown(kind: Type, expected: Any) -> str:
    return "" if expected is UNKNOWN else kind.show_expected(expected)


class NoResult(Malformed):
    """None, where a value is needed."""


def _check_form(case: ReadyCase, result: Any) -> None:
    try:
        case.group.signature.result.check(result)
    except Wrong:
        if result is None and case.question.is_function:
            raise NoResult(_("nothing was returned")) from None
        raise


def _check_arguments(case: ReadyCase, call: Call, after: tuple[Any, ...], touched: bool) -> None:
    question, kinds = case.question, case.group.signature.arguments or ()
    changing = [at for at, name in enumerate(question.parameters) if name in question.changes]
    if call.after is not UNKNOWN:
        for at in changing:
            with inside(_("{name} after the call", name=question.parameters[at])):
                kinds[at].compare_changed(after[at], call.after[at])
    if touched:
        excused = [call.args[at].origin for at in changing if type(call.args[at]) is Record]
        for name, old, new in zip(question.parameters, call.args, after, strict=True):
            free = name in question.changes or name in question.consumes
            if not free and (change := first_change(old, new, excused)):
                reason = _("{name} was changed by the call", name=name)
                raise Wrong(reason + _what_changed(name, change, case.table.classes))


def _what_changed(name: str, change: Change, classes: dict[str, list[str]]) -> str:
    """Names the field or the cell, from the nearest value that the call gives a name to."""
    place, old, new = name, change.old, change.new
    for holder, key in change.path:
        if type(holder) is Record:
            fields = classes.get(holder.name) or list(holder.fields)
            place = f"{holder.variable or place}.{fields[key]}"
        elif type(holder) is list and len(holder) >= TABLE_LENGTH and place != name:
            place += f"[ord({chr(key)!r})]"
        else:
            place += f"[{literal(key)}]"
    place = excerpt(place)
    if old is ABSENT:
        return _(": `{place}` was added", place=place)
    if new is ABSENT:
        return _(": `{place}` was removed", place=place)
    names = {id(each): each.variable for each in walk(old, new) if getattr(each, "variable", "")}
    before, after = (Printer(200, names).text(value) for value in (old, new))
    if before == after:
        return _(": `{place}` was replaced", place=place)
    before, after = excerpt(before, other=after), excerpt(after, other=before)
    if not change.path:
        return _(": it is now {value}", value=after)
    return _(": `{place}` was {old}, and is now {new}", place=place, old=before, new=after)


def _check_fresh(kind: Type, results: list[Any]) -> None:
    """Separate calls have nothing in common: each should have made its own."""
    owners: dict[int, int] = {}
    for at, result in enumerate(results):
        for value in walk(result):
            if type(value) not in (tuple, frozenset) and owners.setdefault(id(value), at) != at:
                what = value.name if type(value) is Record else type(value).__name__
                raise Wrong(_("two calls share one {what}: each must make its own", what=what))
    for part in kind.within():
        part.check_apart(results)
