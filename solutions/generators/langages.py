"""Arguments for the hidden cases of langages. They keep within the sizes that it promises."""

from _shapes import (
    LOOKALIKES,
    balanced,
    expression,
    fan,
    letters,
    long_automata,
    long_cycle,
    lookalike_sets,
    many_sets,
    nested,
    numbers,
    odd_path,
    odd_word,
    path,
    tangle,
)

from exercises.langages import Afd


def long_word(rng, size):
    for word in ("a" * size + "b", "a" * (size + 1) + "b"):
        yield written("0 -a-> 1 -a-> 0 -b-> 2, accept 2"), word


def long_path(rng, size):
    states = numbers(rng, size + 1)
    return written(f"{path(states, 'a')}, accept {states[-1]}"), "a" * size


def epsilon_tangle(rng, size):
    text = tangle(rng, size, "εεεa")
    return written(text), {int(text.split()[0])}


def epsilon_path(rng, size):
    states = numbers(rng, size)
    return written(path(states, "ε")), {states[0]}


def epsilon_fan(rng, size):
    return written(fan(0, "ε", range(1, size))), {0}


def many_origins(rng, size):
    states = numbers(rng, size)
    yield written(path(states, "a")), set(states), "a"
    yield written(fan(0, "a", range(1, size))), {0}, "a"


def any_text(rng, size):
    """Most have a fault, and many have two."""
    return ("".join(rng.choices("aab(())||*+?\\ε∅", k=size + 1)),)


def valid_text(rng, size):
    leaves = ["a", "b", "ab", "a|b", "ε", "∅", "()", "\\*", "\\\\", "\\)", "."]
    return (expression(rng, size + 2, leaves, "*+?"),)


def long_text(rng, size):
    text = balanced(rng.choices(["a", "b", "ab"], k=size // 4))
    for end in ("|c", ")", "("):
        yield (text + end,)


def long_rows(rng, size):
    for sign in ("", "|"):
        yield (sign.join(letters(size)),)
    yield ("a" + "?" * size + "+",)


def any_tree(rng, size):
    return (written(expression(rng, size + 3, "aabbcε∅", "*+?")),)


def large_trees(rng, size):
    yield (written("".join(rng.choices("abc", k=size))),)
    yield (written(nested("a|", "b+c", size - 2)),)
    yield (written(balanced(rng.choices("abc", k=2 * size + 10))),)


def nfa_tangle(rng, size):
    return (written(tangle(rng, size, "aabε")),)


def long_closure(rng, size):
    states = numbers(rng, size)
    return (written(f"{path(states, 'ε')} -a-> {states[0]}, accept {states[-1]}"),)


def doubled(rng, size):
    """Two DFAs for one language, as (initial, accepting, table): the second has twin states."""
    names = rng.sample(LOOKALIKES, 2 * size)
    accepting = rng.sample(range(size), rng.randint(1, size))
    table = {(p, c): rng.randrange(size) for p in range(size) for c in "ab" if rng.random() < 0.8}
    table |= {(p, rng.choice("ab")): p + 1 for p in range(size - 1)}
    twins = {
        (names[p + half], c): names[q + rng.choice([0, size])]
        for (p, c), q in table.items()
        for half in (0, size)
    }
    finals = {names[p + half] for p in accepting for half in (0, size)}
    return Afd(set(range(size)), 0, set(accepting), table), Afd(set(names), names[0], finals, twins)


def with_twin_states(rng, size):
    return doubled(rng, size + 1)[1:]


def nearly_equivalent(rng, size):
    one, other = doubled(rng, size + 1)
    if rng.random() < 0.8:
        other.acceptants ^= {rng.choice(sorted(other.etats))}
    return (one, other) if rng.random() < 0.5 else (other, one)


def far_apart(rng, size):
    """Only a word of this length separates them."""
    states = range(size + 1)
    return written(f"{path(states, 'ab')}, accept {size}"), written(path(states, "ab"))


def near_texts(rng, size):
    """They differ by one operator or letter, which often changes nothing."""
    text = expression(rng, size + 3, "aab", "**+?")
    at = rng.choice([at for at, sign in enumerate(text) if sign in "ab*+?"])
    sign = rng.choice(["a", "b", "ε", "∅"] if text[at] in "ab" else "*+?")
    return text, text[:at] + sign + text[at + 1 :]


def rival_matches(rng, size):
    """Several words, whose matches overlap."""
    choices = ["".join(rng.choices("ab", k=rng.randint(1, 4))) for _ in range(3)]
    pattern = f"({'|'.join(choices)}){rng.choice(['', '+', 'c?', 'b*c'])}"
    return pattern, "".join(rng.choices([*choices, "a", "b", "c"], k=size))
