"""The hidden cases as a teacher would run them under unittest or pytest: one test for each group.

CASES and SUBMISSION name the files. Only results are checked: no rule, argument or limit.
"""

import os
import pickle
import sys
import unittest
from types import ModuleType


def load(path):
    module = sys.modules["submission"] = ModuleType("submission")  # pickle finds classes there
    sys.setrecursionlimit(2000)
    with open(path, encoding="utf-8") as file:
        exec(compile(file.read(), path, "exec"), vars(module))
    return vars(module)


def groups_for(path, groups, reached):
    """Each group with its ordinary cases, then the large ones that this file is to run."""
    for number, (asked, shape, parts) in enumerate(groups):
        yield asked, shape, parts[: 1 + reached[path][number]] if path in reached else parts


def answer(names, asked, arguments):
    if arguments is not None:
        return names[asked[0]](*arguments)
    return tuple(names[name] for name in asked) if len(asked) > 1 else names[asked[0]]


def meaning(value, shape):
    """Equal for right results."""
    match shape:
        case "set", "plain":
            return sorted(value)
        case "set", item:
            return sorted([meaning(each, item) for each in value]) if value else value
        case "list", item:
            return [meaning(each, item) for each in value]
        case "tuple", *items:
            return tuple(map(meaning, value, items))
        case "state":
            return value.index
        case "language":
            return automaton(value)
        case "free":
            return value is not ...
    return value


def automaton(value):
    """For each state, numbered from the initial one: whether it accepts, and its transitions."""
    final = getattr(value, "final", None)
    states = [getattr(value, "initial", value)]
    numbers, rows = {states[0]: 0}, []
    for state in states:
        if hasattr(state, "dtrans"):
            accepts = state.dterminal
            cells = [] if set(state.dtrans) == {state} and not accepts else state.dtrans
            edges = [(chr(code), to) for code, to in enumerate(cells) if to is not cells[1]]
            edges += [("other", to) for to in cells[1:2]]
        else:
            accepts = state is final if final else state.terminal
            edges = state.trans + [("", to) for to in state.eps_trans]
        for _letter, to in edges:
            if to not in numbers:
                numbers[to] = len(states)
                states.append(to)
        rows.append((accepts, [(letter, numbers[to]) for letter, to in edges]))
    return rows


def step(rows, states, letter):
    return closure(rows, {to for at in states for c, to in rows[at][1] if c == letter})


def closure(rows, states):
    waiting = list(states)
    for at in waiting:
        for letter, to in rows[at][1]:
            if not letter and to not in states:
                states.add(to)
                waiting.append(to)
    return frozenset(states)


def same_language(first, second):
    letters = {c for rows in (first, second) for row in rows for c, _to in row[1] if c}
    pairs = [(closure(first, {0}), closure(second, {0}))]
    seen = set(pairs)
    for here, there in pairs:
        if any(first[at][0] for at in here) != any(second[at][0] for at in there):
            return False
        after = {(step(first, here, c), step(second, there, c)) for c in letters} - seen
        seen |= after
        pairs += after
    return True


def make_test(names, asked, shape, parts):
    def test(self):
        for arguments, expected in parts:
            for given, wanted in zip(pickle.loads(arguments), expected, strict=True):
                found = meaning(answer(names, asked, given), shape)
                if found != wanted:
                    self.assertTrue(shape == "language" and same_language(found, wanted), given)

    return test


class TestSheet(unittest.TestCase):
    pass


if "SUBMISSION" in os.environ:
    with open(os.environ["CASES"], "rb") as cases:
        submission = load(os.environ["SUBMISSION"])
        for number, group in enumerate(groups_for(os.environ["SUBMISSION"], *pickle.load(cases))):
            setattr(TestSheet, f"test_{number}", make_test(submission, *group))
