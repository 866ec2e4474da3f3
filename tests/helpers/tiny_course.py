"""A course of three questions with small limits, so that meeting one is quick."""

from textwrap import dedent, indent

LIMITS = {
    "time": 0.3,
    "statement": 0.2,
    "memory": 100,
    "output": 50,
    "size": 5000,
    "depth": 10,
    "recursion": 300,
    "file": 5000,
}
QUESTIONS = """
format: 1
title: Tiny
limits: LIMITS
questions:
  - {id: "1", name: mirror, type: int list -> int list, points: 1,
     examples: [{args: [[1, 2]], expect: [2, 1]}]}
  - {id: "2", name: double, type: int -> int, points: 1, examples: [{args: [2], expect: 4}]}
  - {id: "3", name: shout, type: string -> string, points: 1, examples: [{args: [a], expect: A}]}
"""
CASES = """
format: 1
mirror: [{group: lists, points: 1, cases: [[[]], [[3, 1, 2]]]}]
double: [{group: numbers, points: 1, cases: [[0], [7]]}]
shout: [{group: words, points: 1, cases: [[ab], [c]]}]
"""
RIGHT = {"mirror": "return x[::-1]", "double": "return 2 * x", "shout": "return x.upper()"}


def answers(top="", **bodies):
    """A submission that is right, but for these bodies. Each parameter is called x."""
    functions = [
        f"def {name}(x):\n{indent(dedent(body).strip(), '    ')}\n"
        for name, body in {**RIGHT, **bodies}.items()
    ]
    return "\n".join(["import os, sys, time", dedent(top), *functions])


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def write_course(folder, **limits):
    blanks = [f"def {name}(x):\n    raise NotImplementedError\n" for name in RIGHT]
    write(folder / "exercises/tiny.py", "\n".join(blanks))
    write(folder / "exercises/tiny.yaml", QUESTIONS.replace("LIMITS", str({**LIMITS, **limits})))
    write(folder / "solutions/tiny.py", answers())
    write(folder / "solutions/tiny.yaml", CASES)
    return folder
