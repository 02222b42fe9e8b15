"""After a kill or a pulled card, the next run puts back what was left."""

import json
import os

import pytest

from card_state import differences
from support.lab import LastingCard, profile_with, uicctest
from support.processes import ROOT
from support.suites import run_suite
from uicctest.bench.storage.card_lock import lock_card
from uicctest.codec.apdu import Ins
from uicctest.config.profile import profile_for

HELLO = (ROOT / "tests/applets/hello/hello.cap").as_posix()
CHANGES = {
    "files": """
    Update File    DF_TEST/EF_TARU    01 02
    Update Record    DF_TEST/EF_CY4R4b    1    03
    Keep File    DF_TEST/EF_LF4R4b
    Keep File Absent    DF_TEST/EF_CREATED
    Send Compact Script    rfm    SELECT DF_TEST    CREATE FILE EF_CREATED size=5 rule=EF_ARR:1
    ...    SELECT EF_LF4R4b    DEACTIVATE FILE
    """,
    "pins": """
    Set PIN State    pin1    enabled
    Change PIN    pin1    to=spare
    Block PIN    pin2
    """,
    "applets": f"""
    ${{package}} =    Load Package    {HELLO}
    ${{aid}} =    Install Applet    ${{package}}    menu=1:1
    Lock Applet    ${{aid}}
    """,
    "keys": """
    ${keys} =    Generate Key Set    aes128
    Put Key    ${keys}    key_set=aes
    ${other} =    Generate Key Set    TRIPLE_DES_3_KEYS    version=3
    Put Key    ${other}    replace=des3
    """,
    "the probe": """
    Install Probe    Applet1
    """,
}
CUTS = int(os.environ.get("UICCTEST_CUTS", 3))
"""At how many points each run is cut; a large number takes every command."""
NEXT = "*** Test Cases ***\nNext\n    Start Card Session\n    List Applets"


def changing(kind):
    steps = CHANGES[kind].rstrip()
    return (
        f"*** Test Cases ***\nChange\n    Start Card Session{steps}\n    [Teardown]    Restore Card"
    )


def left_with(kind):
    """Return a card whose run was killed just before its teardown, and its state before."""
    card, text = LastingCard(), changing(kind).replace("[Teardown]", "Send Status\n    [Teardown]")
    before, rehearsal = card.state, LastingCard()
    run_suite(text, card=rehearsal)
    last = max(at for at, apdu in enumerate(rehearsal.sent, 1) if apdu[1] == Ins.STATUS)
    card.cut_short(lambda: run_suite(text, card=card), last, as_kill=True)
    assert differences(before, card.state)
    return card, before


