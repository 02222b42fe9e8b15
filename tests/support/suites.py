"""Runs a Robot suite given as text in this process, and returns how it went."""

import io
import sys
import tempfile
import textwrap
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from unittest.mock import patch

from robot import run
from robot.api import ExecutionResult, ResultVisitor


@dataclass(frozen=True)
class Outcome:
    status: str
    message: str
    log: str


@dataclass(frozen=True)
class Run:
    """`run["Name"]` is a test's outcome. `errors` holds the run's warnings and errors."""

    tests: dict[str, Outcome]
    errors: list[str]
    output_xml: str
    console: str

    def __getitem__(self, name):
        return self.tests[name]

    @property
    def failures(self):
        """The message of each test that did not pass."""
        return {name: test.message for name, test in self.tests.items() if test.status != "PASS"}


class _Messages(ResultVisitor):
    def __init__(self, test):
        self.lines = []
        test.visit(self)

    def visit_message(self, message):
        self.lines.append(message.message)


def run_suite(text, *, card=None, variables=None, **options):
    """Run `text` on `card`, a card object, or else on the simulator.

    The library is imported unless the text does so. `options` are robot's, such as `loglevel`.
    """
    text = textwrap.dedent(text)
    if "Library    uicctest" not in text:
        text = f"*** Settings ***\nLibrary    uicctest\n{text}"
    holder = ModuleType("card_of_the_test")
    holder.Card = lambda: card
    chosen = {} if card is None else {"CARD": f"python:{holder.__name__}.Card"}
    console = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        suite, output = Path(folder, "suite.robot"), Path(folder, "output.xml")
        suite.write_text(text, encoding="utf-8")
        sys.modules[holder.__name__] = holder
        with patch("sys.__stderr__", console):
            run(
                suite,
                variable=[f"{k}:{v}" for k, v in {**chosen, **(variables or {})}.items()],
                **{"output": output, "log": None, "report": None, **options},
                stdout=console,
                stderr=console,
            )
        assert output.exists(), console.getvalue()
        result = ExecutionResult(output)
        return Run(
            {
                test.name: Outcome(test.status, test.message, "\n".join(_Messages(test).lines))
                for test in result.suite.all_tests
            },
            [error.message for error in result.errors],
            output.read_text(encoding="utf-8"),
            console.getvalue(),
        )


def run_steps(steps, **settings):
    """Run the lines of one test and return its outcome. `settings` are those of `run_suite`."""
    body = textwrap.indent(textwrap.dedent(steps), "    ")
    return run_suite(f"*** Test Cases ***\nTest\n{body}", **settings)["Test"]
