"""`grade draw`, in the course and in a kit, and the conventions of its pictures."""

import re
from xml.etree import ElementTree

import pytest
import yaml
from pygraphviz import AGraph
from support import ROOT, reference, run_grade

from grader.automata import Automaton, automaton_of, parse, separating_word
from grader.automata.notation import read_automaton
from grader.automata.pictures import graphviz, offers
from grader.automata.pictures.graphviz import dot, svg
from grader.automata.pictures.transitions import table
from grader.automata.subject import AUTOMATA
from grader.cli import main
from grader.course import Question, read_sheets
from grader.reports.screen import Screen

FIGURE_1 = "(ab*|b)(ab)*"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def draw(tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder. Gives its exit code and all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("grader.cli.draw.leave_on_termination", lambda: None)

    def run(*words):
        code = main(["draw", *map(str, words)])
        return code, " ".join("".join(capsys.readouterr()).split())

    return run


@pytest.fixture
def answer(tmp_path):
    """Writes the reference with some definitions replaced, and gives the flag that names it."""

    def write(sheet_id, code):
        (tmp_path / "mine.py").write_text(f"{reference(sheet_id)}\n{code}\n", encoding="utf-8")
        return "--file", "mine.py"

    return write


def read_back(text):
    """The automaton that a reader sees in a DOT text, if no label has a range."""
    graph = AGraph(string=text)
    name = {node: node.attr["label"] for node in graph if node.attr["style"] != "invis"}
    initial, edges = [], []
    for edge in graph.edges():
        origin, target = edge[::-1] if edge.attr["dir"] == "back" else edge
        if origin not in name:
            initial.append(name[target])
            continue
        for letter in edge.attr["label"].split(","):
            edges.append((name[origin], None if letter == "ε" else letter, name[target]))
    accepting = [name[node] for node in name if node.attr["shape"] == "doublecircle"]
    return Automaton(list(name.values()), initial, accepting, edges)


def texts(image):
    return sorted(node.text for node in ElementTree.fromstring(image).iter(f"{SVG}text"))


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("words", "language"),
    [
        (["figure1"], FIGURE_1),
        (["(a|b)+c?"], "(a|b)+c?"),
        (["1 -a-> 2 -b-> 1, accept 2"], "a(ba)*"),
        (["expression_figure1"], FIGURE_1),
        (["etatsF"], FIGURE_1),
        (["dm", "14.4", "figure1"], FIGURE_1),
        (["semi", "[[0], [1], [[0, 1, 1]]]"], "b"),
        (["thompson", "(a|b)*c"], "(a|b)*c"),
        (["thompson_char", "1"], "1"),
        (["thompson_seq", "1 -a-> 2, accept 2", "1 -b-> 2, accept 2"], "ab"),
        (["determ", "figure1"], FIGURE_1),
        (["glushkov", "a*b"], "a*b"),
        (["glushkov", "determinise", "(a|b)*a"], "(a|b)*a"),
        (["afd_famille", "2"], "(a|b)*a(a|b)"),
        (["minimise", "figure1"], FIGURE_1),
        (["afd_minimal", "1+2?"], "1+2?"),
        (["expression_de", "figure1"], FIGURE_1),
    ],
)
def test_the_picture_has_the_language_asked_for(draw, tmp_path, words, language):
    assert draw(*words, "--output", "out.dot")[0] == 0
    drawn = read_back((tmp_path / "out.dot").read_text("utf-8"))
    assert separating_word(drawn, automaton_of(parse(language))) is None


def test_all_that_is_listed_has_arguments_to_be_drawn_with(draw):
    sheets, (code, listing) = read_sheets(ROOT, AUTOMATA), draw()
    assert code == 0
    for sheet in sheets:
        for name, subject in offers.offered(sheet).items():
            assert name in listing
            if isinstance(subject, Question):
                assert len(offers.arguments(sheets, subject, [])) == len(subject.parameters)


def test_a_parser_shows_its_expression_or_its_exception(draw):
    assert draw("analyse")[0] == 0
    assert "= a|b" in draw("analyse", "((a)|b)")[1]
    code, printed = draw("analyse", "(a")
    assert (code, "it raises ErreurSyntaxe(2)" in printed) == (1, True)


def test_figure_1_as_a_table_an_svg_and_a_png(draw, tmp_path):
    code, printed = draw("figure1")
    assert code == 0
    assert "state a b ε" in printed
    assert "-> 0 1 - 2 1 - 1 3 2 - 3 - 3 2 - 4 * 4 - - -" in printed
    assert texts((tmp_path / "figure1.svg").read_bytes()) == sorted("01234aabbεεε")
    assert draw("figure1", "--output", "new/f.PNG")[0] == 0
    assert (tmp_path / "new" / "f.PNG").read_bytes().startswith(b"\x89PNG")


def test_it_runs_from_left_to_right():
    graph = AGraph(string=dot(read_automaton("1 -a-> 2 -b-> 3 -c-> 1, 3 -d-> 4, accept 4")))
    graph.layout("dot")
    nodes = sorted(graph, key=lambda node: float(node.attr["pos"].split(",")[0]))
    assert [node.attr["label"] for node in nodes[1:]] == ["1", "2", "3", "4"]


def test_labels_are_merged_and_the_sink_is_left_out():
    letters = [chr(code) for code in range(256)]
    edges = [(1, c, 2 if c in "0123456789_" else 3) for c in letters]
    edges += [(2, c, 3 if c == "x" else 2) for c in letters] + [(3, c, 3) for c in letters]
    automaton = Automaton([1, 2, 3], [1], [2], edges)
    assert texts(svg(automaton)) == ["0-9,_", "1", "2", "Σ-{x}"]
    assert "sink left out: 3" in table(automaton, Screen(False, "utf-8"))


