"""A model-written sample: `epsilon_closure` never ends on a cycle."""


def add_trans(s1, c, s2):
    s1.trans = [(c, s2), *s1.trans]


def add_eps_trans(s1, s2):
    s1.eps_trans = [s2, *s1.eps_trans]


def mem_state(s, states):
    return s in states


def trace(states):
    return sorted(s.index for s in states)


def epsilon_closure(states):
    found, waiting = [], list(states)
    while waiting:
        s = waiting.pop()
        if not mem_state(s, found):
            found.append(s)
        waiting += s.eps_trans
    return found