@pytest.mark.parametrize("as_kill", [True, False], ids=["killed", "pulled"])
@pytest.mark.parametrize("kind", CHANGES)
def test_wherever_a_run_is_cut_the_next_finds_the_card_as_it_was(kind, as_kill, data_folder):
    card = LastingCard()
    before = card.state
    assert run_suite(changing(kind), card=card).failures == {}
    length, was_changed = len(card.sent), False
    for after in sorted({1 + (length - 1) * n // (CUTS + 1) + as_kill for n in range(1, CUTS + 1)}):
        card.cut_short(lambda: run_suite(changing(kind), card=card), after, as_kill=as_kill)
        is_changed = bool(differences(before, card.state))
        run = run_suite(NEXT, card=card)
        assert (after, run.failures, differences(before, card.state)) == (after, {}, [])
        assert not is_changed or run.errors[0].startswith("An earlier run was cut short. Put back")
        assert list(data_folder.glob("undo/*.json")) == []
        was_changed |= is_changed
    assert was_changed


@pytest.mark.parametrize("kind", CHANGES)
def test_wherever_an_answer_is_lost_the_run_goes_on_and_the_card_is_put_back(kind, data_folder):
    card = LastingCard()
    before = card.state
    text = changing(kind) + NEXT.removeprefix("*** Test Cases ***")
    assert run_suite(changing(kind), card=card).failures == {}
    length = len(card.sent)
    for after in sorted({1 + (length - 1) * n // (CUTS + 1) for n in range(1, CUTS + 1)}):
        card.mute_at = len(card.sent) + after
        run = run_suite(text, card=card)
        card.mute_at = None
        assert (after, len(run.failures) <= 1) == (after, True), run.failures
        assert not differences(before, card.state) or list(data_folder.glob("undo/*.json")), after
        run = run_suite(NEXT, card=card)
        assert (after, run.failures, differences(before, card.state)) == (after, {}, [])


@pytest.mark.parametrize("kind", ["pins", "keys", "files"])
def test_the_undo_file_has_a_version_and_no_secret(kind, data_folder):
    left_with(kind)
    path = data_folder / "undo" / "F0.json"
    assert json.loads(path.read_text())["format"] == 1
    assert os.name == "nt" or path.stat().st_mode & 0o077 == 0
    stored = "".join(each.read_text() for each in data_folder.glob("*/*")).lower()
    for secret in profile_for("simulator", None).secrets():
        assert secret.hex() not in stored
    assert kind == "files" or max(map(len, stored.replace('"', " ").split())) < 20


def test_a_file_of_session_keys_is_not_written_down(data_folder):
    card = LastingCard()
    text = "*** Test Cases ***\nT\n    Start Card Session\n    Keep File    ADF1/6F08"
    card.cut_short(lambda: run_suite(text + "\n    Send Status" * 30, card=card), 30, as_kill=True)
    (change,) = json.loads((data_folder / "undo" / "F0.json").read_text())["changes"]
    assert (change["kind"], change["content"]) == ("file", None)


@pytest.mark.parametrize("kind", ["pins", "keys"])
def test_the_clean_up_may_be_killed_too(kind):
    card, before = left_with(kind)
    for after in (9, 12, 14):
        card.cut_short(lambda: run_suite(NEXT, card=card), after, as_kill=True)
    assert run_suite(NEXT, card=card).failures == {}
    assert differences(before, card.state) == []


def test_prepare_cleans_up_too_but_not_in_a_dry_run():
    card, before = left_with("applets")
    uicctest("prepare", "--dry-run", card=card)
    assert differences(before, card.state)
    assert "An earlier run was cut short. Put back first" in uicctest("prepare", card=card).out
    assert differences(before, card.state) == []


def test_what_cannot_be_undone_stops_the_run_and_stays_written(tmp_path, data_folder):
    card, before = left_with("pins")
    card.sent.clear()
    wrong = {"PROFILE": profile_with(tmp_path, '[pins]\nunblock1 = "3030303030303030"')}
    message = run_suite(NEXT, card=card, variables=wrong)["Next"].message
    assert message.startswith("An earlier run left changes on the card that cannot be undone:")
    assert f"delete {data_folder / 'undo' / 'F0.json'} to leave them" in message
    assert [apdu[1] for apdu in card.sent if apdu[5:]].count(Ins.UNBLOCK_PIN) == 1
    assert uicctest("doctor", "--clear-refusal", "unblock1", card=card).status == 0
    assert run_suite(NEXT, card=card).failures == {}
    assert differences(before, card.state) == []


@pytest.mark.parametrize(
    ("content", "problem"),
    [("{", "is damaged"), ('{"format": 2, "changes": []}', "does not have format 1")],
)
def test_an_undo_file_that_cannot_be_read_stops_the_run_and_is_kept(data_folder, content, problem):
    path = data_folder / "undo" / "F0.json"
    path.parent.mkdir(parents=True)
    path.write_text(content)
    card = LastingCard()
    assert f"The undo file {path} {problem}." in run_suite(NEXT, card=card)["Next"].message
    assert (card.envelopes, path.read_text()) == ([], content)


def test_a_card_that_another_run_holds_is_not_changed():
    card = LastingCard()
    before = card.state
    release = lock_card("F0")
    message = run_suite(changing("files"), card=card)["Change"].message
    release()
    assert message.startswith("Another run is using the card F0. If two cards have this ICCID")
    assert card.state == before


def test_nothing_is_changed_that_cannot_be_written_down(data_folder):
    data_folder.parent.mkdir(parents=True, exist_ok=True)
    data_folder.write_text("a file, not a folder")
    card = LastingCard()
    before = card.state
    assert "cannot be written" in run_suite(changing("files"), card=card)["Change"].message
    assert card.state == before


def test_a_suite_that_ends_without_restoring_keeps_its_changes():
    card = LastingCard()
    run_suite(changing("applets").replace("[Teardown]    Restore Card", ""), card=card)
    installed = card.state
    assert (run_suite(NEXT, card=card).errors, card.state) == ([], installed)
    assert installed != LastingCard().state
