# Model-written answers. Each is appended to the reference, where it replaces one definition.

nfa_create:
  right:
    takes its address, and keeps every state: |
      _states = []
      def nfa_create():
          state = NfaState([], [], False, 0)
          state.index = id(state)
          _states.append(state)
          return state
    ocaml: |
      ocaml_counter = [10**6]

      def nfa_create():
          ocaml_counter[0] += 1
          return NfaState([], [], False, ocaml_counter[0])
    imperative: |
      imperative_next_index = 0

      def nfa_create():
          global imperative_next_index
          state = NfaState(trans=[], eps_trans=[], terminal=False, index=imperative_next_index)
          imperative_next_index += 1
          return state
    counts down in a default argument: |
      from itertools import count as count_from

      def nfa_create(indexes=count_from(-1, -7)):
          return NfaState([], [], False, next(indexes))
  wrong:
    takes its address for an index: |
      def nfa_create():
          state = NfaState([], [], False, 0)
          state.index = id(state)
          return state
    counts modulo 1024: |
      _made = 0
      def nfa_create():
          global _made
          _made = (_made + 1) % 1024
          return NfaState([], [], False, _made)
    always the same index: |
      def nfa_create():
          counter = 0
          counter += 1
          return NfaState([], [], False, counter)
    one list for both fields: |
      from itertools import count as count_from

      def nfa_create(indexes=count_from()):
          trans = eps_trans = []
          return NfaState(trans, eps_trans, False, next(indexes))
    shares eps_trans between states: |
      from itertools import count as count_from

      def nfa_create(eps_trans=[], indexes=count_from()):
          return NfaState([], eps_trans, False, next(indexes))
    indexes wrap at 256: |
      from itertools import count as count_from

      def nfa_create(indexes=count_from()):
          return NfaState([], [], False, next(indexes) % 256)
    0 for False: |
      from itertools import count as count_from

      def nfa_create(indexes=count_from()):
          return NfaState([], [], 0, next(indexes))
    renumbers one state: |
      only_state = NfaState([], [], False, 0)

      def nfa_create():
          only_state.index += 1
          return only_state
    draws its index at random: |
      from random import randint

      def nfa_create():
          return NfaState([], [], False, randint(0, 10000))

