"""Results to merge marks into, with no grading: 2 automatic points, and a proof of 3."""

from grader.judge.results import QuestionResult, Report, SheetResult, SubmissionResult


def student(name, number="", proof="By induction on ε-paths.", score=2):
    questions = (
        QuestionResult("7", "union", "passed" if score == 2 else "wrong", score, 2),
        QuestionResult("10.2.1", "preuve", "manual", 0, 3, code=proof, manual=True),
    )
    sheets = (SheetResult("dm", questions, file="dm.py"),)
    return SubmissionResult(name, sheets, id=number, platform="moodle" if number else "")


def report_of(*rows, **fields):
    return Report(rows, 0, "digest", "process", **fields)
