"""Arguments for the hidden cases of glushkov."""

from _shapes import deep, long_automata, many_sets, tangle, wide, with_constants

__all__ = ["deep", "long_automata", "many_sets", "nfa_tangle", "wide", "with_constants"]


def nfa_tangle(rng, size):
    return (written(tangle(rng, size, "aab")),)
