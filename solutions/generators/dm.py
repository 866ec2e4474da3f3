"""Arguments for the hidden cases of dm. A label is a letter, or -1 for ε."""

from itertools import pairwise

from _shapes import LOOKALIKES, numbers

EPSILON = -1


def chain(states, labels):
    """A path, listed from its end: a pass over the list moves along one transition."""
    steps = enumerate(pairwise(states))
    return [(p, labels[at % len(labels)], q) for at, (p, q) in steps][::-1]


def dense(rng, states, labels):
    count = rng.randint(len(states) - 1, 2 * len(states))
    steps = [(rng.choice(states), rng.choice(labels), rng.choice(states)) for _ in range(count)]
    return list(dict.fromkeys(steps))


def shaped(rng, states, labels):
    """A path, a cycle or a tree, with a few stray transitions."""
    states = rng.sample(states, len(states))
    tree = [(rng.choice(states[:at]), states[at]) for at in range(1, len(states))]
    pairs = rng.choice([[*pairwise(states)], [*pairwise([*states, states[0]])], tree])
    pairs += [rng.choices(states, k=2) for _ in range(rng.randint(0, len(states) // 2 + 1))]
    pairs += rng.sample(pairs, len(pairs) // 4)  # in parallel, if their labels differ
    rng.shuffle(pairs)
    return list(dict.fromkeys((p, rng.choice(labels), q) for p, q in pairs))


def few_states(rng, size):
    return rng.sample(rng.choice([range(size + 1), LOOKALIKES, range(250, 2000)]), size + 1)


def some(rng, states):
    return rng.sample(states, rng.randint(1, 2))


def big_set(rng, size):
    return (numbers(rng, size),)


def state_and_big_set(rng, size):
    absent, *e = numbers(rng, size)
    for q in (e[-1], e[0], absent):
        yield q, e


def nearly_equal_sets(rng, size):
    e = numbers(rng, size)
    yield e, e[::-1]
    yield [*e[: size // 2], 5 * size], [*e[: size // 2], 6 * size]


def unequal_sets(rng, size):
    """By their greatest element, which comes first in one and last in the other."""
    e = numbers(rng, size)
    return [5 * size, *e], [*e, 6 * size]


def state_and_range(rng, size):
    e = list(range(0, 2 * size, 2))
    for q in (-1, e[0], size + 1, e[-1], e[-1] + 1):
        yield q, e


def two_ranges(rng, size):
    """They touch, lie side by side, overlap, nest or interleave."""
    e = list(range(size))
    shifted = [[q + shift for q in e] for shift in (size - 1, size, 1)]
    for other in (*shifted, e[1:-1], e[::2]):
        yield e, other
        yield other, e


def overlapping_sets(rng, size):
    e = numbers(rng, size + size // 4)
    return e[:size], e[-size:]


def big_and_small_sets(rng, size):
    absent, *e = numbers(rng, size)
    yield e, [e[-1], absent, e[0]]
    yield [e[-1], absent, e[0]], e


def walk(rng, size):
    states = rng.sample(LOOKALIKES, size + 2)
    return some(rng, states), dense(rng, states, [EPSILON, 0, 1, 300])


def many_transitions(rng, size):
    states = numbers(rng, size)
    yield [states[0], states[-2]], chain(states, [0, EPSILON, 1])
    yield states, [(states[-1], 0, states[0]), (states[0], 1, states[1])]


def many_successors(rng, size):
    origin, *targets = numbers(rng, size)
    return [origin], [(origin, 0, q) for q in targets] + [(origin, 1, targets[-1])]


def few_steps_among_many(rng, size):
    """Many states to start from, then many transitions. Those that matter lie at both ends."""
    p, q, r, s, *others = numbers(rng, size)
    yield others, [(q, 0, r), (others[0], 0, p), (others[-1], 1, q)]
    yield [p], [(q, 0, r), *chain(others, [0, 1]), (p, 0, q), (r, EPSILON, s)]


def long_path(rng, size):
    states = numbers(rng, size)
    return states[:1], chain(states, [0, EPSILON, 1])


def letter_to_a_set(rng, size):
    states = numbers(rng, size + 1)
    return rng.choice(states), rng.choice([0, 1, 2, 7, 1000]), states[1:]


def epsilon_to_a_set(rng, size):
    q, _, e = letter_to_a_set(rng, size)
    return q, EPSILON, e


def long_relation(rng, size):
    return (chain(numbers(rng, size), [0, EPSILON, 1, 300, EPSILON]),)


def epsilon_graph(rng, size):
    return (shaped(rng, few_states(rng, size), [EPSILON]),)


def epsilon_tangle(rng, size):
    return (dense(rng, rng.sample(LOOKALIKES, size + 2), [EPSILON]),)


def epsilon_path(rng, size):
    return (chain(numbers(rng, size), [EPSILON]),)


def epsilon_fan(rng, size):
    origin, *targets = numbers(rng, size)
    return ([(origin, EPSILON, q) for q in targets],)


def two_graphs(rng, size):
    states = few_states(rng, size)
    return shaped(rng, states, [0, 1, 7, 1000]), shaped(rng, states, [EPSILON])


def two_tangles(rng, size):
    states = rng.sample(LOOKALIKES, size + 1)
    return dense(rng, states, [0, 1, 300]), dense(rng, states, [EPSILON])


def one_long_relation(rng, size):
    states = numbers(rng, size)
    ends = [(states[1], 0), (states[-2], 1)]
    yield chain(states, [0, 1]), [(p, EPSILON, q) for p, q in ends]
    yield [(q, 0, p) for p, q in ends], chain(states, [EPSILON])


def large_composition(rng, size):
    """Of about `size` squared transitions, one of which is found twice."""
    middle, other, *ends = numbers(rng, size + 2)
    letters = [(p, 0, middle) for p in ends] + [(ends[-1], 0, other)]
    return letters, [(middle, EPSILON, q) for q in ends] + [(other, EPSILON, ends[-1])]


def automaton(rng, size):
    states = rng.sample(LOOKALIKES, size + 2)
    return ((some(rng, states), some(rng, states), dense(rng, states, [EPSILON, EPSILON, 0, 1])),)


def automaton_with_epsilon_path(rng, size):
    other, *states = numbers(rng, size)
    return (([states[0]], [states[-1]], [(other, 0, states[0]), *chain(states, [EPSILON])]),)


def automaton_with_many_letters(rng, size):
    states = numbers(rng, size)
    silent = [(states[1], EPSILON, states[-1]), (states[-1], EPSILON, states[0])]
    return ((states[2:], states[::2], chain(states, [0, 1]) + silent),)
