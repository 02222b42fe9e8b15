"""From the vendor's card file to the vendor's defect package, through the virtual reader."""

import json
import os
import sys

import openpyxl

from support.processes import ROOT, execute
from uicctest.report.output import read_output

NUMBERS = range(1, 6)


def iccid(number):
    return f"894900000000000000{number}"


def secrets(number):
    """ADM1 is the simulator's. Each card has a KIc and a KID of its own."""
    return (
        "55555555",
        f"{number}1A2B3C4D5E6F708192A3B4C5D6E7F80",
        f"{number}FE1D2C3B4A5968778695A4B3C2D1E0F",
    )


def write_batch(folder):
    rows = [",".join([iccid(n) + "F", *secrets(n)]) for n in NUMBERS]
    (folder / "cards.csv").write_text("\n".join(["ICCID,ADM1,KIC1,KID1", *rows]))
    (folder / "batch.toml").write_text('format = 1\nextends = "simulator"\nkey_file = "cards.csv"')
    slots = [f'[cards.s{n}]\ncard = "pcsc:{n}"\nprofile = "batch.toml"\n' for n in (0, 1)]
    (folder / "rack.toml").write_text("format = 1\n" + "".join(slots))
    (folder / "waivers.csv").write_text("Test,Reason,Reference\n6.5.7.1,Mended in OS 2.1,CR-7\n")
    for n in NUMBERS:
        swapped = bytes.fromhex(f"{iccid(n)}F"[::-1])[::-1].hex()
        _, kic, kid = secrets(n)
        (folder / f"sample{n}.toml").write_text(
            f'format = 1\n["files/uicc".master]\n2FE2.transparent = "{swapped}"\n'
            f'[platform.issuer.key_sets.01]\nkic = "{kic}"\nkid = "{kid}"\n'
        )


def test_five_cards_a_kill_a_waiver_and_a_defect_package(tmp_path, virtual_reader):
    write_batch(tmp_path)
    path = os.pathsep.join([os.environ.get("PYTHONPATH", ""), f"{ROOT}/tests", f"{ROOT}/tools"])
    job = [sys.executable, "-m", "support.whole_job", "said.json"]
    done = execute(*virtual_reader, "--start=reader", *job, cwd=tmp_path, env={"PYTHONPATH": path})
    assert done.returncode == 0, done.stderr
    said = json.loads((tmp_path / "said.json").read_text())
    assert {name: status for name, (status, _) in said.items()} == {
        "killed": -9,
        "resumed": 2,
        "report": 1,
        "defect": 0,
        "played": 1,
        "played on a sound card": 0,
        "pair1": 0,
        "pair2": 0,
        "joined": 2,
        "batch": 0,
    }, "\n".join(text for _, text in said.values())

    resumed = said["resumed"][1]
    assert "Resuming after 1 finished test." in resumed
    assert "An earlier run was cut short. Put back first" in resumed
    assert ("6.4.1.1" in resumed, "failed at first" in resumed) == (False, False)
    assert "(1 pass, 1 fail, 95 not run, 1 waived)" in said["report"][1]

    assert "Expected: " in (played := said["played"][1])
    assert ("03 90 00 01 01 01 FF" in played, "03 90 00 01 01 00 FF" in played) == (True, True)
    for file in (tmp_path / "card1" / "defect-6.4.1.2").iterdir():
        content = file.read_bytes()
        for secret in (b"55555555".hex(), *secrets(1)[1:]):
            assert bytes.fromhex(secret) not in content
            assert secret.encode() not in b"".join(content.replace(b"\\", b"").upper().split())

    for number, folder in enumerate(["card1", "pair1/s0", "pair1/s1", "pair2/s0", "pair2/s1"], 1):
        assert iccid(number) in (tmp_path / folder / "conformance.html").read_text("utf-8")
        assert len(read_output(tmp_path / folder).results) == 3
    sheet = openpyxl.load_workbook(tmp_path / "batch" / "conformance.xlsx")["Card by card"]
    assert [[row[0][:7], *row[1:]] for row in sheet.values] == [
        ["Test", *(f"Card {n} ({iccid(n)})" for n in NUMBERS)],
        ["Verdict", "Fail", *["Incomplete"] * 4],  # only three of the cases ran
        ["6.4.1.2", "Fail", *["Pass"] * 4],
        ["6.5.7.1", "Waived", *["Pass"] * 4],
    ]
    assert 'id="by-card"' in (tmp_path / "batch" / "conformance.html").read_text("utf-8")
