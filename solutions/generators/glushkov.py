"""Arguments for the hidden cases of glushkov."""

from _shapes import (
    deep,
    doubled,
    late_pairs,
    long_automata,
    long_expression,
    lookalike_sets,
    many_sets,
    odd_path,
    odd_word,
    one_shape,
    tangle,
    wide,
    wide_union,
    with_constants,
)

from exercises.glushkov import Concat, Epsilon, Etoile, Position, Union, Vide


def nfa_tangle(rng, size):
    return (written(tangle(rng, size, "aab")),)


def many_nodes(rng, size):
    """Whichever way it is walked, 2 ** size constants lie between its two positions."""
    constants = Union(doubled(Union, Vide(), size), Epsilon())
    return (Concat(Concat(Etoile(Position(1)), constants), Etoile(Position(2))),)
