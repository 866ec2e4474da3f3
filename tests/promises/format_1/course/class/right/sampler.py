"""One question for each type and key of the YAML."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Nothing:
    pass


@dataclass(frozen=True)
class Eps:
    pass


@dataclass(frozen=True)
class Char:
    c: str


@dataclass(frozen=True)
class Pos:
    i: int


@dataclass(frozen=True)
class Or:
    left: object
    right: object


@dataclass(frozen=True)
class Seq:
    left: object
    right: object


@dataclass(frozen=True)
class Star:
    inner: object


@dataclass(frozen=True)
class Plus:
    inner: object


@dataclass(frozen=True)
class Opt:
    inner: object


@dataclass(eq=False)
class NfaState:
    trans: list
    eps_trans: list
    terminal: bool
    index: int


@dataclass(frozen=True)
class Thompson:
    initial: NfaState
    final: NfaState


@dataclass(eq=False)
class DfaState:
    dtrans: list
    dterminal: bool


@dataclass(frozen=True)
class Afd:
    states: set
    initial: int
    accepting: set
    delta: dict


@dataclass(frozen=True)
class Afn:
    states: set
    initial: int
    accepting: set
    delta: dict


@dataclass
class Error(ValueError):
    position: int


def is_even(n):
    return n % 2 == 0


def half(n):
    return n / 2 + 0.125


def initial(word):
    return word[0] if word else None


def repeat(c, n):
    return c * n


def swap(q, x):
    return x, q


def labels(x, y):
    return [x, y]


def push(items, n):
    items.append(n)


def drain(items):
    total = 0
    while items:
        total += items.pop(0)
    return total


def last(items):
    return items[-1]


def member(q, e):
    return any(q == p for p in e)


def origins(delta):
    return list(dict.fromkeys(p for p, _, _ in delta))[::-1]


def cells(table):
    return [list(set(cell)) for cell in table]


def common(e, f):
    return frozenset(e & f)


def counts(word):
    return {c: word.count(c) for c in word}


def stars(text):
    return text.count("*")


def least(items):
    return min(items, default=None)


_made = []


def new_state():
    _made.append(None)
    return NfaState([], [], False, len(_made))


def one_letter(c):
    start, end = new_state(), new_state()
    start.trans.append((c, end))
    end.terminal = True
    return Thompson(start, end)


def final(a):
    return a.final


def terminal_one(s, t):
    return t if t.terminal else s


def accepts(a, word):
    for c in word:
        a = a.dtrans[ord(c)]
    return a.dterminal


def separate(a, b):
    todo = [(a.initial, b.initial, "")]
    seen = set()
    for p, q, word in todo:
        if (p in a.accepting) != (q in b.accepting):
            return word
        if (p, q) not in seen:
            seen.add((p, q))
            for _, c in [*b.delta, *a.delta]:
                todo.append((a.delta.get((p, c)), b.delta.get((q, c)), word + c))
    return None


def parse(text):
    tree = Eps()
    for position, c in enumerate(text):
        if not c.isalpha():
            raise Error(position)
        tree = Seq(tree, Char(c))
    return tree


def maybe_more(r):
    return Star(r)


ends_with_b = "(a+b)*b ∪ eps"
cost_of_sum = "Θ(n*n)"
low = 1
high = 2
numbered = Seq(Star(Pos(1)), Pos(2))
even_length = Afd({5, 6}, 5, {5}, {(5, "a"): 6, (6, "a"): 5})
that_very_one = Afd({0}, 0, {0}, {(0, "a"): 0})
with_epsilon = Afn({0, 1}, 0, {1}, {(0, ""): {1}, (1, "a"): {1}})
without_epsilon = Afn({0, 1}, 0, {1}, {(0, "a"): {0, 1}})
proof = "By induction on the word."
