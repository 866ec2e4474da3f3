"""Automata and expressions for the generators of several sheets, as YAML writes them.

A large case is wrong at its far end only, and cheap for naive code: an answer with a cap
must reach its wrong result before it runs out of steps.
"""

from itertools import pairwise
from string import ascii_letters

# Numbers that a lossy key confuses: by digits, sign, remainder, hash or rounding to a float.
LOOKALIKES = [0, 1, 2, 12, 11, -1, -2, 64, 256, 1000, 1024, 2**16, 2**32, 2**53, 2**53 + 1]
LOOKALIKES += [2**61 - 1]
# And letters: by case, accent or value, or as blanks. The last three are not among the 256 codes.
ODD_LETTERS = "aAeéÉß02²_ \t\n\xa0İ\u0301😀"


def numbers(rng, count):
    """Distinct states, in no order."""
    step = rng.choice([7919, 104729, 1299709])  # primes, so that no remainder comes twice
    return [(at * step + step // 2) % (5 * count) - count for at in range(count)]


def letters(count):
    """Distinct letters, none of which is a sign."""
    return [chr(0x4E00 + code) for code in range(count)]


def path(states, word):
    """Through these states, reading the word over and over."""
    steps = (f" -{word[at % len(word)]}-> {state}" for at, state in enumerate(states[1:]))
    return f"{states[0]}{''.join(steps)}"


def fan(origin, word, targets):
    steps = (f"{origin} -{word[at % len(word)]}-> {to}" for at, to in enumerate(targets))
    return ", ".join(steps)


def nth_from_the_end(n):
    """An NFA from which the subset construction makes 2 ** n sets."""
    steps = "".join(f", {p} -a-> {q}, {p} -b-> {q}" for p, q in pairwise(range(1, n + 1)))
    return f"0 -a-> 0 -b-> 0 -a-> 1{steps}, accept {n}"


def tangle(rng, size, labels):
    """A dense NFA on states that look alike."""
    states = rng.sample(LOOKALIKES, size + 1)
    steps = [f"{rng.choice(states[: at + 1])} -{rng.choice(labels)}-> {q}"
             for at, q in enumerate(states[1:])]  # fmt: skip
    steps += [path(rng.choices(states, k=2), rng.choice(labels)) for _ in states]
    accepting = " ".join(map(str, rng.sample(states, rng.randint(1, 2))))
    return f"{', '.join(steps)}, accept {accepting}"


def lookalike_sets(rng, size):
    """Each of these sets is reached by its own letter, and has its own language."""
    states = [*LOOKALIKES, 3, 65]
    sets = [*zip(states), (1, 2), (0, 3), (0, 1, 2), (1, 12), (2, 11), (-1, 1), (-2, 1)]
    steps = [fan(7, c, members) for c, members in zip(ascii_letters, sets, strict=False)]
    steps += [path([q, 5], c) for c, q in zip(ascii_letters, states, strict=False)]
    return (written(f"{', '.join(steps)}, accept 5"),)


def odd_path(rng, size):
    return (written(f"{path(range(size + 1), ODD_LETTERS)}, accept {size}"),)


def odd_word(rng, size):
    return (written("".join(f"\\{c}" for c in ODD_LETTERS[:size])),)


def balanced(parts, sign=""):
    if len(parts) == 1:
        return parts[0]
    half = len(parts) // 2
    return f"({balanced(parts[:half], sign)}{sign}{balanced(parts[half:], sign)})"


def nested(opening, core, depth):
    return f"{opening}(" * depth + core + ")" * depth


def expression(rng, size, leaves, suffixes="*"):
    """Of `size` nodes."""
    if size <= 1:
        return rng.choice(leaves)
    if size == 2 or rng.random() < 0.2:
        return expression(rng, size - 1, leaves, suffixes) + rng.choice(suffixes)
    left = rng.randint(1, size - 2)
    one, other = (expression(rng, n, leaves, suffixes) for n in (left, size - 1 - left))
    return f"({one}{rng.choice(['', '', '|'])}{other})"


def with_constants(rng, size):
    """Half of its leaves are ε or ∅."""
    return (written(expression(rng, size + 4, "aabεε∅")),)


def one_shape(rng, size):
    """Trees alike but for their leaves, in a row: some take addresses that others let go."""
    for shape in ("{0}|{0}", "{0}{0}"):
        for leaf in "εaaεaεεa":
            yield (written(shape.format(leaf)),)
    for sign in ("|", ""):
        for leaf in "εaεa":
            yield (written(sign.join(leaf * size)),)


def late_pairs(rng, size):
    """Its only neighbours are its last positions."""
    return (written(balanced(["a"] * (size - 3), "|") + "|a(bc)*"),)


def deep(rng, size):
    """Trees of this depth at most, which lean either way and turn on their deepest leaf."""
    yield (written("a*b*" + "|c" * (size - 2)),)
    yield (written(nested("a|", "b*c*", size - 2)),)
    yield (written("(a|b)c" + "ε" * (size // 3)),)  # less deep: these cost their square
    yield (written(nested("ε", "a(b|c)", size // 3)),)


def long_expression(rng, size):
    return (written(balanced(rng.choices("abc", k=size)) + "*"),)


def wide_union(rng, size):
    return (written(balanced([*letters(size - 1), "a*"], "|")),)


def wide(rng, size):
    """Shallow trees with this many letters."""
    yield long_expression(rng, size)
    yield wide_union(rng, size)


def doubled(operator, leaf, times):
    """A tree of 2 ** times leaves that is quick to send, as each level is one object."""
    for _ in range(times):
        leaf = operator(leaf, leaf)
    return leaf


def many_sets(rng, size):
    return (written(nth_from_the_end(size)),)


def long_cycle(rng, size):
    return (written(f"{path([*range(size), 0], 'aab')}, accept {size - 1}"),)


def long_automata(rng, size):
    """A long path, then one set of many states, then many letters."""
    states = numbers(rng, size)
    first, *others, last = states
    yield (written(f"{path(states, 'aab')}, accept {last}"),)
    yield (written(f"{fan(first, 'a', others)}, {max(others)} -b-> {last}, accept {last}"),)
    yield (written(f"{fan(0, letters(size), [1] * size)}, accept 1"),)
