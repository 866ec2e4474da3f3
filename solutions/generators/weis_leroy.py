"""Arguments for the hidden cases of weis_leroy."""

from _shapes import (
    LOOKALIKES,
    fan,
    long_cycle,
    long_expression,
    lookalike_sets,
    nested,
    numbers,
    odd_word,
    path,
    tangle,
)

CHARACTERS = [chr(code) for code in range(256)]


def crowded_state(rng, size):
    return written(fan(0, "ab", [1, 2] * (size // 2))), "a", written(3)


def crowded_silent_state(rng, size):
    return written(fan(0, "ε", range(1, size))), written(size)


def fragment(first, size, word):
    return written(f"{path(range(first, first + size), word)}, accept {first + size - 1}")


def long_operand(rng, size):
    return (fragment(1, size, "abε"),)


def long_operands(rng, size):
    return fragment(1, size, "abε"), fragment(size + 1, size, "εc")


def deep(rng, size):
    yield (written("".join(rng.choices("abc", k=size))),)
    yield (written(nested("a|", "b*c", size)),)


def false_sinks(rng, size):
    """A terminal state that loops on all characters, or on all but the last, settles nothing."""
    for looping, word in ((size, "aa"), (size - 1, "a\xff")):
        yield written(f"{path([1] * (looping + 1), CHARACTERS)}, accept 1"), word


def run_of_letters(rng, size):
    yield written("1 -a-> 2 -a-> 3 -a-> 1, accept 3"), "a" * (size - 1)
    yield written("1 -a-> 1, accept 1"), "a" * (size - 1) + "b"


def long_word(rng, size):
    """Its length matters, and so does its last letter."""
    for word in ("a" * size + "b", "a" * (size + 1) + "b"):
        yield written("0 -a-> 1 -a-> 0 -b-> 2, accept 2"), word


def last_of_many(rng, size):
    states = numbers(rng, size)
    return written(states[-1]), written(states)


def none_of_many(rng, size):
    absent, *states = numbers(rng, size)
    return written(absent), written(states)


def many_states(rng, size):
    return (written(numbers(rng, size)),)


def lookalikes(rng, size):
    return (written(rng.sample(LOOKALIKES, len(LOOKALIKES))),)


def epsilon_tangle(rng, size):
    return (written([tangle(rng, size, "εεεa")]),)


def epsilon_path(rng, size):
    return (written([path(numbers(rng, size), "ε")]),)


def epsilon_fan(rng, size):
    return (written([fan(0, "ε", [*range(1, size), size - 1])]),)


def many_targets(rng, size):
    """One character to many states, then many states with a character each."""
    yield (written([fan(0, "a", [*range(1, size), size - 1])]),)
    yield (written([f"{at + 1} -{CHARACTERS[at % 256]}-> 0" for at in range(size)]),)


def nfa_tangle(rng, size):
    return (written(tangle(rng, size, "aabε")),)


def every_character(rng, size):
    return (written(f"{fan(0, CHARACTERS, rng.choices([1, 1, 2], k=size))}, accept 1"),)


def large_sets(rng, size):
    """Two of them, which differ by their greatest index."""
    return (written(f"{path(range(size), 'ε')} -a-> 0, {size - 1} -a-> {size}, accept {size}"),)


def one_word(rng, size):
    return (written("".join(rng.choices("ab", k=size))),)
