"""Marks a complexity against the student's own function."""

from __future__ import annotations

import json
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace

from grader.attention import Attention
from grader.course import Question
from grader.course.model import CostOf
from grader.i18n import _
from grader.judge.running.answers import Run, all_groups
from grader.judge.running.cases import ReadyCase
from grader.judge.running.failures import Failure, stopped
from grader.judge.running.loading import NOTHING, File, Lent
from grader.judge.running.own_cost import measure, omits_a_size
from grader.judge.running.scheme import Scheme
from grader.judge.running.verdicts import judge_reply
from grader.sandbox.supervision import Budget, Stopped
from grader.source import find_breach
from grader.source.cost.counts import ANY
from grader.source.cost.formulas import read_growth
from grader.source.cost.growth import ONE, written
from grader.source.traits import is_unwritten
from grader.text import printable
from grader.values.printing import excerpt, literal


@dataclass(frozen=True)
class Ruling:
    refusal: str = ""  # why it earns nothing
    doubt: str = ""  # what the teacher must look at


def with_cost(
    scheme: Scheme, file: File, question: Question, run: Run, faulty: Collection[str], lent: Lent
) -> Run:
    """The cases check only that a complexity can be read; `grade check` goes no further."""
    if not (question.cost_of and scheme.reference):
        return run
    groups, asked = scheme.groups[question], question.cost_of
    case = groups[-1].cases[-1]
    is_written = not is_unwritten(file.program.definition(asked.function.name))
    if run.failure:
        is_text = run.failure.status == "wrong" and run.failure.returned[:1] in ("'", '"')
        if not (is_text and is_written):
            return run
        doubt = _("{answer} cannot be read as one complexity", answer=run.failure.returned)
        return replace(run, attention=(_item(doubt),))
    if (answer := _answer(file, case)) is None:
        return Run(all_groups(groups, "failed"), (stopped("garbled", question.limits),))
    ruling = _rule(asked, answer, case.calls[0].expected, file, faulty, lent)
    attention = (_item(ruling.doubt),) if ruling.doubt else ()
    if not ruling.refusal:
        return replace(run, attention=attention)
    # With its hidden case, a failure tells the student no more than that the answer is wrong.
    is_secret = is_written and not ruling.doubt
    shown = excerpt(literal(answer))
    failure = Failure("wrong", ruling.refusal, case if is_secret else None, shown * is_secret)
    return Run(all_groups(groups, "failed"), (failure,), attention=attention)


def _answer(file: File, case: ReadyCase) -> str | None:
    limits = case.question.limits
    file.prepare(case.question, NOTHING)
    with suppress(Stopped):
        (reply,) = file.worker.ask([case.request], Budget(limits.time, limits.wall))
        if not judge_reply(case, reply):
            return str(case.outcome(json.loads(reply)).results[0])
    return None


def _rule(
    asked: CostOf, answer: str, model: str, file: File, faulty: Collection[str], lent: Lent
) -> Ruling:
    """`lent` stands in for the function's faulty helpers."""
    program = file.program
    function, name = asked.function, asked.function.name
    stated = read_growth(answer, asked.sized)
    usual = read_growth(model, asked.sized)
    is_usual = stated == usual
    is_old, is_new = (any(each in file.text for each in pieces) for pieces in asked.wordings)
    may_be_old = is_usual and bool(asked.wordings[0]) and (is_old or not is_new)
    if is_unwritten(program.definition(name)):
        if may_be_old and is_old:
            return Ruling(
                doubt=_(
                    "`{name}` is not written, but the file has the earlier wording,"
                    " which did not need it: the point is given",
                    name=name,
                )
            )
        refusal = _("write `{name}` first: the question is about your own function", name=name)
        return Ruling(refusal, _which_wording() if may_be_old else "")
    cost = measure(file, asked, stated, lent)
    if lent.names and cost.finding != "true":  # the answer may be about the student's own helpers
        own = measure(file, asked, stated, NOTHING)
        cost = own if own.finding == "true" and not own.is_cut else cost
    finding, found, is_cut = cost
    code, used = program.reach([name])
    is_faulty, shown = not used.isdisjoint(faulty), excerpt(literal(answer))
    breach = find_breach(program, function.names, function.rules)
    # A wrong function that does no work must not earn a point, whatever is said of it.
    is_idle = is_faulty and bool(found) and all(each.most == ONE.order for each in found)
    is_idle = is_idle and not breach
    if is_cut and finding not in ("true", "wide"):  # what it would have cost is not known
        finding, found = "undecided", ()
    if finding == "true" and not is_idle and omits_a_size(file, asked, stated, lent):
        doubt = _(
            "{answer} leaves out one of the two sizes. It is true of `{name}` if it speaks of"
            " the larger: the point is given",
            answer=shown,
            name=name,
        )
        return Ruling(doubt=doubt)
    if (may_be_old and not is_new and is_old) or (finding == "true" and not is_idle):
        is_little = re.search(r"(?<![\w{])o ?\(", answer)
        return Ruling(doubt=_("o(...) is read as O(...): the point is given") if is_little else "")
    if finding == "wide" and not is_idle:
        doubt = _(
            "{answer} is true of `{name}`, but loose when the sizes differ: the point is given",
            answer=shown,
            name=name,
        )
        return Ruling(doubt=doubt)
    # A syntax error hides the cost, and is paid for once.
    is_hidden = not found and any(each.problem for each in code)
    if may_be_old and (is_old or is_hidden or (finding == "loose" and not is_idle)):
        return Ruling(doubt=_which_wording())
    if is_cut and is_usual and name in faulty:
        doubt = _(
            "`{name}` crashes or does not end, which is paid for there. The answer is the"
            " reference's: the point is given",
            name=name,
        )
        return Ruling(doubt=doubt)
    if breach and finding == "undecided" and is_usual and name in faulty:
        doubt = _(
            "`{name}` breaks a rule, which is paid for there, and its cost cannot be measured."
            " The answer is the reference's: the point is given",
            name=name,
        )
        return Ruling(doubt=doubt)
    orders = sorted({order for each in found for order in each})
    costs = " / ".join("..." if order == ANY else written(order) for order in orders)
    # The inputs may have missed the worst case, so a likely answer above the counts is not sure.
    is_arguable = finding == "loose" and stated.order <= usual.order
    is_arguable |= is_usual and (is_faulty or may_be_old)
    if finding in ("false", "loose") and not is_arguable:
        return Ruling(
            _(
                "this is not the complexity of `{name}`, which takes {costs} on size n",
                name=name,
                costs=costs,
            )
        )
    doubt = _("is {answer} the complexity of `{name}`? It gets 0 for now", answer=shown, name=name)
    if found:
        doubt += _("; the code seems to take {costs} on size n", costs=costs)
    return Ruling(
        _(
            "the grader cannot tell whether this is true of `{name}`: your teacher decides",
            name=name,
        ),
        doubt,
    )


def _which_wording() -> str:
    return _(
        "an earlier stub asked about a prescribed algorithm, and the file may come from it: this"
        " is right for that one, but is not known to be the complexity of the student's function"
    )


def _item(assumed: str) -> Attention:
    fix = _(
        "read the function and the answer; to award or remove the point,"
        " give the question your own mark (--marks)"
    )
    return Attention("complexity", printable(assumed), fix)
