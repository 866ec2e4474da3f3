"""A student at the page, in Chromium."""

import json
import re
import shutil

import pytest
from support import ROOT, reference, run_grade, stub
from web import Tab, publish, serve_cdn

from grader.automata.subject import AUTOMATA
from grader.course import read_sheets
from grader.source import Program

pytestmark = pytest.mark.slow
CARDINAL = "def cardinal(e):\n    return sum(1 for _ in e)"
MARKUP = "<img src=x onerror=alert(1)>"


def all_but_python(name, data):
    """Its download never ends."""
    return None if name.endswith(".wasm") else data


def without_python(visit):
    serve_cdn(visit.context, all_but_python)


def test_a_sheet_from_the_first_question_to_full_marks_offline(visit, host, tmp_path):
    folder, address = host
    publish(folder / "salle 2" / "tp", "--offline", "--lang", "fr", "--sheet", "weis_leroy")
    asked = []
    visit.context.on("request", lambda request: asked.append(request.url))
    tab = visit("salle 2/tp/")
    tab.page.click("text=Aller à la première question")
    (sheet,) = read_sheets(ROOT, AUTOMATA, ["weis_leroy"])
    program, written = Program.read(reference(sheet.id)), set()
    for question in sheet.questions:
        tab.page.wait_for_selector(f"#statement h3:has-text('Question {question.id}')")
        needed = [s for s in program.reach(question.names)[0] if s not in written]
        own = [s for s in needed if not any(s.binds & given.binds for given in sheet.given)]
        written.update(needed)
        tab.write("\n\n".join(each.text for each in own))
        assert tab.check().startswith(f"✓ {question.name}")
        tab.page.click("#result .link")
    assert "Téléchargez weis_leroy.py et rendez-le" in tab.result()
    name, data = tab.download()
    (tmp_path / name).write_bytes(data)
    (marked,) = json.loads(run_grade(tmp_path / name, "--format", "json").stdout)["submissions"]
    assert marked["score"] == marked["max_score"] > 0
    assert [url for url in asked if not url.removeprefix("blob:").startswith(address)] == []


def test_feedback_output_and_pictures(tab):
    tab.write(f"def cardinal(e):\n    print('{MARKUP}')\n    return e.size")
    told = tab.check()
    assert MARKUP in told
    assert tab.page.locator("#result img").count() == 0
    number = tab.page.locator(".CodeMirror-code .CodeMirror-linenumber").last.inner_text()
    assert re.search(rf"{number}\W+return e\.size", told)
    assert tab.states()["cardinal"] == "wrong"
    assert tab.run(f"'{MARKUP}'").endswith(f"'{MARKUP}'\n")
    tab.go("dm/1")
    tab.write('expression_figure1 = "bb"')
    tab.check()
    assert tab.page.get_attribute("#result img", "alt").count("-b->") == 2
    assert tab.page.evaluate("document.querySelector('#result img').decode().then(() => true)")


def test_a_reset_and_an_opened_file_keep_what_they_replace(tab):
    tab.write("def cardinal(e):\n    return e.size")
    tab.go("dm/1")
    tab.write('expression_figure1 = "bb"')
    before = tab.download()[1]
    tab.page.click("#reset")
    tab.page.wait_for_selector("#notice-replaced:has-text('blank again')")
    assert tab.code() == "expression_figure1 = ..."
    tab.open("dm (1).py", f"# été\r\n{stub('dm')}".encode("utf-16"))
    assert tab.download() == ("dm.py", f"# été\n{stub('dm')}".encode())
    tab.page.click("#notice-replaced >> text=Undo")
    assert b"return e.size" in tab.download()[1]
    later = Tab(tab.page.context, "about:blank")
    serve_cdn(later.page, all_but_python)
    later.page.goto(tab.page.url)
    later.page.click("#versions")
    later.page.click("#kept li:has-text('was reset') >> text=Restore")
    assert later.download()[1] == before
    later.page.close()


def test_an_edit_that_replaces_other_answers_keeps_them(tab):
    tab.write(CARDINAL)
    assert tab.check().startswith("✓ cardinal")
    tab.go("dm/1")
    before = tab.download()[1]
    tab.page.check("#whole")
    tab.write('expression_figure1 = "bb"')
    tab.page.uncheck("#whole")
    assert "another question" in tab.text("#notice-replaced")
    tab.page.click("#versions")
    tab.page.locator("#kept li:has-text('another question') >> text=Restore").first.click()
    assert tab.download()[1] == before


