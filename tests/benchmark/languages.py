"""Times the judge's kernel and the reference beside automata-lib, on (a|b)*a(a|b)^(n-1)."""

from dataclasses import replace

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from timing import medians, show

from grader.automata import Automaton, separating_word
from solutions import langages

SIZES = range(10, 15)


def plain(table, initial, accepting):
    edges = [(p, c, q) for p, row in table.items() for c, ends in row.items() for q in ends]
    return Automaton(list(table), [initial], list(accepting), edges)


def tasks(n):
    """For each task, our way and automata-lib's, from the same automata."""
    table = {0: {"a": {0, 1}, "b": {0}}, n: {}} | {
        p: {c: {p + 1} for c in "ab"} for p in range(1, n)
    }
    transitions = {(p, c): ends for p, row in table.items() for c, ends in row.items()}
    afn = langages.Afn(set(table), 0, {n}, transitions)
    nfa = NFA(
        states=set(table),
        input_symbols=set("ab"),
        transitions=table,
        initial_state=0,
        final_states={n},
    )
    afd, dfa = langages.determinise(afn), DFA.from_nfa(nfa, minify=False)
    assert len(langages.minimise(afd).etats) == len(dfa.minify().states) == 2**n
    rows = {p: {c: {q} for c, q in row.items()} for p, row in dfa.transitions.items()}
    large, small = plain(rows, dfa.initial_state, dfa.final_states), plain(table, 0, {n})

    twin, as_nfa = dfa.minify(), NFA.from_dfa(dfa)

    def ours(other):
        assert not separating_word(large, replace(other))  # a copy, which remembers nothing

    def theirs(first, second):
        assert first == second

    return {
        "The judge compares two DFAs": (lambda: ours(large), lambda: theirs(dfa, twin)),
        "The judge compares a DFA with an NFA": (lambda: ours(small), lambda: theirs(as_nfa, nfa)),
        "The reference determinises": (
            lambda: langages.determinise(afn),
            lambda: DFA.from_nfa(nfa, minify=False),
        ),
        "The reference minimises": (lambda: langages.minimise(afd), dfa.minify),
    }


def measure_automata(options):
    tables = {}
    for n in SIZES:
        for title, ways in tasks(n).items():
            ours, theirs = medians(dict(enumerate(ways)), 2 * options.repeats + 1).values()
            tables.setdefault(title, []).append([n, ours, theirs, theirs / ours])
    for title, rows in tables.items():
        show(title, ["n", "seconds", "automata-lib", "ratio"], rows)
