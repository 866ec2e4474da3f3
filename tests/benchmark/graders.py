"""Times whole `grade` processes, confined as usual, beside the other ways to grade."""

import shutil
import subprocess
import sys
from contextlib import suppress
from functools import cache, partial
from itertools import product
from pathlib import Path

import psutil
from classes import varied_class
from rivals import RUNNERS, Rivals
from support import ROOT, reference
from timing import aim, compare, medians, show

GRADE = Path(sys.executable).with_name("grade")
LOOP = "\n\ndef ajout(x, e):\n    while True:\n        pass\n"  # most later answers call it
CLASSES = {"right": 1, "mixed": None}  # the students' ability
rivals_of = cache(Rivals)


def quietly(*command, **options):
    subprocess.run(list(map(str, command)), check=True, stdout=subprocess.DEVNULL, **options)


def grade(path, jobs):
    quietly(GRADE, path, "--require-sandbox", "--jobs", jobs)


def write_class(folder, sheet_id, count, ability=None, looping=False, keep=lambda path: True):
    students, written = varied_class([sheet_id], 6 * count, 0, ability), 0
    for name, files in students.items():
        path = folder / name / f"{sheet_id}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        text = files[sheet_id] + LOOP * looping
        path.write_text(text, encoding="utf-8")
        if not keep(path):
            shutil.rmtree(path.parent)
        elif (written := written + 1) == count:
            return folder
    raise AssertionError("too few files were kept")


def sheets(options):
    return options.sheet or ["dm", "weis_leroy"]


def measure_class(options):
    for sheet_id, (kind, ability) in product(sheets(options), CLASSES.items()):
        rivals, jobs = rivals_of(sheet_id, options.folder), options.jobs
        folder = options.folder / f"{sheet_id} {kind}"
        keep = partial(rivals.can_finish, only_right=kind == "right")
        write_class(folder, sheet_id, options.students, ability, keep=keep)
        paths = sorted(folder.glob("*/*.py"))
        actions = {
            "grade": partial(grade, folder, jobs),
            "grade, one job": partial(grade, folder, 1),
            **{runner: partial(rivals.run_all, runner, paths, jobs) for runner in RUNNERS},
            "floor": partial(rivals.floor, paths, jobs),
            "floor, spared": partial(rivals.floor, paths, jobs, rivals.spared_cases()),
        }
        calls = f"up to {rivals.calls} calls each"
        title = f"{sheet_id}: {len(paths)} {kind} submissions, {calls}, {jobs} jobs"
        times = medians(actions, options.repeats)
        compare(title, times)
        aim("times the floor", times["grade"] / times["floor"], 1.5)
        aim("times unittest", times["grade"] / times["unittest"], 1)


def measure_single(options):
    repeats = 7 * options.repeats
    for sheet_id in sheets(options):
        rivals, path = rivals_of(sheet_id, options.folder), ROOT / "solutions" / f"{sheet_id}.py"
        actions = {"grade": partial(grade, path, 1)}
        actions |= {runner: partial(rivals.run, runner, path) for runner in RUNNERS}
        times = medians(actions, repeats)
        compare(f"{sheet_id}: one right submission", times)
        if sheet_id == "dm":
            aim("times pytest", times["grade"] / times["pytest"], 1)
    kit = options.folder / "kit"
    quietly(GRADE, "handout", kit, stderr=subprocess.DEVNULL)
    (kit / "exercises" / "dm.py").write_text(reference("dm"), encoding="utf-8")
    actions = {
        "bare Python": partial(quietly, sys.executable, "-c", "pass"),
        "grade check union": partial(quietly, GRADE, "check", "union", cwd=kit),
    }
    compare("A student's check", medians(actions, repeats))


def peak_megabytes(folder, jobs):
    """The most memory that the judge's processes hold together, shared pages counted once."""
    command, peak = [GRADE, folder, "--jobs", str(jobs)], 0
    judge = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while judge.poll() is None:
        with suppress(psutil.Error):
            family = [judge, *(each for each in judge.children() if "-S" not in each.cmdline())]
            peak = max(peak, sum(each.memory_full_info().pss for each in family))
            judge.wait(0.1)
    return peak / 2**20


def measure_scale(options):
    sizes = options.students, 10 * options.students
    folders = {n: write_class(options.folder / f"scale {n}", "dm", n) for n in sizes}
    times = medians({n: partial(grade, folders[n], options.jobs) for n in sizes}, options.repeats)
    rows = [
        [n, times[n], times[n] / times[sizes[0]], peak_megabytes(folders[n], options.jobs)]
        for n in sizes
    ]
    show("dm: a larger class", ["submissions", "seconds", "ratio", "MB in the judge"], rows)
    aim("times the smaller class", rows[1][2], 11)
    aim("MB", rows[1][3], 300)


def measure_loops(options):
    actions = {}
    for name, looping in (("right", False), ("with a loop", True)):
        folder = write_class(options.folder / name, "dm", options.students, 1, looping)
        actions[name] = partial(grade, folder, options.jobs)
    times = medians(actions, options.repeats)
    compare("dm: each file has an endless loop", times)
    aim("times the right files", times["with a loop"] / times["right"], 2)
