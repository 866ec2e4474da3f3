"""What can go wrong with an answer, apart from a wrong value, and how to say it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from grader.i18n import _
from grader.judge.running.cases import ReadyCase
from grader.limits import Limits
from grader.types.illustration import Illustration


@dataclass(frozen=True)
class Failure:
    status: str
    reason: str
    case: ReadyCase | None = None  # None if the answer could not even be tried
    returned: str = ""
    expected: str = ""
    printed: str = ""
    lines: tuple[int, ...] = ()  # the student's, outermost first
    raised: str = ""  # the exception's class
    waited: bool = False  # whether it used up its time
    cause: str = ""  # the limit that was met
    illustration: Illustration | None = None
    gave_none: bool = False  # where None is not a possible result

    @property
    def undecided(self) -> bool:
        """The check, or the judge itself, broke down on this answer: the teacher marks it."""
        return self.status == "manual"


def stopped(cause: str, limits: Limits) -> Failure:
    """The failure for a limit that was met, or a worker that is gone."""
    match cause:
        case "time":
            reason = _(
                "it was still running after {n:g} s: is there an endless loop?", n=limits.time
            )
        case "sleep":
            reason = _("it was still asleep or waiting after {n:g} s", n=limits.time)
        case "wall":
            reason = _("it gave no answer within {n:g} s on the clock", n=limits.wall)
        case "memory":
            reason = _("it used more than {n} MB of memory", n=limits.memory)
        case "size":
            reason = _("the result is too large (the limit is {n} elements)", n=limits.size)
        case "depth":
            reason = _("the result is nested too deeply (the limit is {n} levels)", n=limits.depth)
        case "recursion":
            reason = _("runaway recursion: more than {n} nested calls", n=limits.recursion)
        case "exit":
            return Failure("error", _("it ended or crashed the Python process"))
        case _:
            return Failure("error", _("it garbled its reply to the grader"))
    return Failure("limit", reason, cause=cause, waited=cause in ("time", "sleep", "wall"))


def reported(reply: dict[str, Any], limits: Limits) -> Failure | None:
    """The exception or limit that a reply tells of. A malformed reply raises."""
    if "limit" not in reply and "raised" not in reply:
        return None
    lines = tuple(line for line in reply.get("lines", ())[:5] if type(line) is int)
    if reply.get("limit") == "steps":
        reason = _(
            "it was still running at line {line}, after far more steps than are needed:"
            " is it an endless loop?",
            line=lines[-1] if lines else "?",
        )
        return Failure("limit", reason, lines=lines, cause="steps")
    if "limit" in reply:
        failure = stopped(reply["limit"], limits)
        return Failure(failure.status, failure.reason, lines=lines)
    name, message = "" + reply["raised"][:80], "" + reply["message"][:300]
    reason = f"{name}: {message}" if message and name != "EOFError" else name
    return Failure("error", " ".join(reason.split()), lines=lines, raised=name)
