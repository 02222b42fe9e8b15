"""What a short run does not load. Most of its time goes to imports, so this keeps it short."""

import subprocess
import sys

import pytest

from bench.area import AREAS
from uicctest.locations import SUITES

AREA = str(next(SUITES.glob(AREAS["TS 51.013 6.2.4.9"])))
NOT_FOR_A_RUN = (
    *("DataDriver", "filelock", "openpyxl", "pabot", "rich", "smartcard", "sslpsk3"),
    *("uicctest.defects", "uicctest.lab"),
)
NOT_FOR_ROBOT = (
    *("jinja2", "uicctest.cli", "uicctest.resuming", "uicctest.sheets"),
    *("uicctest.campaigns.outline", "uicctest.report.findings", "uicctest.report.output"),
)
SCRIPT = """
import gc, runpy, sys
try:
    runpy.run_module(sys.argv.pop(1), run_name="__main__")
finally:
    print("\\n", gc.get_freeze_count(), len(gc.get_objects()), *sys.modules)
"""


def after(folder, *command):
    """Return the loaded modules, and the share of all objects that the collector looks at."""
    output = subprocess.check_output([sys.executable, "-c", SCRIPT, *command], cwd=folder)
    frozen, others, *modules = output.splitlines()[-1].decode().split()
    return set(modules), int(others) / (int(frozen) + int(others))


def test_an_area_under_robot_loads_neither_the_report_nor_the_commands(tmp_path):
    modules, collected = after(tmp_path, "robot", AREA)
    assert "uicctest.simulator" in modules
    assert modules.intersection(NOT_FOR_A_RUN + NOT_FOR_ROBOT) == set()
    assert collected < 0.5


def test_an_area_with_its_report_loads_no_other_command(tmp_path):
    modules, _ = after(tmp_path, "uicctest", "run", AREA)
    assert "uicctest.report.workbook" in modules
    assert modules.intersection(NOT_FOR_A_RUN) == set()


@pytest.mark.parametrize(
    ("command", "unwanted"),
    [("suites", {"pydantic", "robot"}), ("report --help", {"robot", "uicctest.simulator"})],
)
def test_a_command_loads_only_what_it_needs(tmp_path, command, unwanted):
    modules, _ = after(tmp_path, "uicctest", *command.split())
    assert f"uicctest.cli.{command.split()[0]}" in modules
    assert modules & unwanted == set()
