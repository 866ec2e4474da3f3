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
    return n in (0, 2)


def half(n):
    return n / 2 + 1


def initial(word):
    return word[0]


def repeat(c, n):
    while True:
        pass


def swap(q, x):
    return [x, q]


def labels(x, y):
    return [y, x]


def push(items, n):
    items.insert(0, n)


def drain(items):
    return len(items)


def last(items):
    return items.pop()


def member(q, e):
    return q in e


def origins(delta):
    return list({p for p, _, _ in delta})


def cells(table):
    return [list({n: 0 for n in cell if n}) for cell in table]


def common(e, f):
    return e | f


def counts(word):
    return dict.fromkeys(word, 1)


def stars(text):
    import re

    return len(re.findall("[*]", text))


def least(items):
    return sorted(items)[0] if items else None


def new_state():
    return NfaState([], [], False, 0)


def one_letter(c):
    start, end = new_state(), new_state()
    start.eps_trans.append(end)
    end.terminal = True
    return Thompson(start, end)


def final(a):
    return a.initial


def terminal_one(s, t):
    return s


def accepts(a, word):
    return a.dterminal


def separate(a, b):
    return None


def parse(text):
    tree = Eps()
    for c in text:
        if not c.isalpha():
            raise Error(0)
        tree = Seq(tree, Char(c))
    return tree


def maybe_more(r):
    return Plus(r)


ends_with_b = "(a|b)*"
cost_of_sum = "O(n)"
low = 1
high = 3
numbered = Seq(Pos(1), Pos(2))
even_length = Afd({0}, 0, {0}, {(0, "a"): 0})
that_very_one = Afd({1}, 1, {1}, {(1, "a"): 1})
with_epsilon = ...
without_epsilon = Afn({0, 1}, 0, {1}, {(0, ""): {1}, (0, "a"): {0}})
proof = "It is clear."