@pytest.mark.parametrize(
    ("letter", "shown"), [('"', '"'), ("&", "&"), ("<", "<"), ("\\", "\\\\"), ("\0", "\\x00")]
)
def test_any_letter_can_be_a_label(letter, shown):
    assert texts(svg(Automaton([1], [1], [1], [(1, letter, 1)]))) == sorted(["1", shown])


def test_without_the_extra_it_draws_all_but_png(draw, tmp_path, monkeypatch):
    monkeypatch.setattr(graphviz, "has_graphviz", lambda: False)
    for word in ("ab", "cd"):  # the second replaces the first
        code, printed = draw(word)
        assert (code, "pip install" in printed) == (0, False)
        assert set(word) <= set(texts((tmp_path / "expression.svg").read_bytes()))
    code, printed = draw("ab", "--output", "ab.png")
    assert (code, "pip install" in printed) == (2, True)
    assert draw("ab" * 30, "--output", "large.svg")[0] == 2
    assert draw("ab" * 30)[0] == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["expression.dot", "expression.svg"]


def test_a_large_automaton_is_cut_in_the_table_and_whole_in_dot(draw, tmp_path):
    code, printed = draw("ab" * 100)
    assert (code, "only the first 40 states of 201" in printed) == (0, True)
    assert len(read_back((tmp_path / "expression.dot").read_text("utf-8")).states) == 201


def test_it_replaces_its_own_pictures_only(draw, tmp_path):
    path = tmp_path / "expression.svg"
    assert draw("a")[0] == draw("b")[0] == 0
    assert "b" in texts(path.read_bytes())
    path.write_text("<svg>mine</svg>")
    assert draw("a")[0] == 2
    assert path.read_text() == "<svg>mine</svg>"


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["(a"], "never closed"),
        (["thomson", "a"], "did you mean `thompson`"),
        (["thompson(ab)"], "type `thompson`, a space"),
        (["dm", "thompson", "a"], "dm has no `thompson`"),
        (["glushkov", "first"], "`first` gives no automaton"),
        (["determinise", "a"], "`grade draw langages determinise`"),
        (["thompson_or", "a"], "thompson_or A1 A2"),
        (["thompson", "a+"], "without `+`"),
        (["thompson", "a" * 5000], "too large"),
        (["dfa_of_regexp", "€"], "code 0 to 255"),
        (["figure1", "a"], "no argument"),
        (["figure1", "--file", "mine.py"], "--file needs"),
        (["thompson", "a", "--file", "mine.py"], "no file mine.py"),
        (["a", "--output", "a.pdf"], ".svg, .png or .dot"),
    ],
)
def test_bad_usage_is_explained(draw, tmp_path, words, message):
    code, printed = draw(*words)
    assert code == 2
    assert message in printed
    assert not list(tmp_path.iterdir())


def test_an_answer_that_breaks_a_rule_is_drawn_with_the_names_of_the_message(
    draw, answer, tmp_path
):
    code = "def thompson_star(a):\n    add_eps_trans(a.final, a.initial)\n    return a"
    status, printed = draw("thompson_star", "a", *answer("weis_leroy", code))
    assert status == 1
    assert "a transition leaves the final state" in printed
    assert "s2 -ε-> s1" in printed
    assert texts((tmp_path / "thompson_star.svg").read_bytes()) == ["a", "s1", "s2", "ε"]


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("return 1 / 0", "ZeroDivisionError"),
        ("print('seen')", "printed seen"),
        ("return [0], ['x'], []", "where an integer is needed"),
        ("return [0, 0], [10**5000], []", "semi(a)"),
        ("import os; os._exit(0)", "crashed"),
    ],
)
def test_an_answer_with_no_automaton_gets_a_reason(draw, answer, tmp_path, body, message):
    code, printed = draw("semi", "a", *answer("dm", f"def semi(a):\n    {body}"))
    assert code == 1
    assert message in printed
    assert not (tmp_path / "semi.svg").exists()


@pytest.mark.slow
def test_a_kit_draws_the_students_own_answer(tmp_path):
    kit = tmp_path / "kit"
    assert run_grade("handout", kit, "--sheet", "glushkov").returncode == 0
    words = "draw", "glushkov", "ab", "--output", "out.dot"
    done = run_grade(*words, cwd=kit)
    assert (done.returncode, "not answered yet" in done.stdout) == (1, True)
    with (kit / "exercises" / "glushkov.py").open("a", encoding="utf-8") as file:
        file.write("def glushkov(r): return Afn({7}, 7, {7}, {(7, 'z'): {7}})\n")
    assert run_grade(*words, cwd=kit).returncode == 0
    assert read_back((kit / "out.dot").read_text("utf-8")).edges == [("7", "z", "7")]


def test_the_picture_of_the_docs_is_what_its_command_draws(draw, answer, tmp_path):
    page = (ROOT / "docs" / "drawing.md").read_text("utf-8")
    (expression,) = re.findall(r'^grade draw glushkov "(.*)" --output', page, re.MULTILINE)
    answers = yaml.safe_load((ROOT / "tests" / "answers" / "glushkov.yaml").read_text("utf-8"))
    wrong = answers["glushkov"]["wrong"]["overwrites a transition"]
    assert draw("glushkov", expression, *answer("glushkov", wrong))[0] == 0
    committed = (ROOT / "docs" / "wrong-glushkov.svg").read_bytes()
    assert texts((tmp_path / "glushkov.svg").read_bytes()) == texts(committed)
