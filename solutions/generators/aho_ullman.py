"""Arguments for the hidden cases of aho_ullman. A lazy DFA is an expression and a capacity."""

from _shapes import (
    balanced,
    deep,
    doubled,
    expression,
    late_pairs,
    letters,
    long_expression,
    odd_word,
    one_shape,
    wide,
    wide_union,
    with_constants,
)

from exercises.aho_ullman import Concat, Epsilon, Etoile, Position, Union, Vide


def expression_and_capacity(rng, size):
    return *with_constants(rng, size), rng.choice([1, 2, 300, 10**9])


def wide_and_roomy(rng, size):
    return written(balanced(rng.choices("abc", k=size))), 10**7


def positions_and_letter(rng, size):
    text = expression(rng, size + 4, "aab#")
    positions = range(1, sum(map(text.count, "ab#")) + 2)
    chosen = rng.sample(positions, rng.randint(1, len(positions)))
    return written([text, 9]), frozenset(chosen), rng.choice("aab#")


def many_positions(rng, size):
    return written([balanced(["a"] * size), 9]), frozenset(range(1, size + 2)), "a"


def word_that_returns(rng, size):
    """Few states and a small cache: transitions are taken again, before and after it is emptied."""
    text = f"({expression(rng, size + 2, 'aab')}|a|b)*{rng.choice(['', 'a', 'ab', 'b(a|b)'])}"
    return written([text, rng.randint(1, 5)]), "".join(rng.choices("ab", k=2 * size))


def long_word(rng, size):
    for end in ("c", "ac"):
        yield written(["(aa)*c", 99]), "a" * size + end


def big_cache(rng, size):
    """Each new letter takes a place in the cache, which fills just before the end."""
    return written(["a", size]), "".join(letters(size + 3))


def many_sets(rng, size):
    return (written("(a|b)*a" + "(a|b)" * (size - 1)),)


def words(rng, size):
    text = expression(rng, size + 4, "aabbε")
    return written(text), ["".join(rng.choices("aab", k=rng.randint(0, 4))) for _ in range(5)]


def many_transitions(rng, size):
    """A cache that is emptied forgets the states of the first word."""
    others = "".join(letters(size))
    return written("ab"), ["ab", *(others[at : at + 900] for at in range(0, size, 900))]


def many_words(rng, size):
    return written("abc"), [*["a"] * size, "abc"]


def many_nodes(rng, size):
    """Whichever way it is walked, 2 ** size constants lie between its two positions."""
    constants = Union(doubled(Union, Vide(), size), Epsilon())
    return (Concat(Concat(Etoile(Position(1)), constants), Etoile(Position(2))),)
