"""All the words of the page. It fills in the {placeholders} itself."""

from __future__ import annotations

from grader.i18n import _


def page_texts() -> dict[str, str]:
    name, n, total, file = "{name}", "{n}", "{total}", "{file}"
    return {
        "sheet": _("Sheet"),
        "questions": _("Questions"),
        "intro": _("Introduction"),
        "statement": _("Statement"),
        "earlier": _("Definitions and figures given earlier"),
        "start": _("Go to the first question"),
        "skip": _("Go to the editor"),
        "editor": _("Your code. Escape, then Tab, leaves the editor."),
        "keys": _(
            "Ctrl+Enter checks. Escape, then Tab, leaves the editor."
            " Alt+PageDown and Alt+PageUp change question."
        ),
        "check": _("Check"),
        "check_key": _("Ctrl+Enter"),
        "check_all": _("Check all"),
        "hint": _("Hint"),
        "hint_title": _("Hint {n} of {total}", n=n, total=total),
        "previous": _("Previous question"),
        "next": _("Next question"),
        "whole": _("Whole file"),
        "reset": _("Reset"),
        "open": _("Open…"),
        "download": _("Download"),
        "versions": _("Earlier versions"),
        "no_versions": _("Nothing has been replaced yet."),
        "restore": _("Restore"),
        "undo": _("Undo"),
        "close": _("Close"),
        "try": _("Try a call"),
        "run": _("Run"),
        "result": _("Result"),
        "printed": _("What your code printed"),
        "folded": _("statement"),
        "line": _("line {n}", n=n),
        "count": _("{n} of {total} done", n=n, total=total),
        "blank": _("to do"),
        "wrong": _("to mend"),
        "done": _("done"),
        "waiting": _("cannot be checked here"),
        "edited": _("changed since its check"),
        "checking": _("Checking…"),
        "public": _("Only the public examples are run here: hidden cases may still fail."),
        "all_done": _("Well done: nothing is left to do here."),
        "hand_in": _("Download {file} and hand it in.", file=file),
        "loading": _("Loading Python: {n}%", n=n),
        "starting": _("Starting Python…"),
        "ready": _("Python is ready"),
        "restarted": _(
            "Python had to be restarted while checking {name}. Your work is safe.", name=name
        ),
        "shallow": _("A browser allows fewer nested calls than Python on a computer."),
        "no_python": _(
            "Python could not be loaded. Check the connection, then try again. You can still"
            " write and download your work."
        ),
        "no_editor": _("The editor could not be loaded. Check the connection, then try again."),
        "retry": _("Try again"),
        "broken": _("The checker broke down. Your work is safe. Show this to your teacher:"),
        "saved": _("Saved in this browser"),
        "unsaved": _("Not saved"),
        "cannot_save": _("This browser cannot save your work. Download it before you leave."),
        "other_tab": _("Another tab had changed this file too. Its version is kept."),
        "rewriting": _("Your file will change as soon as Python is ready…"),
        "kept_here": _("Saving failed: the old version is lost when this page is closed."),
        "download_old": _("Download the old version"),
        "no_place": _("Your file has no {name} yet, so the editor shows all of it.", name=name),
        "was_edited": _(
            "That change removed lines that another question shows too. See “Earlier versions”."
        ),
        "was_reset": _("The answer to {name} is blank again. Your version is kept.", name=name),
        "was_opened": _("{file} is open. The file that it replaces is kept.", file=file),
        "was_renewed": _("Your teacher has updated this sheet. Your answers are kept."),
        "was_restored": _("That version is back. The one that it replaces is kept."),
        "before_reset": _("Before {name} was reset", name=name),
        "before_open": _("Before {file} was opened", file=file),
        "before_renew": _("Before the sheet was updated"),
        "before_edit": _("Before lines of another question were replaced"),
        "before_restore": _("Before a version was restored"),
        "from_tab": _("From another tab"),
        "needs_script": _("This page needs JavaScript."),
        "needs_server": _(
            "This page must be opened from a web address, not as a file. Publish its folder, or"
            " run `python -m http.server` in it and open http://localhost:8000."
        ),
        "not_loaded": _("The page could not be loaded. Check the connection, then reload it."),
    }
