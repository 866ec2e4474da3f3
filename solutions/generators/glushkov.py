"""Arguments for the hidden cases of glushkov."""

from _shapes import deep, long_automata, long_expression, many_sets, tangle, wide, with_constants


def nfa_tangle(rng, size):
    return (written(tangle(rng, size, "aab")),)
