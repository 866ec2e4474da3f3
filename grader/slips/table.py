"""Every diagnosis: its name, how it is found, and what is said. The first that fits is told.

The slips come from the habits that OCaml leaves, and from what is published on beginners' errors:
docs/contributing.md gives the sources, and how to add one.
"""

from __future__ import annotations

from collections.abc import Callable

from grader.i18n import _
from grader.slips import lines, misplaced, names, recursion, results, written
from grader.slips.evidence import Finder, Stage
from grader.slips.lines import KEYWORD, either, seen

Values = dict[str, object]


def _some(v: Values) -> str:
    return _("`Some x` is OCaml: in Python, an option is `x` itself, or `None`", **v)


def _ocaml_name(v: Values) -> str:
    return _("`{found}` is OCaml: in Python, write `{python}`", **v)


def _ocaml_module(v: Values) -> str:
    return _(
        "`{found}` is OCaml, and Python has no such module: write a loop, or a"
        " function of your own",
        **v,
    )


def _bare_case(v: Values) -> str:
    return _(
        "in a `case`, `{name}` without brackets is a new variable, which matches"
        " anything: write `{call}`",
        **v,
    )


def _arrow(v: Values) -> str:
    return _("`<-` is OCaml, and Python reads it as `<` and `-`: write `=`", **v)


def _unquoted(v: Values) -> str:
    return _('this answer is a text, and has no quotes: write {name} = """your text"""', **v)


def _not_assigned(v: Values) -> str:
    return _("`{sign}` does not give `{name}` a value: write `{name} = ` and your answer", **v)


def _shortcut(v: Values) -> str:
    return _(
        "`{found}` is OCaml: in Python it is `{python}`, or a loop if the question forbids that",
        **v,
    )


def _comma(v: Values) -> str:
    return _("two values follow each other: put a comma, or an operator, between them", **v)


def _power(v: Values) -> str:
    return _("`^` is not a power in Python: write `**`, as in `n ** 2`", **v)


