"""`Restore Card` for an applet that a static field refers to (JCRE 11.3.4.1)."""

import pytest

from support.direct import DirectCard, bench_on, operator_with
from support.lab import RunEnded
from support.management import APPLETS, package
from support.suites import run_suite

LOAD = f"Load Package    {APPLETS.as_posix()}/singleton/singleton.cap"
PACKAGE = "F053696E676C65"
FIRST, SECOND, THIRD = (f"{PACKAGE}0{n}" for n in (1, 2, 3))


def install(aid, more=""):
    return f"Install Applet    {PACKAGE}    instance={aid}    api=NONE    {more}"


def suite(set_up, test, left=()):
    """The test runs twice, and must find only `left` on the card each time."""
    lines = lambda steps: "".join(f"\n    {step}" for step in steps)  # noqa: E731
    body = [
        f"${{found}} =    List Applets    {PACKAGE}",
        f"Should Be True    [(e.aid.hex().upper(), e.state) for e in $found] == {list(left)}",
        *test,
    ]
    return f"""Suite Setup    Prepare
Suite Teardown    Restore Card
Test Setup    Start Card Session
Test Teardown    Restore Card
*** Test Cases ***
Once{lines(body)}
Again{lines(body)}
*** Keywords ***
Prepare{lines(["Start Card Session", *set_up])}
"""


def run_on(card, tmp_path, text, way="sms"):
    return run_suite(text, card=card, variables={"PROFILE": operator_with(tmp_path, way=way)})


@pytest.mark.parametrize("way", ["sms", "scp03"])
@pytest.mark.parametrize(
    ("set_up", "test"),
    [
        ([], [LOAD, install(FIRST)]),
        ([LOAD], [install(FIRST)]),
        ([LOAD], [install(FIRST), install(SECOND), f"Select Application    {FIRST}"]),
    ],
)
def test_the_applet_is_removed(tmp_path, data_folder, set_up, test, way):
    card = DirectCard()
    before = card.state
    run = run_on(card, tmp_path, suite(set_up, test), way)
    assert (run.failures, run.errors, card.state) == ({}, [], before)
    assert not list(data_folder.glob("undo/*.json"))


def test_the_suites_own_applets_come_back_with_a_warning(tmp_path):
    set_up = [LOAD, install(FIRST), f"Lock Applet    {FIRST}", install(SECOND, "selectable=False")]
    card = DirectCard()
    before = card.state
    run = run_on(card, tmp_path, suite(set_up, [install(THIRD)], [(FIRST, 0x87), (SECOND, 3)]))
    assert (run.failures, card.state) == ({}, before)
    assert len(run.errors) == 2 and "without what they had stored" in run.errors[0]


def test_a_package_of_the_cards_own_is_not_deleted(tmp_path):
    card, singleton = DirectCard(), package("singleton")
    with bench_on(card, operator_with(tmp_path, way="scp03")) as bench:
        bench.manager.load(singleton)
    run = run_on(card, tmp_path, suite([], [install(FIRST)]))
    assert "can only be deleted with its package" in run["Once"].message
    with bench_on(card, operator_with(tmp_path, way="scp03")) as bench:
        assert bench.manager.is_present(singleton.aid)


def test_a_kill_on_the_way_leaves_nothing(tmp_path):
    card, text, cuts = DirectCard(), suite([LOAD], [install(FIRST)]), 0
    before = card.state
    with pytest.raises(RunEnded):
        for after in range(25, 600, 13):
            card.cut_short(lambda: run_on(card, tmp_path, text, "scp03"), after, as_kill=True)
            cuts += card.state != before
            assert not run_on(card, tmp_path, suite([], []), "scp03").failures
            assert card.state == before
    assert cuts >= 4
