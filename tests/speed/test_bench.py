"""The benchmark measures what it says it does. Nothing here depends on a time."""

import json

import pytest

from bench import packets
from bench.processes import RunFailed, cost_of
from bench.results import ratio, table
from support.processes import ROOT, UICCTEST, results_of


@pytest.mark.parametrize("keeps_keys", [False, True])
@pytest.mark.parametrize("algorithm", packets.KEY_FIELDS)
def test_the_bare_calls_cipher_the_same_bytes_as_the_library(algorithm, keeps_keys):
    packet = packets.library_calls(algorithm)()
    assert packets.DATA not in packet
    assert packets.bare_calls(algorithm, keeps_keys=keeps_keys)() == packet[10:]


def test_a_ratio_over_its_limit_stands_out():
    rows = [ratio("A", 3, 2, 2, "s").cells, ratio("B", 5, 2, 2, "s").cells]
    assert table(["What", "Measured", "Limit", "From"], rows).splitlines()[2:] == [
        "| A | 1.5 times | 2 times | 3 against 2 s |",
        "| B | **2.5 times** | 2 times | 5 against 2 s |",
    ]


def test_a_run_that_fails_gives_no_figure(tmp_path):
    with pytest.raises(RunFailed, match="ended with 1"):
        cost_of(tmp_path, "absent_module")


def test_traffic_is_counted_for_each_part(tmp_path):
    parts = {
        "files": "Reset Card\n    Send APDU    00 A4 00 0C 02 3F 00",
        "probe": "Start Card Session\n    Install Probe    A\n    Install Probe    B",
    }
    (tmp_path / "all").mkdir()
    for name, steps in parts.items():
        tests = "".join(f"{test}\n    {steps}\n    [Teardown]    Restore Card\n" for test in "XY")
        text = f"*** Settings ***\nLibrary    uicctest\n*** Test Cases ***\n{tests}"
        (tmp_path / "all" / f"{name}.robot").write_text(text)
    listener = ["--pythonpath", ROOT / "tools", "--listener", "bench.traffic.Traffic:traffic.json"]
    results = results_of(*UICCTEST, "run", "--report", "NONE", *listener, "all", cwd=tmp_path)
    assert results.exit_status == 0
    files, probe = json.loads((tmp_path / "traffic.json").read_text())["parts"].values()
    assert files == {"Tests": 2, "APDUs": 2, "Bytes": 2 * (7 + 2), "Resets": 1 + 2}  # 1: power on
    assert probe["Loads"] == 2, "the clock and the probe"
    assert probe["Installs"] == 1 + 2 * 2, "the controller, and two instances a test"
