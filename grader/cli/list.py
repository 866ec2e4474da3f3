"""`grade list`."""

from __future__ import annotations

import argparse

from grader.cli.common import options as shared
from grader.cli.common.console import screen
from grader.i18n import _
from grader.kit.folder import own_kit
from grader.kit.following import follow
from grader.kit.terminal import listing
from grader.sandbox.launch import open_sandbox
from grader.sandbox.signals import leave_on_termination


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = _("Show every question with its state.")
    shared.add_question(parser)
    shared.add_isolation(parser)


def main(options: argparse.Namespace) -> int:
    leave_on_termination()
    kit = own_kit(options.course, options.lang)
    with open_sandbox(options.isolation == "process") as sandbox:
        progress = follow(kit, kit.select(options.question), sandbox)
    print(listing(progress, screen()))
    return 0
