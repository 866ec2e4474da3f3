"""Every road from an expression to an automaton, across the five sheets, gives one language."""

import re
from itertools import product
from random import Random

import pytest
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

from solutions import aho_ullman, dm, glushkov, langages, weis_leroy
from solutions.langages import Concat, Epsilon, Etoile, Lettre, Option, Plus, Union, Vide

LETTERS = "ab#"  # `#` is an ordinary letter, even beside an end marker
WORDS = ["".join(word) for n in range(5) for word in product(LETTERS, repeat=n)]
SHORT_WORDS = [word for word in WORDS if len(word) < 4]  # `re` takes exponential time
NOWHERE = "z"  # in no word: it stands for ∅ where a syntax lacks one


def some_expression(rng, nodes, loops=2):
    """With more loops inside one another, `re` may backtrack for minutes."""
    if nodes == 1:
        return rng.choice([Vide(), Epsilon(), *map(Lettre, LETTERS * 3)])
    if nodes == 2 or rng.random() < 0.25:
        operator = rng.choice([Etoile, Etoile, Plus, Option]) if loops else Option
        return operator(some_expression(rng, nodes - 1, loops - (operator is not Option)))
    left = rng.randint(1, nodes - 2)
    operands = [some_expression(rng, size, loops) for size in (left, nodes - 1 - left)]
    return rng.choice([Union, Concat, Concat])(*operands)


def rebuilt(r, *constructors):
    """The same expression with other constructors, and neither `+` nor `?`."""
    nothing, epsilon, letter, union, concat, star = constructors
    match r:
        case Vide():
            return nothing()
        case Epsilon():
            return epsilon()
        case Lettre(c):
            return letter(c)
        case Plus(r1):
            return rebuilt(Concat(r1, Etoile(r1)), *constructors)
        case Option(r1):
            return rebuilt(Union(r1, Epsilon()), *constructors)
    operator = {Union: union, Concat: concat, Etoile: star}[type(r)]
    return operator(*(rebuilt(part, *constructors) for part in vars(r).values()))


def tree_for(sheet, r):
    if sheet is weis_leroy:
        classes = sheet.Empty, sheet.Char, sheet.Or, sheet.Seq, sheet.Star
        return rebuilt(r, lambda: sheet.Char(NOWHERE), *classes)
    classes = sheet.Epsilon, sheet.Lettre, sheet.Union, sheet.Concat, sheet.Etoile
    return rebuilt(r, sheet.Vide, *classes)


def pattern(r):
    """Text that `re` and automata-lib both read."""
    operators = "({}|{})".format, "({}{})".format, "({})*".format
    return rebuilt(r, lambda: NOWHERE, lambda: "()", str, *operators)


def language(initials, accepting, edges):
    """A DFA of automata-lib for these edges, in which "" is ε. `==` compares languages."""
    table = {"start": {"": set(initials)}} | {q: {} for q in [*initials, *accepting]}
    for p, c, q in edges:
        table.setdefault(q, {})
        if c != NOWHERE:
            table.setdefault(p, {}).setdefault(c, set()).add(q)
    nfa = NFA(
        states=set(table),
        input_symbols=set(LETTERS),
        transitions=table,
        initial_state="start",
        final_states=set(accepting),
    )
    return DFA.from_nfa(nfa, minify=False)


def of_table(a):
    edges = [
        (p, c, q)
        for (p, c), target in a.transitions.items()
        for q in ([target] if type(target) is int else target)
    ]
    return language([a.initial], a.acceptants, edges)


def explored(initial, arrows, accepts):
    """The three parts of the automaton that can be reached, its states numbered from 0."""
    states, edges = [initial], []
    for p, state in enumerate(states):
        for c, target in arrows(state):
            if target not in states:
                states.append(target)
            edges.append((p, c, states.index(target)))
    return [0], [q for q, state in enumerate(states) if accepts(state)], edges


def of_nfa_state(s):
    return explored(s, lambda p: p.trans + [("", q) for q in p.eps_trans], lambda p: p.terminal)


def of_dfa_state(s):
    return explored(s, lambda p: [(c, p.dtrans[ord(c)]) for c in LETTERS], lambda p: p.dterminal)