TABLE: dict[Stage, dict[str, tuple[Finder, Callable[[Values], str]]]] = {
    # Python refuses the statement. The patterns read its line, and match no sound Python.
    "unreadable": {
        "hard space": (
            seen("[\xa0\u2000-\u200a\u202f\u3000]"),
            lambda v: _("there is a non-breaking space; type an ordinary one instead"),
        ),
        "invisible character": (
            seen(error="non-printable"),
            lambda v: _("there is an invisible character; type the line again"),
        ),
        "curly quotes": (
            seen("^[^=]*=\\s*[‘’“”«»]|[“”«»]|‘.*’|’.*’"),
            lambda v: _("these quotes come from a word processor; type ' or \" instead"),
        ),
        "text without quotes": (lines.unquoted_text, _unquoted),
        "ocaml comment": (
            seen(r"\(\*.*\*\)|^\s*\(\*\s|\s\*\)\s*$"),
            lambda v: _("`(* ... *)` is OCaml: in Python, a comment starts with `#`"),
        ),
        "ocaml let rec": (
            seen(r"^\s*(?:let|def) +rec +\w"),
            lambda v: _(
                "`let rec` is OCaml: in Python, write `def f(x):`, and any function may call itself"
            ),
        ),
        "ocaml let": (
            seen(rf"(?:^|:|\breturn)\s*let +(?!{KEYWORD})[\w(].*="),
            lambda v: _(
                "`let ... in` is OCaml: in Python, write `x = ...` on a line of its own, or"
                " `def f(x):` for a function"
            ),
        ),
        "ocaml match": (
            seen(r"\bmatch\b.*\bwith\b|^\s*\|.*->|^\s*case\b.*->"),
            lambda v: _(
                "`match ... with | ... ->` is OCaml: in Python, write `match e:` and,"
                " indented under it, `case []:` or `case [q, *r]:`"
            ),
        ),
        "quote in a text": (
            lines.quote_in_text,
            lambda v: _(
                "the {quote} inside the text ends it too soon: put the whole text between"
                ' triple quotes, """like this"""',
                **v,
            ),
        ),
        "prime": (
            seen(
                rf"(?<![\w'\"])(?!{KEYWORD}|(?i:[rbfut]|[rbft]{{2}})'.*')(?P<name>[^\W\d]\w*)'",
                "unterminated|invalid syntax",
            ),
            lambda v: _(
                "`{name}'` is a name in OCaml, but in Python ' starts a string: write `{name}2`",
                **v,
            ),
        ),
        "backslash": (
            seen(error="unicodeescape"),
            lambda v: _(
                "Python takes a backslash in this text for a code: put an r before the"
                ' quotes, r"""like this"""'
            ),
        ),
        "open string": (
            seen(error="unterminated"),
            lambda v: _(
                "a string is not closed: end it as it starts, and use triple quotes,"
                ' """like this""", for a text of several lines'
            ),
        ),
        "ocaml cons pattern": (
            seen(r"^\s*case\b[^:]*:: *[\w(\[]"),
            lambda v: _("`q::r` is OCaml: in Python, this pattern is `case [q, *r]:`"),
        ),
        "ocaml cons": (
            seen(r":: *[\w(\[]"),
            lambda v: _(
                "`q::e` is OCaml: in Python, write `[q] + e`; to take a list apart, `e[0]`"
                " and `e[1:]`"
            ),
        ),
        "ocaml fun": (
            seen(r"\bfun +[\w(][^:]*->|\bfunction\b[^:(]*->|\blambda\b[^:]*->"),
            lambda v: _("`fun x -> ...` is OCaml: in Python, write `lambda x: ...`"),
        ),
        "ocaml then": (
            seen(
                r"\b(?:el)?if\b.*[\w)\]'\"] +(?<! and )(?<! or )(?<! not )(?<! in )(?<!if )then\b"
            ),
            lambda v: _(
                "`then` is OCaml: in Python, write `if condition:` and indent what follows,"
                " or `a if condition else b`"
            ),
        ),
        "ocaml loop": (
            seen(r"^\s*for +\w+ *=.*\b(?:down)?to\b|^\s*(?:for|while)\b.* do\s*$"),
            lambda v: _(
                "this loop is OCaml: in Python, write `for i in range(a, b + 1):` or `while"
                " condition:`, and indent the body, with no `do` or `done`"
            ),
        ),
        "ocaml when": (
            seen(r"^\s*case\b.*[\w)\]] +when\b"),
            lambda v: _("`when` is OCaml: in Python, write `case pattern if condition:`"),
        ),
        "ocaml double semicolon": (
            seen(";;"),
            lambda v: _("`;;` is OCaml: delete it, as the end of the line is enough in Python"),
        ),
        "ocaml list": (
            seen(r"\[\||\[(?:[^][]|\[[^][]*\])*;"),
            lambda v: _("`[1; 2]` and `[|1; 2|]` are OCaml: in Python, write `[1, 2]`"),
        ),
        "ocaml index": (
            seen(r"(?:[^\W\d]\w*|[)\]])\.[(\[]"),
            lambda v: _(
                "`e.(i)` and `s.[i]` are OCaml: in Python, write `e[i]`, and `e[i] = x` to"
                " change it"
            ),
        ),
        "ocaml reference": (
            seen(r"^\s*[\w.]+ *:=|![^\W\d]|= *ref +(?:\d|\[\]|true|false)"),
            lambda v: _(
                "`ref`, `:=` and `!r` are OCaml: a Python variable can change, so write `r"
                " = r + 1`; for a negation, write `not`"
            ),
        ),
        "ocaml different": (seen("<>"), lambda v: _("`<>` is OCaml: in Python, write `!=`")),
        "ocaml and": (seen("&&"), lambda v: _("`&&` is OCaml: in Python, write `and`")),
        "ocaml or": (seen(r"\|\|"), lambda v: _("`||` is OCaml: in Python, write `or`")),
        "ocaml mod": (
            seen(rf"(?:\b(?!{KEYWORD})\w+|[)\]]) +mod +(?!{KEYWORD})[\w(]"),
            lambda v: _("`mod` is OCaml: in Python, write `a % b`"),
        ),
        "ocaml float operator": (
            seen(r"[\w.)\]] *(?P<sign>[-+*/])\.(?![\d.])"),
            lambda v: _("`{sign}.` is OCaml: in Python, `{sign}` is for floats too", **v),
        ),
        "ocaml header": (
            seen(r"^\s*def +\w+(?: +\w| *\([^()]*\) *=)"),
            lambda v: _(
                "this is OCaml's way to define a function: in Python, write `def f(x, y):`"
                " and indent the body"
            ),
        ),
        "ocaml Some applied": (seen(rf"\bSome +(?!{KEYWORD})\w"), _some),
        "ocaml shortcut applied": (lines.ocaml_shortcut, _shortcut),
        "ocaml function applied": (lines.ocaml_name, _ocaml_name),
        "ocaml module applied": (lines.ocaml_module, _ocaml_module),
        "ocaml application": (
            lines.application,
            lambda v: _(
                "`f x y` is OCaml: in Python, the arguments go in brackets, as in `{call}`", **v
            ),
        ),
        "bare constructor in a case": (lines.bare_case, _bare_case),
        "pattern without case": (
            lines.no_case,
            lambda v: _("under a `match`, each pattern starts with the word `case`"),
        ),
        "variable in a case": (
            seen(error=r"name capture '(?P<name>\w+)'"),
            lambda v: _(
                "`case {name}:` compares nothing: it matches any value, and calls it"
                " `{name}`. To compare, write `case x if x == {name}:`",
                **v,
            ),
        ),
        "else if": (
            seen(r"^\s*(?P<found>else +if|elseif|elsif)\b(?! *=)"),
            lambda v: _("Python has no `{found}`: write `elif`", **v),
        ),
        "else with a condition": (
            seen(r"^\s*else +[^:\s].*:\s*$", "expected ':'"),
            lambda v: _("`else` takes no condition: write `elif condition:`, or `else:` alone"),
        ),
        "reversed sign": (
            seen(r"(?<![=<>!])(?P<found>=[<>]|[≠≤≥−×])"),
            lambda v: _(
                "Python has no sign `{found}`: its own are `<=`, `>=`, `!=`, `-` and `*`", **v
            ),
        ),
        "superscript": (
            seen("[²³ⁿ]", "invalid"),
            lambda v: _("a power is written with `**` in Python, as in `n ** 2`"),
        ),
        "sign of mathematics": (
            seen("(?P<found>[∅∈∉∪∩⊆∧∨¬])"),
            lambda v: _(
                "Python has no sign `{found}`: write `[]` for the empty list, and use `in`, `and`,"
                " `or`, `not`, or a function",
                **v,
            ),
        ),
        "number against a name": (
            seen(r"(?<![\w.])(?P<number>\d+)(?P<name>[^\W\d_]\w*)", "invalid decimal"),
            lambda v: _(
                "a name cannot start with a digit: for a product, write `{number} * {name}`", **v
            ),
        ),
        "dots left": (
            seen(r"^\w+ *= *(?:\.\.\. *[\w(\[{'\"]|.*[)\]}'\"] *\.\.\.\s*$)"),
            lambda v: _("the `...` only holds the place of your answer: delete it"),
        ),
        "keyword as a name": (
            seen(rf"^\s*(?P<name>{KEYWORD}) *=(?!=)"),
            lambda v: _(
                "`{name}` is a word of Python itself: give this variable another name", **v
            ),
        ),
        "single equals": (
            seen(r"^\s*(?:if|elif|while|return|assert)\b(?:(?!lambda)[^:;])*(?<![=<>!])=(?!=)"),
            lambda v: _("`=` gives a variable its value: to compare, write `==`"),
        ),
        "increment": (
            seen(r"(?P<name>\w+)(?P<sign>[-+])(?P=sign)\s*$"),
            lambda v: _("Python has no `{sign}{sign}`: write `{name} {sign}= 1`", **v),
        ),
        "capital keyword": (
            seen(r"^\s*(?P<found>If|Elif|Else|For|While|Return)(?: +[\w\['\"]|:\s*$)"),
            lambda v: _("`{found}` is written without a capital in Python", **v),
        ),
        "prompt": (
            seen(r"^\s*>>> "),
            lambda v: _("`>>>` is the console's prompt, and has no place in a file: delete it"),
        ),
        "misspelt def": (
            lines.misspelt_def,
            lambda v: _("a function starts with `def` and a space"),
        ),
        "empty block": (
            seen(error="expected an indented block"),
            lambda v: _(
                "the indentation is wrong: after a line that ends with a colon, the next"
                " one starts four spaces further right"
            ),
        ),
        "indentation": (
            seen(error="indent|(?:outside|in) (?:function|loop)"),
            lambda v: _("the indentation is wrong: line it up with the other lines of its block"),
        ),
        "bracket": (
            either(seen(error="never closed|does not match|unmatched"), lines.open_bracket),
            lambda v: _(
                "a bracket is not closed, or closes nothing: give each (, [ and {{ its partner"
            ),
        ),
        "colon": (lines.no_colon, lambda v: _("a colon is missing at the end of the line")),
        "bare tuple in a comprehension": (
            seen(error="around the comprehension target"),
            lambda v: _("a tuple before `for` needs its brackets: `[(x, y) for x in e]`"),
        ),
        "if without else": (
            seen(error="expected 'else' after 'if'"),
            lambda v: _(
                "`a if condition` needs its `else b`; or write `if condition:` on a line of its own"
            ),
        ),
        "comma": (seen(error="forgot a comma"), _comma),
        "invalid": (
            seen(error="^SyntaxError: invalid syntax$"),
            lambda v: _(
                "Python cannot read this line: look for a missing or extra sign, here or just above"
            ),
        ),
        "unreadable": (
            seen(error="^SyntaxError: (?P<message>.{0,100})"),
            lambda v: _(
                "Python cannot read it ({message}): look for a missing or extra sign, here"
                " or just above",
                **v,
            ),
        ),
    },
    # The name is not defined, or is as in the stub. An entry here shows that work has begun.
    "missing": {
        "defined twice": (
            names.replaced_by_stub,
            lambda v: _(
                "`{name}` is defined twice, and this blank one replaces your answer of line"
                " {first}: delete the blank one",
                **v,
            ),
        ),
        "misnamed": (
            names.misnamed,
            lambda v: _(
                "you defined `{found}`: did you mean `{name}`? Spell it exactly so, and"
                " keep one definition",
                **v,
            ),
        ),
        "indented answer": (
            names.indented,
            lambda v: _(
                "`{name}` is defined inside another block, where it is not seen: move it"
                " out, to the left margin",
                **v,
            ),
        ),
        "code in the docstring": (
            names.in_docstring,
            lambda v: _(
                "this code is between the triple quotes, where it is only text: move it"
                " below them, in place of `raise NotImplementedError`"
            ),
        ),
        "answer in a comment": (
            misplaced.in_comment,
            lambda v: _(
                "this is in a comment, which Python does not read: if it is your answer, remove"
                " the `#`, and put it in place of the blank"
            ),
        ),
        "answer under the blank": (
            misplaced.under_the_stub,
            lambda v: _(
                "this value is given to no name: write it after `{name} =`, in place of `...`", **v
            ),
        ),
        "not assigned": (misplaced.not_assigned, _not_assigned),
        "partly answered": (
            names.partly_answered,
            lambda v: _("this question also asks for `{name}`: give it a value too", **v),
        ),
    },
    # The code ran, and raised an error or gave None. Causes come first, then the errors themselves.
    "failed": {
        "redefined": (
            names.redefined,
            lambda v: _(
                "`{name}` is defined twice, and this one replaces that of line {first} in the"
                " whole file, even above: rename or delete one of them",
                **v,
            ),
        ),
        "stub left": (
            lines.stub_left,
            lambda v: _(
                "the stub's `raise NotImplementedError` is still there, and is reached:"
                " delete it, and end every case with `return`"
            ),
        ),
        "raise for return": (
            seen(r"\braise\b", "^TypeError: exceptions must derive"),
            lambda v: _("`raise` signals an error: write `return` to give a result"),
        ),
        "parameters": (
            lines.parameter_count,
            lambda v: _("the function must keep the parameters of the statement: `{header}`", **v),
        ),
        "formula without quotes": (lines.unquoted_text, _unquoted),
        "not assigned": (misplaced.not_assigned, _not_assigned),
        "ocaml shortcut": (lines.ocaml_shortcut, _shortcut),
        "ocaml name": (lines.ocaml_name, _ocaml_name),
        "ocaml module": (lines.ocaml_module, _ocaml_module),
        "ocaml Some": (seen(error="^NameError: name 'Some'"), _some),
        "ocaml block": (
            seen(r"^\s*(?P<found>begin|end|done);?\s*$", "^NameError"),
            lambda v: _(
                "`{found}` is OCaml: delete it, as the indentation marks a block in Python", **v
            ),
        ),
        "ocaml append": (
            seen(error="^TypeError: .* for @=?:"),
            lambda v: _("`@` is OCaml: in Python, `e1 + e2` joins two lists"),
        ),
        "ocaml concatenation": (
            seen(error=r"^TypeError: .* for \^=?: .*'str'"),
            lambda v: _("`^` is OCaml: in Python, `s1 + s2` joins two strings"),
        ),
        "ocaml arrow on a list": (
            seen(r"^\s*[\w.\[\]]+ *<-", "^TypeError: (?:bad operand type for unary -|'<' not)"),
            _arrow,
        ),
        "in place": (
            results.in_place,
            lambda v: _(
                "`{method}` works in place and returns None: call it on a line of its own,"
                " then use the variable that it changed",
                **v,
            ),
        ),
        "print for return": (
            results.printed,
            lambda v: _("`print` only shows the value: write `return` to give it back"),
        ),
        "last expression": (
            results.last_expression,
            lambda v: _(
                "this value is computed, then lost: unlike OCaml, Python needs `return` before it"
            ),
        ),
        "no return": (
            results.no_return,
            lambda v: _("`{name}` never returns a value: end it with `return` and its result", **v),
        ),
        "tail without a star": (
            recursion.tail_without_star,
            lambda v: _(
                "`[{head}, {tail}]` matches only lists of two elements: for OCaml's"
                " `{head}::{tail}`, write `[{head}, *{tail}]`",
                **v,
            ),
        ),
        "end reached": (
            results.end_reached,
            lambda v: _(
                "on this call, `{name}` reaches its end and meets no `return`: add one for"
                " the case that is left",
                **v,
            ),
        ),
        "None returned": (
            results.none_returned,
            lambda v: _(
                "`{name}` gave None: see that every case ends with `return`, and that what"
                " follows it has a value",
                **v,
            ),
        ),
        "misspelt name": (
            lines.misspelt_use,
            lambda v: _("`{found}` is not defined: did you mean `{name}`?", **v),
        ),
        "unknown name": (
            seen(error=lines.UNDEFINED),
            lambda v: _(
                "`{name}` has no value here: check its spelling, and define or import it"
                " before it is used",
                **v,
            ),
        ),
        "unset variable": (
            seen(error=r"^(?:UnboundLocal|Name)Error: .*variable '(?P<name>\w+)'"),
            lambda v: _(
                "`{name}` is read before this function gives it a value: set it first or,"
                " if it belongs to the function around, declare `nonlocal {name}`",
                **v,
            ),
        ),
        "arguments": (
            seen(
                error=r"^TypeError: (?:\S+\.)??(?P<name>\w+)(?:\.__init__)?"
                r"\(\) (?:missing \d+ req|takes .*given)"
            ),
            lambda v: _(
                "`{name}` is called with the wrong number of arguments: give one for each"
                " parameter, all in one pair of brackets",
                **v,
            ),
        ),
        "value for a class": (
            seen(error=r"^TypeError: isinstance\(\) arg 2"),
            lambda v: _(
                "the second argument of `isinstance` is a class: its name, with no brackets"
            ),
        ),
        "fields of a constructor": (
            either(
                lines.fields(r"^TypeError: (?P<name>\w+)\(\) accepts \d+ positional sub"),
                lines.fields(r"^AttributeError: '(?P<name>\w+)' object has no attribute"),
                lines.fields(r"^TypeError: '(?P<name>\w+)' object is not (?:subscript|iterable)"),
            ),
            lambda v: _(
                "this value is `{call}`, with just the fields shown: test which constructor you"
                " have, and take it apart, with `case {call}:`",
                **v,
            ),
        ),
        "function as a value": (
            seen(
                error="^(?:Type|Attribute)Error: .*'(?:function|method|builtin_function_or_method)'"
            ),
            lambda v: _(
                "a function is used here without being called: put round brackets after its"
                " name, with its arguments"
            ),
        ),
        "values run together": (lines.run_together, _comma),
        "number called": (
            seen(error="^TypeError: '(?:int|float)' object is not callable"),
            lambda v: _(
                "a number is called like a function: a product needs its `*`, and a variable must"
                " not take a function's name"
            ),
        ),
        "not a function": (
            seen(error=r"^TypeError: '(?P<kind>\w+)' object is not callable"),
            lambda v: _(
                "a value of type `{kind}` is called like a function: an index goes in"
                " square brackets, and a variable must not take a function's name",
                **v,
            ),
        ),
        "None used": (
            seen(error="^(?:Type|Attribute)Error: .*NoneType"),
            lambda v: _(
                "a value is None here: find where it comes from, and test it with `is None`"
                " if it may be"
            ),
        ),
        "float index": (
            seen(error="^TypeError: (?:.*indices must be .*float|'float' object cannot be interp)"),
            lambda v: _(
                "an integer is needed here, not a float: `/` always gives a float, and `//`"
                " divides integers"
            ),
        ),
        "range of a list": (
            seen(r"\brange\(", "^TypeError: '(?:list|set|tuple|str)' object cannot be interp"),
            lambda v: _("`range` takes an integer: to go through the elements, write `for x in e`"),
        ),
        "element as an index": (
            seen(error=r"^TypeError: \w+ indices must be integers.* not '?(?P<kind>\w+)"),
            lambda v: _(
                "an index is an integer, not a value of type `{kind}`; in `for x in e`, `x` is"
                " already the element",
                **v,
            ),
        ),
        "list plus element": (
            seen(error=r"^TypeError: (?:can only concatenate list|.* for \+=?: '\w+' and 'list')"),
            lambda v: _("`+` joins a list to a list only: to add one element, write `e + [x]`"),
        ),
        "mixed types": (
            seen(error="^TypeError: (?:unsupported operand|can only concat|'..?' not supported)"),
            lambda v: _(
                "this operation does not apply to values of these types: check what each side holds"
            ),
        ),
        "unpacking": (
            seen(error="^(?:ValueError: .* values to unpack|TypeError: cannot unpack)"),
            lambda v: _(
                "the value does not have as many parts as there are names for them: check its shape"
            ),
        ),
        "not a collection": (
            seen(
                error=r"^TypeError: .*'(?!type')(?P<kind>\w+)' (?:object )?"
                r"(?:is not (?:iterable|a container)|has no len)"
            ),
            lambda v: _(
                "a value of type `{kind}` is used as a list: write `[x]` for a list of one"
                " element, and `range(n)` to count",
                **v,
            ),
        ),
        "no index": (
            seen(error=r"^TypeError: '(?P<kind>\w+)' object is not subscriptable"),
            lambda v: _(
                "a value of type `{kind}` takes no index: check what stands before the"
                " square brackets",
                **v,
            ),
        ),
        "unhashable": (
            seen(error=r"^TypeError: .*unhashable type: '(?P<kind>\w+)'"),
            lambda v: _(
                "a value of type `{kind}` cannot be in a set, nor be a key: use a tuple or"
                " a frozenset",
                **v,
            ),
        ),
        "immutable": (
            seen(error="^FrozenInstanceError|^TypeError: '(?:tuple|str)' .* item assignment"),
            lambda v: _("this value cannot be changed: build a new one"),
        ),
        "attribute": (
            seen(error=r"^AttributeError: '(?P<kind>\w+)' object has no attribute '(?P<name>\w+)'"),
            lambda v: _(
                "a value of type `{kind}` has no `.{name}`: check the spelling, and what"
                " stands before the dot",
                **v,
            ),
        ),
        "index": (
            seen(error="^IndexError: .*(?:out of range|empty)"),
            lambda v: _(
                "there is no element at this place: indexes go from 0 to the length minus"
                " 1, and an empty list has none"
            ),
        ),
        "key": (
            seen(error="^KeyError"),
            lambda v: _(
                "this key is not in the dictionary or the set: test that it is there first"
            ),
        ),
        "absent element": (
            seen(error="^ValueError: .*not in list"),
            lambda v: _("the element is not in the list: test that it is there first"),
        ),
        "empty maximum": (
            seen(error=r"^ValueError: (?P<name>min|max)\(\) .*empty"),
            lambda v: _("`{name}` is given no element at all: treat the empty case apart", **v),
        ),
        "zero": (
            seen(error="^ZeroDivisionError"),
            lambda v: _("this divides by zero: treat that case apart"),
        ),
        "changed in a loop": (
            seen(error="^RuntimeError: .*during iteration"),
            lambda v: _(
                "the loop changes what it goes through: go through a copy, such as `list(e)`"
            ),
        ),
        "module": (
            seen(error=r"^ModuleNotFoundError: No module named '(?P<name>[\w.]+)'"),
            lambda v: _(
                "`{name}` cannot be imported, as this file is graded alone: check the spelling,"
                " or copy what you need into this file",
                **v,
            ),
        ),
        "assertion": (
            seen(r"\bassert\b", "^AssertionError"),
            lambda v: _(
                "the condition of this `assert` is false: see which of it or the code is wrong"
            ),
        ),
        "input": (
            seen(error="^EOFError"),
            lambda v: _(
                "it calls input(), and nobody is there to type: use the parameters instead"
            ),
        ),
        "exit": (
            seen(error="^SystemExit"),
            lambda v: _(
                "it calls exit(), which ends the whole program: leave a function with `return`"
            ),
        ),
    },
    # The answer failed, and its text alone shows a slip. These tell nothing of the case.
    "written": {
        "ocaml arrow": (written.arrow, _arrow),
        "double equals": (
            written.idle_comparison,
            lambda v: _(
                "`==` compares, and the result is lost here: write `=` to give a value, or"
                " `return` to give the result back"
            ),
        ),
        "method not called": (
            written.not_called,
            lambda v: _(
                "`{name}` is named, but not called: write `{name}(...)`, with brackets", **v
            ),
        ),
        "value thrown away": (
            written.thrown_away,
            lambda v: _(
                "this makes a new value, and keeps it nowhere: put `x = ` or `return` before it"
            ),
        ),
        "power": (written.power, _power),
        "bare constructor in a pattern": (written.bare_pattern, _bare_case),
        "compared to a class": (
            written.compared_to_class,
            lambda v: _(
                "a value never equals the class `{name}`: to test its constructor, write"
                " `isinstance(x, {name})` or `case {call}:`",
                **v,
            ),
        ),
        "bare constructor": (
            written.bare_constructor,
            lambda v: _(
                "`{name}` alone is the class, not a value: unlike OCaml, Python needs the"
                " brackets of `{call}`",
                **v,
            ),
        ),
        "plus after equals": (
            written.plus_after_equals,
            lambda v: _("`=+` replaces the value: to add to it, write `+=`"),
        ),
        "alias": (
            written.alias,
            lambda v: _(
                "`{name} = {other}` makes no copy, so changing `{name}` changes `{other}`: for a"
                " list, write `{name} = list({other})`",
                **v,
            ),
        ),
        "no base case": (
            recursion.no_base_case,
            lambda v: _(
                "`{name}` calls itself every time: start with a case that returns at once", **v
            ),
        ),
        "same arguments": (
            recursion.same_arguments,
            lambda v: _(
                "`{name}` calls itself on the same arguments, so it never ends: give it"
                " smaller ones",
                **v,
            ),
        ),
        "return in the first turn": (
            written.first_turn,
            lambda v: _(
                "the loop of line {loop} always returns in its first turn: move this"
                " `return` after the loop",
                **v,
            ),
        ),
    },
    # A formula that the examples cannot judge, as that would give it away. For the kit alone.
    "formula": {
        "power in a formula": (written.power, _power),
        "constant formula": (
            written.constant,
            lambda v: _(
                "this gives the same number for all sizes: write a formula in {names}", **v
            ),
        ),
    },
}