add_trans:
  right:
    ocaml: |
      def add_trans(s1, c, s2):
          s1.trans = [(c, s2)] + s1.trans
    imperative: |
      def add_trans(s1, c, s2):
          s1.trans.append((c, s2))
    inserts in the middle: |
      def add_trans(s1, c, s2):
          s1.trans.insert(len(s1.trans) // 2, (c, s2))
  wrong:
    forgets the earlier transitions: |
      def add_trans(s1, c, s2):
          s1.trans = [(c, s2)]
    replaces a transition on the same character: |
      def add_trans(s1, c, s2):
          s1.trans = [(d, s) for d, s in s1.trans if d != c] + [(c, s2)]
    skips a target already reached: |
      def add_trans(s1, c, s2):
          if all(s is not s2 for _, s in s1.trans):
              s1.trans.append((c, s2))
    skips self-loops: |
      def add_trans(s1, c, s2):
          if s1 is not s2:
              s1.trans.append((c, s2))
    stores a copy of the target: |
      from copy import copy as shallow_copy

      def add_trans(s1, c, s2):
          s1.trans.append((c, shallow_copy(s2)))
    rebinds a local name: |
      def add_trans(s1, c, s2):
          trans = s1.trans
          trans = trans + [(c, s2)]

add_eps_trans:
  right:
    ocaml: |
      def add_eps_trans(s1, s2):
          s1.eps_trans = [s2] + s1.eps_trans
    imperative: |
      def add_eps_trans(s1, s2):
          s1.eps_trans += [s2]
    inserts in the middle: |
      def add_eps_trans(s1, s2):
          s1.eps_trans.insert(len(s1.eps_trans) // 2, s2)
  wrong:
    keeps only two transitions: |
      def add_eps_trans(s1, s2):
          s1.eps_trans = [s2] + s1.eps_trans[:1]
    goes both ways: |
      def add_eps_trans(s1, s2):
          s1.eps_trans.append(s2)
          s2.eps_trans.append(s1)
    inherits terminal from the target: |
      def add_eps_trans(s1, s2):
          s1.eps_trans.append(s2)
          s1.terminal = s1.terminal or s2.terminal
    also adds the successors of the target: |
      def add_eps_trans(s1, s2):
          s1.eps_trans = s1.eps_trans + [s2] + s2.eps_trans
    skips self-loops: |
      def add_eps_trans(s1, s2):
          if s1.index != s2.index:
              s1.eps_trans.append(s2)

thompson_epsilon:
  right:
    ocaml: |
      def thompson_epsilon():
          start, end = nfa_create(), nfa_create()
          add_eps_trans(start, end)
          return Thompson(start, end)
    imperative: |
      def thompson_epsilon():
          state = nfa_create()
          return Thompson(initial=state, final=state)
    a chain of eight states: |
      def thompson_epsilon():
          chain = [nfa_create() for _ in range(8)]
          for state, following in zip(chain, chain[1:]):
              add_eps_trans(state, following)
          return Thompson(chain[0], chain[-1])
  wrong:
    the empty language: |
      def thompson_epsilon():
          return Thompson(nfa_create(), nfa_create())
    a loop on the final state: |
      def thompson_epsilon():
          state = nfa_create()
          add_eps_trans(state, state)
          return Thompson(state, state)
    the same states at each call: |
      def thompson_epsilon(start=nfa_create(), end=nfa_create()):
          start.eps_trans = [end]
          return Thompson(start, end)
    sets terminal: |
      def thompson_epsilon():
          start, end = nfa_create(), nfa_create()
          add_eps_trans(start, end)
          end.terminal = True
          return Thompson(start, end)
    a transition on the empty string: |
      def thompson_epsilon():
          start, end = nfa_create(), nfa_create()
          add_trans(start, "", end)
          return Thompson(start, end)
    both states have one index: |
      def thompson_epsilon():
          end = nfa_create()
          return Thompson(NfaState([], [end], False, end.index), end)

thompson_char:
  right:
    ocaml: |
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_trans(start, c, end)
          return Thompson(start, end)
    imperative: |
      def thompson_char(c):
          end, middle, start = nfa_create(), nfa_create(), nfa_create()
          start.eps_trans.append(middle)
          middle.eps_trans.append(start)
          middle.trans.append((c, end))
          return Thompson(start, end)
    extends an automaton for epsilon: |
      def thompson_char(c):
          a, end = thompson_epsilon(), nfa_create()
          add_trans(a.final, c, end)
          return Thompson(a.initial, end) if a.initial is a.final else Thompson(a.final, end)
  wrong:
    also accepts the empty word: |
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_eps_trans(start, end)
          add_trans(start, c, end)
          return Thompson(start, end)
    cached by character: |
      from functools import cache as remembered

      @remembered
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_trans(start, c, end)
          return Thompson(start, end)
    sets terminal: |
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_trans(start, c, end)
          end.terminal = True
          return Thompson(start, end)
    stores the code of the character: |
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_trans(start, ord(c), end)
          return Thompson(start, end)
    keeps seven bits: |
      def thompson_char(c):
          start, end = nfa_create(), nfa_create()
          add_trans(start, chr(ord(c) & 127), end)
          return Thompson(start, end)
    numbers its states 0 and 1: |
      def thompson_char(c):
          end = NfaState([], [], False, 1)
          return Thompson(NfaState([(c, end)], [], False, 0), end)

thompson_or:
  right:
    ocaml: |
      def thompson_or(a1, a2):
          start, end = nfa_create(), nfa_create()

          def link(operands):
              if operands != []:
                  add_eps_trans(start, operands[0].initial)
                  add_eps_trans(operands[0].final, end)
                  link(operands[1:])

          link([a1, a2])
          return Thompson(start, end)
    imperative: |
      def thompson_or(a1, a2):
          start = nfa_create()
          for a in (a2, a1):
              start.eps_trans.append(a.initial)
          a1.final.eps_trans.append(a2.final)
          return Thompson(start, a2.final)
    eight new states: |
      def thompson_or(a1, a2):
          s = [nfa_create() for _ in range(8)]
          for path in (
              [s[0], s[1], s[2], a1.initial],
              [s[1], s[3], a2.initial],
              [a1.final, s[4], s[6], s[7]],
              [a2.final, s[5], s[6]],
          ):
              for state, following in zip(path, path[1:]):
                  add_eps_trans(state, following)
          return Thompson(s[0], s[7])
  wrong:
    reuses the first initial state: |
      def thompson_or(a1, a2):
          end = nfa_create()
          add_eps_trans(a1.initial, a2.initial)
          add_eps_trans(a1.final, end)
          add_eps_trans(a2.final, end)
          return Thompson(a1.initial, end)
    reuses the second initial state: |
      def thompson_or(a1, a2):
          end = nfa_create()
          add_eps_trans(a2.initial, a1.initial)
          add_eps_trans(a1.final, end)
          add_eps_trans(a2.final, end)
          return Thompson(a2.initial, end)
    copies the initial states, losing one that is final: |
      def thompson_or(a1, a2):
          start, end = nfa_create(), nfa_create()
          start.trans = a1.initial.trans + a2.initial.trans
          start.eps_trans = a1.initial.eps_trans + a2.initial.eps_trans
          add_eps_trans(a1.final, end)
          add_eps_trans(a2.final, end)
          return Thompson(start, end)
    leaves the second final state dangling: |
      def thompson_or(a1, a2):
          start = nfa_create()
          start.eps_trans = [a1.initial, a2.initial]
          return Thompson(start, a1.final)
    sets terminal: |
      def thompson_or(a1, a2):
          start, end = nfa_create(), nfa_create()
          start.eps_trans = [a1.initial, a2.initial]
          add_eps_trans(a1.final, end)
          add_eps_trans(a2.final, end)
          end.terminal = True
          return Thompson(start, end)
    both new states have one index: |
      def thompson_or(a1, a2):
          end = nfa_create()
          add_eps_trans(a1.final, end)
          add_eps_trans(a2.final, end)
          return Thompson(NfaState([], [a1.initial, a2.initial], False, end.index), end)

thompson_seq:
  right:
    ocaml: |
      def thompson_seq(a1, a2):
          start, end = nfa_create(), nfa_create()
          add_eps_trans(start, a1.initial)
          add_eps_trans(a1.final, a2.initial)
          add_eps_trans(a2.final, end)
          return Thompson(start, end)
    imperative: |
      def thompson_seq(a1, a2):
          if a2.initial is a2.final:
              return a1
          for step in a2.initial.trans:
              a1.final.trans.append(step)
          for state in a2.initial.eps_trans:
              a1.final.eps_trans.append(state)
          return Thompson(a1.initial, a2.final)
    no new state: |
      def thompson_seq(a1, a2):
          a1.final.eps_trans = [a2.initial]
          return Thompson(a1.initial, a2.final)
    copies a whole operand: |
      from copy import deepcopy as deep_copy

      def thompson_seq(a1, a2):
          a2 = deep_copy(a2)
          add_eps_trans(a1.final, a2.initial)
          return Thompson(a1.initial, a2.final)
  wrong:
    the other order: |
      def thompson_seq(a1, a2):
          add_eps_trans(a2.final, a1.initial)
          return Thompson(a2.initial, a1.final)
    merges states, losing an initial state that is final: |
      def thompson_seq(a1, a2):
          a1.final.trans = a2.initial.trans[:]
          a1.final.eps_trans = a2.initial.eps_trans[:]
          return Thompson(a1.initial, a2.final)
    moves transitions away from a state that is entered again: |
      def thompson_seq(a1, a2):
          if a2.initial is a2.final:
              return a1
          a1.final.trans, a2.initial.trans = a2.initial.trans, []
          a1.final.eps_trans, a2.initial.eps_trans = a2.initial.eps_trans, []
          return Thompson(a1.initial, a2.final)
    links both ways: |
      def thompson_seq(a1, a2):
          add_eps_trans(a1.final, a2.initial)
          add_eps_trans(a2.initial, a1.final)
          return Thompson(a1.initial, a2.final)
    sets terminal: |
      def thompson_seq(a1, a2):
          add_eps_trans(a1.final, a2.initial)
          a2.final.terminal = True
          return Thompson(a1.initial, a2.final)
    takes a starred left operand for the empty word: |
      def thompson_seq(a1, a2):
          if a1.final in a1.initial.eps_trans and not a1.initial.trans:
              return a2
          add_eps_trans(a1.final, a2.initial)
          return Thompson(a1.initial, a2.final)

thompson_star:
  right:
    ocaml: |
      def thompson_star(a):
          start, end = nfa_create(), nfa_create()
          start.eps_trans = [a.initial, end]
          a.final.eps_trans = [a.initial, end]
          return Thompson(start, end)
    imperative: |
      def thompson_star(a):
          hub, end = nfa_create(), nfa_create()
          for origin, target in ((hub, end), (hub, a.initial), (a.final, hub)):
              origin.eps_trans.append(target)
          return Thompson(hub, end)
    starts from the old final state: |
      def thompson_star(a):
          end = nfa_create()
          add_eps_trans(a.final, a.initial)
          add_eps_trans(a.final, end)
          return Thompson(a.final, end)
  wrong:
    one or more: |
      def thompson_star(a):
          end = nfa_create()
          a.final.eps_trans = [a.initial, end]
          return Thompson(a.initial, end)
    zero or one: |
      def thompson_star(a):
          start = nfa_create()
          start.eps_trans = [a.initial, a.final]
          return Thompson(start, a.final)
    skips from the old initial state: |
      def thompson_star(a):
          end = nfa_create()
          add_eps_trans(a.initial, end)
          add_eps_trans(a.final, a.initial)
          return Thompson(a.initial, end)
    a transition leaves the final state: |
      def thompson_star(a):
          start = nfa_create()
          start.eps_trans = [a.initial, a.final]
          add_eps_trans(a.final, a.initial)
          return Thompson(start, a.final)
    one hub as both ends: |
      def thompson_star(a):
          hub = nfa_create()
          add_eps_trans(hub, a.initial)
          add_eps_trans(a.final, hub)
          return Thompson(hub, hub)
    takes an operand that can skip for a star: |
      def thompson_star(a):
          if any(state is a.final for state in a.initial.eps_trans):
              return a
          start, end = nfa_create(), nfa_create()
          start.eps_trans = [a.initial, end]
          a.final.eps_trans = [a.initial, end]
          return Thompson(start, end)
    sets terminal: |
      def thompson_star(a):
          start, end = nfa_create(), nfa_create()
          start.eps_trans = [a.initial, end]
          a.final.eps_trans = [a.initial, end]
          end.terminal = True
          return Thompson(start, end)

thompson:
  right:
    ocaml: |
      def ocaml_build(r):
          match r:
              case Empty():
                  return thompson_epsilon()
              case Char(c):
                  return thompson_char(c)
              case Or(left, right):
                  return thompson_or(ocaml_build(left), ocaml_build(right))
              case Seq(left, right):
                  return thompson_seq(ocaml_build(left), ocaml_build(right))
              case Star(inner):
                  return thompson_star(ocaml_build(inner))

      def thompson(r):
          a = ocaml_build(r)
          a.final.terminal = True
          return a.initial
    imperative: |
      def thompson(r):
          last, first = nfa_create(), nfa_create()
          last.terminal = True
          todo = [(first, r, last)]
          while todo:
              start, node, end = todo.pop()
              if isinstance(node, Empty):
                  add_eps_trans(start, end)
              elif isinstance(node, Char):
                  add_trans(start, node.c, end)
              elif isinstance(node, Or):
                  todo += [(start, node.r1, end), (start, node.r2, end)]
              elif isinstance(node, Seq):
                  middle = nfa_create()
                  todo += [(start, node.r1, middle), (middle, node.r2, end)]
              else:
                  hub = nfa_create()
                  add_eps_trans(start, hub)
                  add_eps_trans(hub, end)
                  todo.append((hub, node.r, hub))
          return first
    builds backwards from the terminal state: |
      def thompson(r):
          def before(node, rest):
              state = nfa_create()
              match node:
                  case Empty():
                      add_eps_trans(state, rest)
                  case Char(c):
                      add_trans(state, c, rest)
                  case Or(left, right):
                      state.eps_trans = [before(left, rest), before(right, rest)]
                  case Seq(left, right):
                      add_eps_trans(state, before(left, before(right, rest)))
                  case Star(inner):
                      state.eps_trans = [before(inner, state), rest]
              return state

          end = nfa_create()
          end.terminal = True
          return before(r, end)
    a long way in: |
      def thompson(r):
          def build(r):
              match r:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(r1, r2):
                      return thompson_or(build(r1), build(r2))
                  case Seq(r1, r2):
                      return thompson_seq(build(r1), build(r2))
                  case Star(r1):
                      return thompson_star(build(r1))
          a = build(r)
          a.final.terminal = True
          start = a.initial
          for _ in range(20):
              start, following = nfa_create(), start
              add_eps_trans(start, following)
          return start
  wrong:
    remembers subtrees by id: |
      def thompson(r):
          built = {}
          def build(r):
              if id(r) not in built:
                  match r:
                      case Empty(): a = thompson_epsilon()
                      case Char(c): a = thompson_char(c)
                      case Or(x, y): a = thompson_or(build(x), build(y))
                      case Seq(x, y): a = thompson_seq(build(x), build(y))
                      case Star(x): a = thompson_star(build(x))
                  built[id(r)] = a
              return built[id(r)]
          a = build(r)
          a.final.terminal = True
          return a.initial
    unrolls each star, doubling the size: |
      def thompson(r):
          def build(node):
              match node:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_or(
                          thompson_epsilon(),
                          thompson_seq(build(inner), thompson_star(build(inner))),
                      )

          a = build(r)
          a.final.terminal = True
          return a.initial
    sets no terminal state: |
      def thompson(r):
          def build(node):
              match node:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          return a.initial
    returns the whole automaton: |
      def thompson(r):
          def build(node):
              match node:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          a.final.terminal = True
          return a
    takes Empty for the empty language: |
      def thompson(r):
          def build(node):
              match node:
                  case Empty():
                      return Thompson(nfa_create(), nfa_create())
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          a.final.terminal = True
          return a.initial
    shares equal subexpressions: |
      def thompson(r):
          from functools import cache

          @cache
          def build(node):
              match node:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          a.final.terminal = True
          return a.initial
    drops Empty on the right of an alternative: |
      def thompson(r):
          def build(node):
              match node:
                  case Or(left, Empty()):
                      return build(left)
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          a.final.terminal = True
          return a.initial
    a second terminal state for a star: |
      def thompson(r):
          def build(node):
              match node:
                  case Empty():
                      return thompson_epsilon()
                  case Char(c):
                      return thompson_char(c)
                  case Or(left, right):
                      return thompson_or(build(left), build(right))
                  case Seq(left, right):
                      return thompson_seq(build(left), build(right))
                  case Star(inner):
                      return thompson_star(build(inner))

          a = build(r)
          a.final.terminal = True
          if isinstance(r, Star):
              a.initial.terminal = True
          return a.initial

dfa_create:
  right:
    ocaml: |
      def dfa_create():
          state = DfaState([], False)
          state.dtrans = [state] * 256
          return state
    imperative: |
      def dfa_create():
          state = DfaState(dtrans=[], dterminal=False)
          while len(state.dtrans) < 256:
              state.dtrans.append(state)
          return state
    fills a table made first: |
      def dfa_create():
          table = [None] * 256
          state = DfaState(table, False)
          table[:] = (state for _ in range(256))
          return state
  wrong:
    255 cells: |
      def dfa_create():
          state = DfaState([], False)
          state.dtrans = [state] * 255
          return state
    leaves the last cell empty: |
      def dfa_create():
          state = DfaState([None] * 256, False)
          for i in range(255):
              state.dtrans[i] = state
          return state
    points to another sink: |
      def dfa_create():
          sink = DfaState([], False)
          sink.dtrans = [sink] * 256
          return DfaState([sink] * 256, False)
    shares its table between calls: |
      def dfa_create(table=[]):
          state = DfaState(table, False)
          table[:] = [state] * 256
          return state
    the same state at each call: |
      def dfa_create(state=DfaState([], False)):
          state.dtrans = [state] * 256
          return state
    0 for False: |
      def dfa_create():
          state = DfaState([], 0)
          state.dtrans = [state] * 256
          return state

accept:
  right:
    ocaml: |
      def accept(state, word):
          if word == "":
              return state.dterminal
          return accept(state.dtrans[ord(word[0])], word[1:])
    imperative: |
      def accept(state, word):
          i = 0
          while i < len(word):
              state = state.dtrans[ord(word[i])]
              i += 1
          return state.dterminal
    folds over Latin-1 bytes: |
      from functools import reduce as fold_left

      def accept(state, word):
          return fold_left(lambda s, code: s.dtrans[code], word.encode("latin-1"), state).dterminal
  wrong:
    reads UTF-8 bytes: |
      def accept(state, word):
          for code in word.encode():
              state = state.dtrans[code]
          return state.dterminal
    accepts as soon as a prefix does: |
      def accept(state, word):
          for c in word:
              if state.dterminal:
                  return True
              state = state.dtrans[ord(c)]
          return state.dterminal
    rejects the empty word: |
      def accept(state, word):
          accepted = False
          for c in word:
              state = state.dtrans[ord(c)]
              accepted = state.dterminal
          return accepted
    takes a self-loop for the sink: |
      def accept(state, word):
          for c in word:
              if state.dtrans[ord(c)] is state and not state.dterminal:
                  return False
              state = state.dtrans[ord(c)]
          return state.dterminal
    reduces codes modulo 255: |
      def accept(state, word):
          for c in word:
              state = state.dtrans[ord(c) % 255]
          return state.dterminal
    stops at character 0: |
      def accept(state, word):
          codes = map(ord, word)
          while code := next(codes, None):
              state = state.dtrans[code]
          return state.dterminal
    returns 1 and 0: |
      def accept(state, word):
          for c in word:
              state = state.dtrans[ord(c)]
          return 1 if state.dterminal else 0
    caches by the word alone: |
      def accept(state, word, known={}):
          if word not in known:
              for c in word:
                  state = state.dtrans[ord(c)]
              known[word] = state.dterminal
          return known[word]
    takes any state that only loops for the sink: |
      def accept(s, word):
          for c in word:
              if all(t is s for t in s.dtrans):
                  return False
              s = s.dtrans[ord(c)]
          return s.dterminal
    stops at a state that loops in its first 255 cells: |
      def accept(s, word):
          for c in word:
              if all(s.dtrans[i] is s for i in range(255)):
                  break
              s = s.dtrans[ord(c)]
          return s.dterminal

mem_state:
  right:
    ocaml: |
      def mem_state(state, states):
          if states == []:
              return False
          return states[0].index == state.index or mem_state(state, states[1:])
    imperative: |
      def mem_state(state, states):
          found = False
          for other in reversed(states):
              if other.index == state.index:
                  found = True
          return found
    a set of indexes: |
      def mem_state(state, states):
          return state.index in {other.index for other in states}
    identity: |
      def mem_state(state, states):
          return any(other is state for other in states)
    compares the index objects, as a state has only one: |
      def mem_state(s, states):
          return any(s.index is t.index for t in states)
  wrong:
    looks only at the head: |
      def mem_state(state, states):
          for other in states:
              return other.index == state.index
          return False
    misses index 0: |
      def mem_state(state, states):
          return any(other.index for other in states if other.index == state.index)
    compares everything but the index: |
      def mem_state(state, states):
          fields = (state.trans, state.eps_trans, state.terminal)
          return any((s.trans, s.eps_trans, s.terminal) == fields for s in states)
    assumes sorted indexes: |
      def mem_state(state, states):
          for other in states:
              if other.index >= state.index:
                  return other.index == state.index
          return False
    returns None when absent: |
      def mem_state(state, states):
          for other in states:
              if other.index == state.index:
                  return True
    pops its argument: |
      def mem_state(state, states):
          while states:
              if states.pop().index == state.index:
                  return True
          return False

trace:
  right:
    ocaml: |
      def ocaml_insert(n, numbers):
          if numbers == [] or n <= numbers[0]:
              return [n] + numbers
          return [numbers[0]] + ocaml_insert(n, numbers[1:])

      def trace(states):
          if states == []:
              return []
          return ocaml_insert(states[0].index, trace(states[1:]))
    imperative: |
      def trace(states):
          indexes = []
          for state in states:
              indexes.append(state.index)
          indexes.sort()
          return indexes
    sorts a copy of the states: |
      def trace(states):
          return [s.index for s in sorted(states, key=lambda s: s.index)]
  wrong:
    does not sort: |
      def trace(states):
          return [s.index for s in states]
    trusts the order of a set: |
      def trace(states):
          return list({s.index for s in states})
    sorts as text: |
      def trace(states):
          return sorted((s.index for s in states), key=str)
    sorts its argument: |
      def trace(states):
          states.sort(key=lambda s: s.index)
          return [s.index for s in states]
    loses index 0: |
      def trace(states):
          return sorted(s.index for s in states if s.index)
    returns a tuple: |
      def trace(states):
          return tuple(sorted(s.index for s in states))
    reuses one result buffer: |
      def trace(states, indexes=[]):
          indexes[:] = sorted(s.index for s in states)
          return indexes
    sorts by absolute value: |
      def trace(states):
          return sorted((s.index for s in states), key=abs)

epsilon_closure:
  right:
    ocaml: |
      def ocaml_add_all(new, states):
          if new == []:
              return states
          rest = ocaml_add_all(new[1:], states)
          return rest if mem_state(new[0], rest) else [new[0]] + rest

      def ocaml_eps_step(todo, states):
          if todo == []:
              return states
          return ocaml_add_all(todo[0].eps_trans, ocaml_eps_step(todo[1:], states))

      def epsilon_closure(states):
          larger = ocaml_eps_step(states, states)
          return states if len(larger) == len(states) else epsilon_closure(larger)
    imperative: |
      def epsilon_closure(states):
          queue = list(states)
          seen = {s.index for s in states}
          for state in queue:
              for target in state.eps_trans:
                  if target.index not in seen:
                      seen.add(target.index)
                      queue.append(target)
          return queue[::-1]
    recursive depth-first search: |
      def epsilon_closure(states):
          found = []

          def visit(state):
              if not mem_state(state, found):
                  found.append(state)
                  for target in state.eps_trans:
                      visit(target)

          for state in states:
              visit(state)
          return found
  wrong:
    memo by states survives new edges: |
      _memo_epsilon_closure = {}
      def epsilon_closure(states):
          def _calcul():
              vus = {s.index: s for s in states}
              pile = list(states)
              while pile:
                  s = pile.pop()
                  for t in s.eps_trans:
                      if t.index not in vus:
                          vus[t.index] = t
                          pile.append(t)
              return list(vus.values())
          _cle = tuple(states)
          if _cle not in _memo_epsilon_closure:
              _memo_epsilon_closure[_cle] = _calcul()
          return _memo_epsilon_closure[_cle]
    makes 1000 rounds: |
      def epsilon_closure(states):
          seen, new = set(states), states
          for _ in range(1000):
              new = {t for s in new for t in s.eps_trans} - seen
              if not new:
                  break
              seen |= new
          return list(seen)
    stops after ten rounds: |
      def epsilon_closure(states):
          found = {s.index: s for s in states}
          for _ in range(10):
              found.update({t.index: t for s in found.values() for t in s.eps_trans})
          return list(found.values())
    never ends on a cycle: |
      def epsilon_closure(states):
          found, todo = {}, list(states)
          while todo:
              state = todo.pop(0)
              found[state.index] = state
              todo += [t for t in state.eps_trans if t not in todo]
          return list(found.values())
    grows its argument: |
      def epsilon_closure(states):
          for state in states:
              for target in state.eps_trans:
                  if not mem_state(target, states):
                      states.append(target)
          return states
    repeats a state that is pushed twice: |
      def epsilon_closure(states):
          found, todo = [], list(states)
          while todo:
              state = todo.pop(0)
              found.append(state)
              todo += [t for t in state.eps_trans if not mem_state(t, found)]
          return found
    stops at the first successor already seen: |
      def epsilon_closure(states):
          found = list(states)
          for state in found:
              for target in state.eps_trans:
                  if mem_state(target, found):
                      break
                  found.append(target)
          return found
    does not go past a terminal state: |
      def epsilon_closure(states):
          found = list(states)
          for state in found:
              for target in [] if state.terminal else state.eps_trans:
                  if not mem_state(target, found):
                      found.append(target)
          return found
    caches by index between calls: |
      def epsilon_closure(states, known={}):
          key = tuple(trace(states))
          if key not in known:
              found = list(states)
              for state in found:
                  for target in state.eps_trans:
                      if not mem_state(target, found):
                          found.append(target)
              known[key] = found
          return known[key][:]
    returns copies of the states: |
      from copy import copy as shallow_copy

      def epsilon_closure(states):
          found = list(states)
          for state in found:
              for target in state.eps_trans:
                  if not mem_state(target, found):
                      found.append(target)
          return [shallow_copy(s) for s in found]
    stops after a hundred rounds: |
      def epsilon_closure(states):
          r = set(states)
          for _ in range(100):
              r |= {t for s in r for t in s.eps_trans}
          return list(r)

trans_table:
  right:
    ocaml: |
      def ocaml_steps(states):
          return [] if states == [] else states[0].trans + ocaml_steps(states[1:])

      def ocaml_targets(c, steps):
          if steps == []:
              return []
          rest = ocaml_targets(c, steps[1:])
          label, target = steps[0]
          return [target] + rest if label == c and not mem_state(target, rest) else rest

      def trans_table(states):
          steps = ocaml_steps(states)
          return [ocaml_targets(chr(i), steps) for i in range(256)]
    imperative: |
      def trans_table(states):
          cells = [{} for _ in range(256)]
          for state in reversed(states):
              for c, target in state.trans:
                  cells[ord(c)][target.index] = target
          return [list(cell.values()) for cell in cells]
    shares one empty list: |
      def trans_table(states):
          table = [[]] * 256
          for state in states:
              for c, target in state.trans:
                  if not mem_state(target, table[ord(c)]):
                      table[ord(c)] = [target] + table[ord(c)]
          return table
  wrong:
    appends to one shared list: |
      def trans_table(states):
          table = [[]] * 256
          for state in states:
              for c, target in state.trans:
                  if not mem_state(target, table[ord(c)]):
                      table[ord(c)].append(target)
          return table
    keeps duplicates: |
      def trans_table(states):
          table = [[] for _ in range(256)]
          for state in states:
              for c, target in state.trans:
                  table[ord(c)].append(target)
          return table
    closes each cell: |
      def trans_table(states):
          cells = [{} for _ in range(256)]
          for state in states:
              for c, target in state.trans:
                  cells[ord(c)][target.index] = target
          return [epsilon_closure(list(cell.values())) for cell in cells]
    closes its argument first: |
      def trans_table(states):
          cells = [{} for _ in range(256)]
          for state in epsilon_closure(states):
              for c, target in state.trans:
                  cells[ord(c)][target.index] = target
          return [list(cell.values()) for cell in cells]
    one target for each state and character: |
      def trans_table(states):
          cells = [{} for _ in range(256)]
          for state in states:
              for c, target in dict(state.trans).items():
                  cells[ord(c)][target.index] = target
          return [list(cell.values()) for cell in cells]
    lists a target under one character only: |
      def trans_table(states):
          table, seen = [[] for _ in range(256)], []
          for state in states:
              for c, target in state.trans:
                  if not mem_state(target, seen):
                      seen.append(target)
                      table[ord(c)].append(target)
          return table
    never fills cell 255: |
      def trans_table(states):
          table = [[] for _ in range(256)]
          steps = [step for state in states for step in state.trans]
          for i in range(255):
              table[i] = list({t.index: t for c, t in steps if ord(c) == i}.values())
          return table
    reuses one table: |
      def trans_table(states, table=[]):
          cells = [{} for _ in range(256)]
          for state in states:
              for c, target in state.trans:
                  cells[ord(c)][target.index] = target
          table[:] = [list(cell.values()) for cell in cells]
          return table

determ:
  right:
    ocaml: |
      def ocaml_assoc(key, pairs):
          if pairs == []:
              return None
          return pairs[0][1] if pairs[0][0] == key else ocaml_assoc(key, pairs[1:])

      def determ(initial):
          built = []

          def state_of(states):
              key = trace(states)
              state = ocaml_assoc(key, built)
              if state is None:
                  state = dfa_create()
                  built.append((key, state))
                  state.dterminal = any(s.terminal for s in states)
                  state.dtrans = [state_of(epsilon_closure(cell)) for cell in trans_table(states)]
              return state

          return state_of(epsilon_closure([initial]))
    imperative: |
      def determ(initial):
          start = frozenset(epsilon_closure([initial]))
          built, todo = {start: dfa_create()}, [start]
          while todo:
              subset = todo.pop()
              table = trans_table(list(subset))
              for i in range(255, -1, -1):
                  target = frozenset(epsilon_closure(table[i]))
                  if target not in built:
                      built[target] = dfa_create()
                      todo.append(target)
                  built[subset].dtrans[i] = built[target]
              for s in subset:
                  if s.terminal:
                      built[subset].dterminal = True
          return built[start]
    keeps only the states that read or accept: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              kept = [s for s in epsilon_closure(states) if s.trans or s.terminal]
              key = tuple(trace(kept))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], kept))
              return built[key]

          start = state_of([initial])
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              state.dtrans = [state_of(cell) for cell in trans_table(states)]
          return start
  wrong:
    keeps its result on the initial state: |
      _determ = determ
      def determ(s):
          if not hasattr(s, "dfa"):
              s.dfa = _determ(s)
          return s.dfa
    fills 256 states: |
      def determ(s):
          known, todo = {}, []
          def state_for(states):
              closure = epsilon_closure(states)
              key = tuple(trace(closure))
              if key not in known:
                  known[key] = dfa_create()
                  todo.append((known[key], closure))
              return known[key]
          initial = state_for([s])
          for _, (state, members) in zip(range(256), todo):
              state.dterminal = any(member.terminal for member in members)
              state.dtrans = [state_for(targets) for targets in trans_table(members)]
          return initial
    does not close the start: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of([initial])
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    leaves a self-loop where the sink should be: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  if table[i]:
                      state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    never sets cell 255: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(255):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    never sets cell 0: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(1, 256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    does not sort the key, so builds a subset twice: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(s.index for s in states)
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    joins indexes with no separator: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = "".join(map(str, trace(states)))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    marks NFA states as terminal: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              for s in states:
                  s.terminal = s.terminal or any(t.terminal for t in s.eps_trans)
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    keeps its table between calls: |
      def determ(initial, built={}):
          todo = []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              table = trans_table(states)
              for i in range(256):
                  state.dtrans[i] = state_of(epsilon_closure(table[i]))
          return start
    needs exactly one terminal member: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = tuple(trace(states))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = sum(s.terminal for s in states) == 1
              state.dtrans = [state_of(epsilon_closure(cell)) for cell in trans_table(states)]
          return start
    keys a subset by its size and its digits: |
      def determ(initial):
          built, todo = {}, []

          def state_of(states):
              key = (len(states), ''.join(map(str, trace(states))))
              if key not in built:
                  built[key] = dfa_create()
                  todo.append((built[key], states))
              return built[key]

          start = state_of(epsilon_closure([initial]))
          for state, states in todo:
              state.dterminal = any(s.terminal for s in states)
              state.dtrans = [state_of(epsilon_closure(cell)) for cell in trans_table(states)]
          return start

dfa_of_regexp:
  right:
    ocaml: |
      def dfa_of_regexp(r):
          return determ(thompson(r))
    imperative: |
      def dfa_of_regexp(r):
          start = nfa_create()
          start.eps_trans.append(thompson(r))
          return determ(start)
    goes through an equal expression: |
      def dfa_of_regexp(r):
          return determ(thompson(Seq(r, Empty())))
  wrong:
    takes the initial field of a state: |
      def dfa_of_regexp(r):
          return determ(thompson(r).initial)
    returns the NFA: |
      def dfa_of_regexp(r):
          return thompson(r)
    never accepts the empty word: |
      def dfa_of_regexp(r):
          return DfaState(determ(thompson(r)).dtrans[:], False)
    caches by the kind of expression: |
      def dfa_of_regexp(r, known={}):
          if type(r) not in known:
              known[type(r)] = determ(thompson(r))
          return known[type(r)]
    sends characters above 127 to a sink: |
      def dfa_of_regexp(r):
          sink = dfa_create()
          states = [determ(thompson(r))]
          for state in states:
              states += set(state.dtrans[:128]) - set(states)
              state.dtrans[128:] = [sink] * 128
          return states[0]
    cancels two stars: |
      def dfa_of_regexp(r):
          match r:
              case Star(Star(inner)):
                  return dfa_of_regexp(inner)
          return determ(thompson(r))
