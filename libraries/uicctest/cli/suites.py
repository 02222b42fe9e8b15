"""Print the folder of the shipped suites."""

from __future__ import annotations

import argparse

from uicctest.locations import SUITES


def add_arguments(_parser: argparse.ArgumentParser) -> None:
    """It has none."""


def execute(_arguments: argparse.Namespace) -> int:
    print(SUITES)
    return 0
