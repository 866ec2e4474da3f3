# Model-written slips, under the name of their entry in grader/slips/table.py.
# `code` is the body of the function named by `in` (dm union, unless said), or the `whole` answer.
# The diagnosis must hold `says`, and name the line that ends in `# <`, or else the last.
hard space:
  says: non-breaking
  code:
  - "return e1"
  - "if e1\u202f: return e1"
invisible character:
  says: invisible
  code:
  - "return e1\u200b"
curly quotes:
  in: dm preuve_10_2_2
  whole: true
  says: word processor
  code:
  - preuve_10_2_2 = “fini”
  - preuve_10_2_2 = ‘c'est fini’
  - preuve_10_2_2 = « fini »
text without quotes:
  in: dm preuve_10_2_2
  whole: true
  says: no quotes
  code:
  - preuve_10_2_2 = Par récurrence, c'est vrai
  - preuve_10_2_2 = (ab*|b)(ab)*
ocaml comment:
  says: '`#`'
  code:
  - |-
    (* l'union *)  # <
    return e1
  - return e1 (* fini *)
ocaml let rec:
  whole: true
  says: '`def f(x):`'
  code:
  - |-
    let rec union e1 e2 = match e1 with  # <
      | [] -> e2
ocaml let:
  says: '`x = ...`'
  code:
  - |-
    let e = e1 in  # <
    return e
ocaml match:
  says: '`case [q, *r]:`'
  code:
  - |-
    match e1 with  # <
    | [] -> e2
  - |-
    match e1:
        | q::r -> e2
  - |-
    match e1:
        case [] -> e2
quote in a text:
  in: dm preuve_10_2_2
  whole: true
  says: triple quotes
  code:
  - preuve_10_2_2 = 'c'est fini'
  - preuve_10_2_2 = 'l'état d'un mot'
  - preuve_10_2_2 = "on dit " oui " ici"
  - preuve_10_2_2 = 'soit q' un état'
prime:
  says: '`e2`'
  code:
  - e' = e1
  - return e1 + e'
backslash:
  in: dm preuve_10_2_2
  whole: true
  says: r"""
  code:
  - preuve_10_2_2 = """A \union B"""
open string:
  in: dm preuve_10_2_2
  whole: true
  says: triple quotes
  code:
  - |-
    preuve_10_2_2 = "Par récurrence  # <
    sur n."
ocaml cons pattern:
  says: 'case [q, *r]:'
  code:
  - |-
    match e1:
        case q::r:  # <
            return r
ocaml cons:
  says: '[q] + e'
  code:
  - return e1[0]::e2
  - 'return union(e1[1:], 1 :: e2)'
  - e = q::[]
ocaml fun:
  says: lambda
  code:
  - return list(map(fun x -> x, e1))
ocaml then:
  says: 'if condition:'
  code:
  - if e1 = [] then e2 else e1
  - return if len(e1) then e1 else e2
ocaml loop:
  says: range
  code:
  - for i = 0 to 3 do
  - while e1 do
ocaml when:
  says: if condition
  code:
  - |-
    match e1:
        case [q] when q > 0:  # <
            return e2
ocaml double semicolon:
  says: delete
  code:
  - return e1;;
ocaml list:
  says: '[1, 2]'
  code:
  - return [1; 2]
  - return [|1|]
  - return [e1[0]; 2]
ocaml index:
  says: e[i]
  code:
  - return e1.(0)
  - e1.(0) <- 1
  - return e1.[0]
ocaml reference:
  says: r = r + 1
  code:
  - r := 1
  - return !e1
  - r = ref 0
ocaml different:
  says: '!='
  code:
  - return e1 <> e2
ocaml and:
  says: '`and`'
  code:
  - return e1 && e2
ocaml or:
  says: '`or`'
  code:
  - return e1 || e2
ocaml mod:
  says: '%'
  code:
  - return len(e1) mod 2
ocaml header:
  whole: true
  says: 'def f(x, y):'
  code:
  - |-
    def union e1 e2:  # <
        return e1
  - def union(e1, e2) = e1
ocaml Some applied:
  says: '`None`'
  code:
  - return Some e1
ocaml function applied:
  says: 'OCaml: in Python'
  code:
  - return List.rev e1
  - failwith "vide"
  - return fst e1
ocaml module applied:
  says: no such module
  code:
  - return List.fold_left f [] e1
ocaml application:
  says: union(e1, e2)
  code:
  - return union e1 e2
bare constructor in a case:
  in: glushkov linearise
  says: '`Vide()`'
  code:
  - |-
    match r:
        case Vide:  # <
            return 1
        case _:
            return 2
variable in a case:
  says: x == epsilon
  code:
  - |-
    match e1:
        case epsilon:  # <
            return 1
        case _:
            return 2
else if:
  says: '`elif`'
  code:
  - |-
    if e1:
        return e1
    else if e2:  # <
        return e2
else with a condition:
  says: elif
  code:
  - |-
    if e1:
        return e1
    else e2 == []:  # <
        return e2
reversed sign:
  says: '`<=`'
  code:
  - return e1 =< e2
  - return e1 ≠ e2
keyword as a name:
  says: another name
  code:
  - from = e1
single equals:
  says: '`==`'
  code:
  - |-
    if e1 = []:  # <
        return e2
  - 'while (len(e1) = 0): pass'
  - return e1[0] = 1
increment:
  says: n += 1
  code:
  - n++
capital keyword:
  says: capital
  code:
  - Return e1
  - |-
    If e1:  # <
        return e1
prompt:
  says: console
  code:
  - '>>> union([], [])'
misspelt def:
  whole: true
  says: '`def`'
  code:
  - |-
    Def union(e1, e2):  # <
        return e1
empty block:
  says: four spaces further
  code:
  - |-
    if e1:
    return e1
indentation:
  says: line it up
  code:
  - |-
    e = e1
      return e
  - |-
    if e1:
        e = e1
      return e
bracket:
  says: partner
  code:
  - return [1, 2
  - return e1)
  - return [1, 2)
colon:
  says: colon
  code:
  - |-
    if e1[1:]  # <
        return e1
  - |-
    for q in e1  # each: one  # <
        return q
  - |-
    if e1:
        return e1
    else  # <
        return e2
unreadable:
  says: cannot read
  code:
  - return e1 + 007
redefined:
  whole: true
  says: even above
  code:
  - |-
    def aux(a, b):
        return a + [q for q in b if q not in a]

    def union(e1, e2):
        return aux(e1, e2)

    def aux(a, b):  # <
        return [q for q in a if q in b]
  - |-
    def union(e1, e2):
        return e1 + [q for q in e2 if q not in e1]

    def union(e1, e2):  # <
        return [q for q in e1 if q in e2]
defined twice:
  whole: true
  says: defined twice
  code:
  - |-
    def union(e1, e2):
        return e1


    def union(e1, e2):  # <
        raise NotImplementedError
misnamed:
  in: dm egalite
  whole: true
  says: did you mean `egalite`
  code:
  - |-
    def égalite(e1, e2):  # <
        return True
  - |-
    def Égalité(e1, e2):  # <
        return True
  - |-
    def EGALITE(e1, e2):  # <
        return True
  - |-
    def egaltie(e1, e2):  # <
        return True
  - |-
    def egalites(e1, e2):  # <
        return True
  - |-
    def égalité(e1, e2):  # <
        return True
    def egalite(e1, e2):
        raise NotImplementedError
indented answer:
  whole: true
  says: left margin
  code:
  - |-
    def ajoute(q, e):
        return e

        def union(e1, e2):  # <
            return e1
  - |-
    if __name__ == "__main__":
        def union(e1, e2):  # <
            return e1
code in the docstring:
  says: only text
  code:
  - |-
    """Question 6.

    return e1 + e2  # <
    """
    raise NotImplementedError
partly answered:
  in: dm etatsQ
  whole: true
  says: also asks
  code:
  - |-
    etatsQ = [0]
    etatsI = ...
stub left:
  says: still there
  code:
  - |-
    e = e1 + e2
    raise NotImplementedError
  - |-
    raise NotImplementedError  # <
    return e1
  - |-
    if e1 == 0:
        return e2
    raise NotImplementedError
raise for return:
  says: write `return`
  code:
  - raise e1 + e2
parameters:
  whole: true
  says: 'def union(e1, e2):'
  code:
  - |-
    def union(e):  # <
        return e
  - |-
    def union(e1, e2, seen):  # <
        return e1
formula without quotes:
  in: dm complexite_cardinal
  whole: true
  says: no quotes
  code:
  - complexite_cardinal = O(n)
ocaml name:
  says: 'OCaml: in Python'
  code:
  - return true
  - failwith("vide")
  - return fst(e1)
  - |-
    from typing import List
    return List.rev(e1)
ocaml module:
  says: no such module
  code:
  - return Hashtbl.find(e1, 0)
ocaml Some:
  says: '`None`'
  code:
  - return Some(e1)
ocaml block:
  says: indentation
  code:
  - |-
    for q in e1:
        pass
    done
ocaml append:
  says: e1 + e2
  code:
  - return e1 @ e2
ocaml concatenation:
  says: s1 + s2
  code:
  - return "a" ^ "b"
ocaml arrow on a list:
  says: write `=`
  code:
  - |-
    e1 <- e2  # <
    return e1
in place:
  says: returns None
  code:
  - return list(e1).append(1)
  - |-
    e = list(e1).extend(e2)  # <
    return e
  - |-
    e = [2, 1]
    e = e.sort()  # <
    return e[0]
  - return set(e1).update(e2) if e1 else [].reverse()
  - return len(set().add(1))
  - |-
    def aux(e):
        return e.insert(0, 1)  # <
    return aux([])
print for return:
  says: '`return`'
  code:
  - print(e1)
  - return print(e1)
last expression:
  says: unlike OCaml
  code:
  - e1 + e2
  - |-
    if e1 == 0:
        return e2
    else:
        list(e1)
  - |-
    def aux(e):
        e[1:]  # <
    return aux(e1) + e2
no return:
  whole: true
  says: never returns
  code:
  - |-
    def union(e1, e2):  # <
        e = list(e1)
        e.extend(e2)
end reached:
  whole: true
  says: reaches its end
  code:
  - |-
    def union(e1, e2):  # <
        if e1 == 0:
            return []
None returned:
  whole: true
  says: gave None
  code:
  - |-
    def union(e1, e2):  # <
        return {}.get(1)
misspelt name:
  says: did you mean `resultat`
  code:
  - |-
    resultat = e1
    return résultat
  - |-
    resultat = e1
    return resulat
unknown name:
  says: '`deque` has no value'
  code:
  - return deque(e1)
unset variable:
  says: '`n` is read before'
  code:
  - n += 1
arguments:
  says: '`union` is called'
  code:
  - return union(e1)(e2)
  - return union(e1, e2, [])
function as a value:
  says: without being called
  code:
  - return len[e1]
  - e1.copy.append(1)
  - return e1 + [union + 1]
not a function:
  says: square brackets
  code:
  - return e1(0)
  - |-
    len = []
    return len(e1)
None used:
  says: is None here
  code:
  - return {}.get(1)[0]
float index:
  says: '`//`'
  code:
  - return e1[len(e1) / 2]
  - return range(4 / 2)
list plus element:
  says: e + [x]
  code:
  - return e1 + 1
  - return 1 + e1
mixed types:
  says: these types
  code:
  - return e1 - e2
  - return e1 < 1
unpacking:
  says: as many parts
  code:
  - p, q = 1, 2, 3
  - p, q = 1
not a collection:
  says: '`int` is used as a list'
  code:
  - return list(1)
  - return 1 in 2
  - return len(1)
no index:
  says: takes no index
  code:
  - return set(e1)[0]
unhashable:
  says: frozenset
  code:
  - return {e1}
immutable:
  says: new one
  code:
  - |-
    p = (1, 2)
    p[0] = 2
attribute:
  says: no `.add`
  code:
  - e1.add(1)
index:
  says: length minus 1
  code:
  - return e1[len(e1)]
  - return [].pop()
key:
  says: dictionary
  code:
  - return {}[1]
absent element:
  says: not in the list
  code:
  - '[].remove(1)'
  - '[].index(1)'
empty maximum:
  says: '`max`'
  code:
  - return max([])
zero:
  says: zero
  code:
  - return 1 % 0
changed in a loop:
  says: a copy
  code:
  - |-
    e = {1}
    for q in e:  # <
        e.add(q + 1)
input:
  says: input()
  code:
  - return input()
exit:
  says: exit()
  code:
  - raise SystemExit
ocaml arrow:
  says: write `=`
  code:
  - |-
    t = [0]
    t[0] <- t[0] + 99  # <
    return t
double equals:
  says: write `=`
  code:
  - |-
    e = [99]
    e == e1  # <
    return e
method not called:
  says: '`sort(...)`'
  code:
  - |-
    e = [99]
    e.sort  # <
    return e
value thrown away:
  says: nowhere
  code:
  - |-
    e = [99]
    e + e2  # <
    return e
power:
  says: '**'
  code:
  - return [2 ^ 99]
  - return [len(e1) ^ 2 + 1]
bare constructor in a pattern:
  in: glushkov linearise
  says: '`Vide()`'
  code:
  - |-
    match r:
        case Union(Vide, _):  # <
            return 1
    return 2
bare constructor:
  in: glushkov linearise
  says: '`Vide()`'
  code:
  - |-
    if r == Vide:  # <
        return 1
    return 2
  - return Vide
  - return Etoile(Vide)
return in the first turn:
  says: first turn
  code:
  - |-
    for q in [98, 99]:
        if q in e1:
            return [q]
        else:
            return [q]
  - |-
    e = []
    for q in [98, 99]:
        e.append(q)
        return e
ocaml float operator:
  says: for floats too
  code:
  - return [2. *. len(e1)]
ocaml shortcut applied:
  says: if the question forbids
  code:
  - return List.mem 1 e1
ocaml shortcut:
  says: if the question forbids
  code:
  - return List.length(e1)
superscript:
  says: '`**`'
  code:
  - return 4n²
  - return e1²
sign of mathematics:
  says: has no sign
  code:
  - return ∅
  - return e1 ∪ e2
number against a name:
  says: '`2 * n`'
  code:
  - return 2n + 1
dots left:
  in: dm expression_figure1
  whole: true
  says: holds the place
  code:
  - expression_figure1 = ... "ab*"
  - expression_figure1 = "ab*" ...
bare tuple in a comprehension:
  says: needs its brackets
  code:
  - return [x, 1 for x in e1]
if without else:
  says: '`else b`'
  code:
  - return e1 if e1
comma:
  says: put a comma
  code:
  - return [0 1 2]
invalid:
  says: cannot read this line
  code:
  - return e1 +
answer in a comment:
  in: dm suivants_figure1
  whole: true
  says: in a comment
  code:
  - 'suivants_figure1 = ...  # ([1], [], [], [2])'
  - "suivants_figure1 = ...\n# ([1], [], [], [2])"
  - "# suivants_figure1 = [1], [], [], [2]  # <\nsuivants_figure1 = ..."
answer under the blank:
  in: dm expression_figure1
  whole: true
  says: given to no name
  code:
  - "expression_figure1 = ...\n'ab*'"
not assigned:
  in: dm complexite_cardinal
  whole: true
  says: does not give
  code:
  - complexite_cardinal == "O(n)"
  - 'complexite_cardinal : "O(n)"'
tail without a star:
  says: '`[q, *r]`'
  code:
  - |-
    match e1:
        case []:
            return e2
        case [q, r]:  # <
            return union(r, e2)
values run together:
  says: put a comma
  code:
  - return [(0, 1) (1, 2)]
  - return [[0, 1] [1, 2]]
number called:
  says: a product needs
  code:
  - return (len(e1) + 1)(2)
range of a list:
  says: '`for x in e`'
  code:
  - return [e1[i] for i in range(e1)]
element as an index:
  says: already the element
  code:
  - return [e1[t] for t in [(0, 1)]]
module:
  says: graded alone
  code:
  - import outils
assertion:
  says: is false
  code:
  - assert e1 is None
plus after equals:
  says: '`+=`'
  code:
  - "n =+ 1  # <\nreturn [n]"
alias:
  says: '`r = list(e1)`'
  code:
  - "r = e1  # <\nr.append(99)\nreturn r"
no base case:
  says: every time
  code:
  - return e1[:1] + union(e1[1:], e2)
same arguments:
  says: smaller ones
  code:
  - return union(e1, e2) if e1 else e2
power in a formula:
  in: dm majorant_fermeture
  says: '`**`'
  code:
  - return 4 * n ^ 2
constant formula:
  in: dm majorant_fermeture
  says: a formula in n
  code:
  - return 10 ** 100
pattern without case:
  in: glushkov eps
  says: the word `case`
  code:
  - "match r:\n    Vide(): return False"
value for a class:
  in: glushkov eps
  says: no brackets
  code:
  - return isinstance(r, Vide())
fields of a constructor:
  in: glushkov eps
  says: '`case Epsilon():`'
  code:
  - return r.gauche
  - return r[0]
  - "match r:\n    case Epsilon(x): return True"
compared to a class:
  in: glushkov eps
  says: '`isinstance(x, Etoile)`'
  code:
  - return r == Etoile
