"""The API tests secure their packets with the recommended keys, whichever keys manage the card."""

import io
from pathlib import Path

import pytest
from robot import run
from robot.api import ExecutionResult

ROOT = Path(__file__).resolve().parents[2]
SECURED_ROWS = {
    "ts31213/5.2.2_usat_envelope_handler/5.2.2.1_get_secured_data_length.robot": [
        "*With A Checksum",
        "*Padding Bytes",
    ],
    "ts51013/6.2.4_envelope_handler": [
        f"6.2.4.{row} [A-Z]*"
        for row in ("3-5", "3-22", "3-36", "4-5", "4-14", "4-20", "19-4", "19-19")
    ],
}
RAM_KEYS = 'expanded_tar = "B20100"\nkey_set = "{}"'


@pytest.mark.parametrize(("suite", "rows"), SECURED_ROWS.items())
def test_secured_rows_pass_on_a_card_that_is_managed_with_aes(tmp_path, suite, rows):
    text = (ROOT / "data/profiles/simulator.toml").read_text(encoding="utf-8")
    assert RAM_KEYS.format("des") in text
    profile, output = tmp_path / "aes.toml", tmp_path / "output.xml"
    profile.write_text(text.replace(RAM_KEYS.format("des"), RAM_KEYS.format("aes")), "utf-8")
    options = {"output": output, "log": None, "report": None, "stdout": io.StringIO()}
    run(ROOT / "suites" / suite, test=rows, variable=f"PROFILE:{profile}", **options)
    assert [test.status for test in ExecutionResult(output).suite.all_tests] == ["PASS"] * 8