def test_a_paste_over_the_helper_of_the_next_question_keeps_it(tab):
    helped = stub("dm").replace("def union(", "def aux(e):\n    return e\n\ndef union(")
    tab.open("helped.py", helped.encode())
    tab.go("dm/6.2")
    tab.write('complexite_egalite = "O(n * m)"')
    tab.page.click("#versions")
    tab.page.locator("#kept li:has-text('another question') >> text=Restore").first.click()
    assert tab.download()[1].decode() == helped


def test_a_check_waits_for_the_file_that_is_being_opened(tab):
    tab.give(kind="run", sheet="dm", text="", line="import time; time.sleep(1)")
    tab.choose("late.py", reference("dm").encode())
    tab.page.wait_for_selector("#notice-replaced >> text=/will change|late.py/")
    assert tab.check().startswith("✓ cardinal")


def test_a_file_of_another_sheet_leaves_this_one_alone(tab):
    tab.write(CARDINAL)
    tab.open("mine.py", reference("glushkov").encode())
    assert tab.download() == ("glushkov.py", reference("glushkov").encode())
    tab.page.select_option("#sheet", "dm")
    assert CARDINAL in tab.download()[1].decode()


def test_a_full_storage_drops_old_versions_first_and_never_hides_a_loss(tab):
    fill = """() => { for (let size = 2 ** 22, at = 0; size; ) {
        try { localStorage["other" + at++] = "x".repeat(size) } catch { size >>= 1 } } }"""
    for number in range(2):
        tab.open(f"{number}.py", f"{stub('dm')}# {number}".encode())
    try:
        tab.page.evaluate(fill)
        tab.write(CARDINAL + " # and more" * 100)
        assert tab.text("#saved") == "Saved in this browser"
        tab.page.evaluate("delete localStorage['automates:/course/dm:versions']")
        tab.page.evaluate(fill.replace("other", "another"))
        tab.page.click("#reset")
        with tab.page.expect_download() as started:
            tab.page.click("text=Download the old version")
        assert CARDINAL in started.value.path().read_text(encoding="utf-8")
    finally:
        tab.page.evaluate("localStorage.clear()")


def test_code_that_hangs_or_kills_python_costs_its_own_question_alone(tab):
    endless = "\ndef egalite(e1, e2):\n    while True: pass\n"
    hang = "\ndef prefixe(q, x, e):\n    return sum(range(10**9, 10**18))\n"
    death = "\ndef decompose(u):\n    return list(decompose(u) for _ in [0])\n"
    greedy = "\ndef intersection(e1, e2):\n    return [0] * 200_000_000\n"
    tab.open("dm.py", (reference("dm") + endless + death + greedy).encode())
    tab.go("dm/10.4")
    tab.write(hang)  # not in the opened file, whose own check would wait for it too
    tab.go("dm/3.1")
    tab.page.click("#check-all")
    tab.go("dm/4.1")  # the page answers meanwhile
    tab.go("dm/3.1")
    told = tab.result()
    assert re.search(r"egalite — limit\s+line \d+\s+.*endless loop", told)
    assert re.search(r"prefixe — limit\s+line \d+\s+it was still running after 3 s", told)
    assert re.search(r"decompose — limit\s+line \d+\s+runaway recursion", told)
    assert re.search(r"intersection — limit\s+line \d+\s+it used more than 512 MB", told)
    assert "Python had to be restarted" in told
    assert tab.states()["appartient"] == tab.states()["majorant_composition"] == "done"
    tab.run("import builtins, json; builtins.len = json.loads = None")
    assert tab.check().startswith("✓ cardinal")


def test_reading_and_writing_by_keyboard_while_python_loads(visit):
    without_python(visit)
    tab = visit("course/#dm/3.1")
    assert tab.code().endswith("raise NotImplementedError")
    assert "number of elements" in tab.text("#statement")
    tab.page.wait_for_selector("#python:text-matches('Loading Python: [1-9]')")
    keys = tab.page.keyboard
    for key in [
        "Tab",
        "Enter",
        "Shift+Home",
        "Backspace",
        "Backspace",
        "Tab",
        "x",
        "Escape",
        "Tab",
    ]:
        keys.press(key)
    assert tab.code().endswith('"""\n    x')
    assert tab.page.evaluate("document.activeElement.id") == "check"
    for key in ["Tab", "Tab", "Enter"]:
        keys.press(key)
    assert tab.text(".hint").startswith("Hint 1 of")
    keys.press("Alt+PageDown")
    assert tab.code() == "complexite_cardinal = ..."
    for width, height in [(1024, 600), (768, 1024), (390, 800)]:
        tab.page.set_viewport_size({"width": width, "height": height})
        assert tab.page.evaluate("document.documentElement.scrollWidth") <= width


