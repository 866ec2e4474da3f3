"""Answers that a student gives in good faith, and what is said of them."""

from support import reference

from grader.automata.notation import read_automaton


def test_the_empty_language_of_the_original_text_goes_to_the_teacher(grade):
    code = "def thompson_epsilon():\n    return Thompson(nfa_create(), nfa_create())\n"
    results = grade("weis_leroy", f"{reference('weis_leroy')}\n{code}")
    lost = {
        name: [item.kind for item in each.attention]
        for name, each in results.items()
        if each.status == "wrong" or each.attention
    }
    assert lost == {"thompson_epsilon": ["contested"]}


def test_a_new_state_that_is_terminal_is_called_so(grade):
    code = "def nfa_create():\n    return NfaState([], [], True, 1)\n"
    stub = reference("weis_leroy").split("def nfa_create")[0]
    assert "terminal" in grade("weis_leroy", stub + code)["nfa_create"].feedback


def test_epsilon_written_as_a_letter_gets_advice(grade):
    code = "afn_exercice_3 = Afn({0, 1}, 0, {1}, {(0, 'ε'): {1}})\n"
    assert "is read as a letter" in grade("langages", code)["afn_exercice_3"].feedback


def test_french_feedback_can_be_drawn():
    french, english = "0 -a-> 1, initial 1, final 0", "0 -a-> 1, start 1, accept 0"
    assert vars(read_automaton(french)) == vars(read_automaton(english))
