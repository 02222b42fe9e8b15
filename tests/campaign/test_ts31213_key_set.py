"""TS 31.213 5.2.2 secures its packets with the keys of 5.3.8, whichever keys manage the card."""

import io
from pathlib import Path

from robot import run
from robot.api import ExecutionResult

ROOT = Path(__file__).resolve().parents[2]
SUITE = ROOT / "suites/ts31213/5.2.2_usat_envelope_handler/5.2.2.1_get_secured_data_length.robot"
RAM_KEYS = 'expanded_tar = "B20100"\nkey_set = "{}"'


def test_secured_rows_pass_on_a_card_that_is_managed_with_aes(tmp_path):
    text = (ROOT / "data/profiles/simulator.toml").read_text(encoding="utf-8")
    assert RAM_KEYS.format("des") in text
    profile, output = tmp_path / "aes.toml", tmp_path / "output.xml"
    profile.write_text(text.replace(RAM_KEYS.format("des"), RAM_KEYS.format("aes")), "utf-8")
    options = {"output": output, "log": None, "report": None, "stdout": io.StringIO()}
    run(
        SUITE, test=["*With A Checksum", "*Padding Bytes"], variable=f"PROFILE:{profile}", **options
    )
    assert [test.status for test in ExecutionResult(output).suite.all_tests] == ["PASS"] * 8
