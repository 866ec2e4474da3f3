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
    raise NotImplementedError


def half(n):
    raise NotImplementedError


def initial(word):
    raise NotImplementedError


def repeat(c, n):
    raise NotImplementedError


def swap(q, x):
    raise NotImplementedError


def labels(x, y):
    raise NotImplementedError


def push(items, n):
    raise NotImplementedError


def drain(items):
    raise NotImplementedError


def last(items):
    raise NotImplementedError


def member(q, e):
    raise NotImplementedError


def origins(delta):
    raise NotImplementedError


def cells(table):
    raise NotImplementedError


def common(e, f):
    raise NotImplementedError


def counts(word):
    raise NotImplementedError


def stars(text):
    raise NotImplementedError


def least(items):
    raise NotImplementedError


def new_state():
    raise NotImplementedError


def one_letter(c):
    raise NotImplementedError


def final(a):
    raise NotImplementedError


def terminal_one(s, t):
    raise NotImplementedError


def accepts(a, word):
    raise NotImplementedError


def separate(a, b):
    raise NotImplementedError


def parse(text):
    raise NotImplementedError


def maybe_more(r):
    raise NotImplementedError


ends_with_b = ...
cost_of_sum = ...
low = ...
high = ...
numbered = ...
even_length = ...
that_very_one = ...
with_epsilon = ...
without_epsilon = ...
proof = ...