def test_work_survives_a_reload_a_second_tab_and_a_second_site(visit, host):
    without_python(visit)
    shutil.copytree(host[0] / "course", host[0] / "other", dirs_exist_ok=True)
    first, second = visit("course/#dm/3.1"), visit("course/index.html#dm/5")
    first.write(CARDINAL)
    second.page.wait_for_selector("nav a.edited")
    second.write("ajout = 1\n\n")
    first.page.reload()
    assert first.code() == CARDINAL
    first.go("dm/6.1")
    assert first.code().startswith("def egalite(")
    both = first.download()[1].decode()
    assert CARDINAL in both
    assert "ajout = 1" in both
    assert visit("other/#dm").download()[1].decode() == stub("dm")
    # A tab is not told of its own writes: this is one that it slept through.
    first.page.evaluate("localStorage['automates:/course/dm:file'] = '{\"text\": \"missed\"}'")
    first.write("egalite = 2")
    assert "Another tab" in first.text("#notices")
    first.page.click("#versions")
    first.page.click("#kept >> text=Restore")
    assert first.download()[1] == b"missed"


def test_work_survives_a_site_with_more_questions(visit, host, tmp_path):
    def publish_questions(listed):
        assignment = tmp_path / "assignment.yaml"
        assignment.write_text(f"format: 1\nsheets:\n  dm:\n    questions: {listed}\n")
        publish(host[0] / "week", "--assignment", assignment)

    publish_questions("[cardinal]")
    without_python(visit)
    tab = visit("week/#dm/3.1")
    tab.write(CARDINAL)
    tab.page.close()
    publish_questions("[expression_figure1, cardinal, appartient]")
    serve_cdn(visit.context)
    tab = visit("week/")
    tab.page.wait_for_selector("text=has updated this sheet")
    assert tab.code() == CARDINAL
    tab.check_all()
    assert tab.states() == {
        "expression_figure1": "blank",
        "cardinal": "done",
        "appartient": "blank",
    }
    tab.go("dm/4.1")
    assert tab.code().startswith("def appartient(")


def test_an_erased_answer_comes_back_after_a_look_at_another_question(visit):
    without_python(visit)
    tab = visit("course/#dm/3.1")
    tab.write(CARDINAL)
    tab.page.keyboard.press("Control+a")
    tab.page.keyboard.press("Delete")
    tab.go("dm/5")
    tab.go("dm/3.1")
    tab.page.click(".CodeMirror")
    tab.page.keyboard.press("Control+z")
    assert tab.code() == CARDINAL
    tab.page.click("#reset")
    assert "as soon as Python is ready" in tab.text("#notices")


def test_a_cached_page_gives_way_to_the_published_one(browser, host):
    """With no request intercepted, as that turns the cache off."""
    with browser.new_context() as context:
        for sheet in ("dm", "glushkov"):
            publish(host[0] / "cached", "--sheet", sheet)
            page = context.new_page()
            page.goto(f"{host[1]}/cached/")
            page.wait_for_selector(f"nav a[href='#{sheet}']")
            page.wait_for_selector("text=The editor could not be loaded")


def test_a_browser_that_cannot_save_says_so(visit):
    without_python(visit)
    visit.context.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    tab = visit("course/#dm/3.1")
    tab.write(CARDINAL)
    assert "cannot save your work" in tab.text("#notices")
    assert CARDINAL in tab.download()[1].decode()


def test_a_library_that_is_not_the_pinned_one_is_not_run(visit):
    serve_cdn(visit.context, lambda name, data: data + b"\n" * name.endswith("pyodide.mjs"))
    tab = visit("course/#dm/3.1")
    tab.page.wait_for_selector("text=Python could not be loaded")
    assert tab.page.workers == []


def test_opened_as_a_file_it_says_what_to_do(visit, host):
    assert "python -m http.server" in visit((host[0] / "course/index.html").as_uri()).text("body")