def after_semi(initials, accepting, edges):
    relation = list({(p, ord(c) if c else dm.epsilon, q) for p, c, q in edges})
    initials, accepting, relation = dm.semi((initials, accepting, relation))
    assert all(label != dm.epsilon for _, label, _ in relation)
    return initials, accepting, [(p, chr(label), q) for p, label, q in relation]


def disagreements(r):
    """The roads on which the language of r is lost."""
    text = pattern(r)
    oracle = NFA.from_regex(text, input_symbols={*LETTERS, NOWHERE})
    edges = [(p, c, q) for p, q, c in oracle.iter_transitions()]
    wanted = language([oracle.initial_state], oracle.final_states, edges)
    matched = {word for word in WORDS if word in wanted}
    assert set(filter(re.compile(text).fullmatch, SHORT_WORDS)) == matched & set(SHORT_WORDS), text

    thompson = weis_leroy.thompson(tree_for(weis_leroy, r))
    subsets = weis_leroy.determ(thompson)
    positions = glushkov.glushkov(tree_for(glushkov, r))
    full = aho_ullman.afd_complet(tree_for(aho_ullman, r))
    minimal = langages.afd_minimal(langages.ecris(r))
    back = langages.ecris(langages.expression_de(minimal))
    automata = {
        "thompson": language(*of_nfa_state(thompson)),
        "subsets": language(*of_dfa_state(subsets)),
        "semi": language(*after_semi(*of_nfa_state(thompson))),
        "glushkov": of_table(positions),
        "glushkov with subsets": of_table(glushkov.determinise(positions)),
        "follow sets": of_table(full),
        "minimal": of_table(minimal),
        "round trip": of_table(langages.afn_de(langages.analyse(back))),
    }
    lazy, cramped = (aho_ullman.paresseux(tree_for(aho_ullman, r), room) for room in (999, 2))
    readers = {
        "accept": lambda word: weis_leroy.accept(subsets, word),
        "lazy": lambda word: aho_ullman.lit(lazy, word),
        "lazy with a full cache": lambda word: aho_ullman.lit(cramped, word),
        "evalue": lambda word: langages.evalue(minimal, word),
    }
    lost = {road for road, found in automata.items() if found != wanted}
    lost |= {road for road, reads in readers.items() if set(filter(reads, WORDS)) != matched}
    reduced = langages.minimise(full)
    if len(reduced.etats) != fewest_states(wanted, set(text) & set(LETTERS)):
        lost.add("minimal size")
    if NOWHERE not in text and minimal != reduced:  # with ∅, afd_minimal promises no alphabet
        lost.add("one minimal DFA")
    return lost


def fewest_states(dfa, letters):
    """Of a complete DFA over these letters."""
    dfa = dfa.to_complete()
    table = {p: {c: row[c] for c in letters} for p, row in dfa.transitions.items()}
    parts = dfa.input_parameters | {"input_symbols": letters, "transitions": table}
    return len(DFA(**parts).minify().to_complete().states)


def expressions():
    rng = Random(0)  # fixed: a few seeds draw an expression that stalls `re`
    return [some_expression(rng, 1 + number // 14) for number in range(200)]


def test_every_road_gives_one_language():
    for r in expressions():
        assert disagreements(r) == set(), langages.ecris(r)


def unmerged(a, alphabet):
    return {q: q for q in a.etats}


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("sheet", "name", "faulty", "road"),
    [
        (weis_leroy, "thompson_star", lambda a: a, "thompson"),
        (weis_leroy, "epsilon_closure", list, "subsets"),
        (dm, "fermeture", list, "semi"),
        (glushkov, "last", glushkov.first, "glushkov"),
        (aho_ullman, "nul", lambda t: False, "follow sets"),
        (aho_ullman, "nul", lambda t: False, "lazy"),
        (langages, "_representants", lambda a, alphabet: dict.fromkeys(a.etats, 0), "minimal"),
        (langages, "_representants", unmerged, "minimal size"),
        (langages, "_representants", unmerged, "one minimal DFA"),
        (langages, "expression_de", lambda a: Epsilon(), "round trip"),
    ],
)
def test_a_fault_on_a_road_is_seen(monkeypatch, sheet, name, faulty, road):
    monkeypatch.setattr(sheet, name, faulty)
    assert any(road in disagreements(r) for r in expressions())
