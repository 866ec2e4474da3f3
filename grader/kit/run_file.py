"""The file of a kit that a student opens and runs, with no terminal."""

from __future__ import annotations

import json
from pathlib import Path
from string import Template

from grader.i18n import _

NAMES = {"en": "check_my_work.py", "fr": "verifier_mon_travail.py"}
TEMPLATE = Path(__file__).parent / "templates" / "run_file.txt"


def run_file(lang: str) -> bytes:
    """It holds its own messages, since it must speak before any package is installed."""
    packages = {"yaml": "PyYAML", "psutil": "psutil"} | ({} if lang == "en" else {"polib": "polib"})
    text = Template(TEMPLATE.read_text(encoding="utf-8")).substitute(
        purpose=_(
            "Save your sheet, then run this file (F5) to check your work.\n\n"
            "There is nothing to read or to change here.\n"
        ),
        usage=_("Runs a command of the checker: check, hint, list or reset."),
        name=json.dumps(NAMES[lang]),
        packages=json.dumps(packages),
        texts=json.dumps(_texts(), ensure_ascii=False, indent=4),
    )
    return text.encode()


def pointer(lang: str) -> str:
    """The end of each sheet, for who presses Run there. Grading skips such a block."""
    advice = _("To check your work, run {file}, in the folder above.", file=NAMES[lang])
    shown = json.dumps(advice, ensure_ascii=False)
    return f'\n\nif __name__ == "__main__":\n    print({shown})\n'


def _texts() -> dict[str, str]:
    names = "{names}"  # filled in by the file
    paste = _("Copy this line into the console below, and press Enter:") + "\n    "
    return {
        "old": _("This is Python {version}: the checker needs 3.10 or later.", version="{version}"),
        "old thonny": _(
            "Install the latest Thonny, from thonny.org: it comes with its own Python."
        ),
        "old other": _("Install Python from python.org, then choose it in your editor's settings."),
        "lost": _(
            "The kit's other files are not beside this one. Extract the whole zip,\n"
            "then open this file from the extracted folder."
        ),
        "missing": _("The checker needs packages that are not installed: {names}.", names=names),
        "thonny": _(
            "In Thonny, open Tools > Manage packages..., then search for each and install it.\n"
            "Or copy this line into the console below, and press Enter:"
        )
        + "\n    !pip install {names}",
        "pyzo": paste + "pip install {names}",
        "spyder": paste + "%pip install {names}",
        "idle": paste
        + "import subprocess; print(subprocess.run({pip}, stdout=-1, stderr=-2, text=True).stdout)",
        "terminal": _("Type this in a terminal:") + "\n    {python} -m pip install {names}",
        "again": _("Then run this file again."),
        "console": _(
            'In the console below, type grade("hint") for a hint, grade("list") to see\n'
            "every question, or grade() to check again."
        ),
        "close": _("Press Enter to close."),
    }
