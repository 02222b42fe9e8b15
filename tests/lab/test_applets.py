"""`uicctest list`, `install` and `delete`."""

import json

import pytest

from support.direct import INITIALIZE_UPDATE, WRONG_KEY, DirectCard, operator_with
from support.lab import LastingCard, profile_with, uicctest
from support.management import APPLETS, package
from support.suites import run_steps
from uicctest.adapters.simulator import CrashWatch
from uicctest.bench.storage.card_lock import lock_card
from uicctest.bench.storage.undo_file import any_card_has_changes
from uicctest.codec.apdu import Ins
from uicctest.lab.registry_calls import MENU, TIMER, registry_calls

HELLO, TENANT, CLIENT = (APPLETS / n / f"{n}.cap" for n in ("hello", "tenant", "vm_client"))
PACKAGE, APPLET, ICCID = "F048656C6C6F", "F048656C6C6F01", "8900101123456789016"


@pytest.fixture
def card():
    return DirectCard()


def on(card, *words, profile="operator"):
    return uicctest(*words, card=card, profile=profile)


@pytest.mark.parametrize("way", ["sms", "cat_tp", "https", "scp02", "scp03"])
def test_an_applet_stays_until_it_is_deleted(card, way, data_folder):
    before = card.state
    said = on(card, "install", HELLO, "--menu", "2:5", "--tar", "123456", "--by", way)
    assert (said.status, said.err) == (0, "")
    assert said.lines[-2:] == [f"Loaded the package {PACKAGE}.", f"Installed the applet {APPLET}."]
    assert said.lines[0].startswith("Loading: ") and "\x1b" not in said.out
    assert (
        run_steps("Start Card Session", card=card, variables={"PROFILE": "operator"}).message == ""
    )
    assert on(card, "list", "F048", "--by", way).lines[:2] == [
        f"applet {APPLET} selectable, of {PACKAGE}, menu 1:5",
        f"package {PACKAGE} 1.0, class {APPLET}",
    ]
    assert on(card, "delete", HELLO, "--by", way).lines == [f"Deleted the package {PACKAGE}."]
    assert card.state == before
    is_direct = way.startswith("scp")
    assert (bool(card.envelopes), card.count(INITIALIZE_UPDATE)) == (not is_direct, 3 * is_direct)
    counters = [json.loads(path.read_text()) for path in data_folder.glob("counters/*.json")]
    assert bool(counters) != is_direct


def test_replacing_a_second_instance_and_a_plain_applet(card):
    assert on(card, "install", HELLO, "--menu", 1).status == 0
    assert "--replace deletes it first" in on(card, "install", HELLO, "--menu", 1).err
    assert on(card, "install", HELLO, "--menu", 1, "--replace").lines[0].startswith("Deleted")
    assert on(card, "install", PACKAGE, "--instance", f"{PACKAGE}02", "--menu", 1).status == 0
    assert on(card, "install", TENANT).status == 0
    assert f"still has the applets {APPLET}, {PACKAGE}02" in on(card, "delete", PACKAGE).err
    assert on(card, "delete", PACKAGE, APPLET, f"{PACKAGE}02").status == 0
    assert "The card has no" in on(card, "delete", APPLET).err
    assert on(card, "delete", APPLET, "--if-present").status == 0


@pytest.mark.parametrize(
    ("words", "suspect"),
    [
        ([HELLO], "--menu: the applet makes more menu entries than 0"),
        ([HELLO, "--menu", 1, "--timers", 9], "--timers: 9 is more than the 8"),
        ([HELLO, "--menu", "1:0x80"], "--menu: the identifier 128"),
        ([HELLO, "--menu", "1:3 2:3"], "--menu: the identifier 3 is there twice"),
        ([HELLO, "--menu", 1, "--tar", "B00000"], "--tar: B00000 is that of the target rfm"),
        ([HELLO, "--menu", 1, "--msl", "16"], "--msl: it is 01 and then"),
        ([HELLO, "--menu", 1, "--access", "A000000099: full"], "--access: is A000000099"),
        ([HELLO, "--api", "none"], "--api: it is none, but the package imports uicc.toolkit"),
        ([TENANT, "--data", "1000", "--non-volatile-quota", 99], "--non-volatile-quota: the"),
        ([TENANT, "--domain", "A000000099"], "--domain: the card has no security domain"),
        ([CLIENT, "--load-only"], "an import: the card does not list F0766D746501"),
    ],
)
def test_a_refusal_names_the_parameter_and_leaves_nothing(card, words, suspect):
    before = card.state
    said = on(card, "install", *words, "--by", "scp03")
    assert said.status == 1
    assert said.err.split("Likely at fault:\n")[1].strip().startswith(suspect)
    assert card.state == before


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["install", "absent.cap"], "cannot be read"),
        (["install", "F048"], "is no file, and no AID"),
        (["install", CLIENT], "Name the class with --applet"),
        (["install", HELLO, "--applet", "F000000000"], f"the file's classes are {APPLET}"),
        (["install", HELLO, "--parameters", "C900", "--timers", 0], "no place for --timers"),
        (["install", HELLO, "--load-only", "--menu", 1], "no place for --menu"),
        (["install", HELLO, "--timers", 256], "the number of timers"),
        (["install", HELLO, "--tar", "1234"], "a TAR has 3 bytes"),
        (["install", HELLO, "--data", "00" * 230], "INSTALL holds at most 255"),
        (["install", HELLO, "--parameters", "00" * 240], "INSTALL holds at most 255"),
        (["install", HELLO, "--load-parameters", "00" * 250], "INSTALL holds at most 255"),
        (["delete", "F075696363534401"], "--force"),
    ],
)
def test_a_mistake_changes_nothing(card, words, cause):
    said = on(card, *words, "--by", "scp03")
    assert said.status == 1 and cause in said.err
    assert card.count(Ins.INSTALL) + card.count(0xE4) == 0
    assert not any_card_has_changes()


def test_a_card_that_a_run_has_is_left_alone(card):
    give_back = lock_card(ICCID)
    said = on(card, "list")
    give_back()
    assert "Another run is using the card" in said.err and card.envelopes == []


def test_a_wrong_key_is_tried_by_one_command_only(card, tmp_path):
    wrong = operator_with(tmp_path, f'[scp02]\nenc = "{WRONG_KEY}"', "scp02")
    for words in (["list"], ["install", TENANT], ["delete", TENANT]):
        said = on(card, *words, "--verbose", profile=wrong)
        assert said.status == 1 and "scp02.enc" in said.err
    assert card.count(INITIALIZE_UPDATE) == 1


@pytest.mark.parametrize("as_kill", [True, False])
def test_an_install_that_was_cut_short_is_put_back_by_the_next(card, as_kill):
    def install():
        return on(card, "install", HELLO, "--menu", 1, "--by", "scp03")

    install()
    last = max(at for at, apdu in enumerate(card.sent, 1) if apdu[1] == Ins.INSTALL)
    on(card, "delete", HELLO)
    assert "deletes what was added" in card.cut_short(install, last - 3, as_kill=as_kill).err
    said = install()
    assert said.status == 0 and said.out.startswith("An earlier run was cut short.")


@pytest.mark.parametrize(
    ("way", "mistake"),
    [
        ("sms", f'[key_sets.des]\nkid = "{WRONG_KEY}"'),
        ("cat_tp", f'[key_sets.des]\nkic = "{WRONG_KEY}"'),
        ("https", f'[https.domains.ram]\npsk = "{WRONG_KEY}"'),
    ],
)
def test_keys_that_were_rejected_over_the_air_are_not_sent_again(
    card, tmp_path, data_folder, way, mistake
):
    wrong = operator_with(tmp_path, mistake, way)
    assert "did not accept" in on(card, "list", profile=wrong).err
    sent = len(card.envelopes)
    for words in (["list"], ["install", TENANT], ["delete", TENANT]):
        assert "--clear-refusal ota" in on(card, *words, profile=wrong).err
    assert len(card.envelopes) == sent
    assert WRONG_KEY[:8] not in next(data_folder.glob("codes/*.json")).read_text().upper()
    assert on(card, "list", "--by", "sms", profile=wrong).status == (way != "https")
    assert on(card, "doctor", "--clear-refusal", "ota", profile=wrong).status == 0
    assert "did not accept" in on(card, "list", profile=wrong).err
    assert on(card, "list", profile=operator_with(tmp_path, way=way)).status == 0


class Terse(DirectCard):
    """It tells no application's package, and gives the issuer security domain no privileges."""

    def transmit(self, apdu):
        response = super().transmit(apdu)
        if apdu[1:3] == b"\xf2\x80" and len(response) > 2:
            return response[:-3] + b"\x00" + response[-2:]
        return response


@pytest.mark.parametrize("aid", ["A000000151000000", "A0000001515350"])
def test_an_old_card_keeps_its_security_domains_too(aid):
    card = Terse("untagged-status", "t1")
    assert "--force" in on(card, "delete", aid, "--related", "--by", "scp03").err
    assert card.count(0xE4) == 0


@pytest.mark.parametrize("instance", ["F075696363534401", "A0000001515350", PACKAGE])
def test_replace_deletes_nothing_if_the_applets_aid_cannot_be_had(card, instance):
    on(card, "install", HELLO, "--menu", 1, "--by", "scp03")
    said = on(card, "install", HELLO, "--replace", "--instance", instance, "--by", "scp03")
    assert (said.status, card.count(0xE4)) == (1, 0)


@pytest.mark.parametrize("way", ["sms", "scp03"])
def test_verbose_does_not_show_the_applets_data(card, way):
    said = on(card, "install", TENANT, "--data", f"0010{WRONG_KEY}", "--verbose", "--by", way)
    assert "<hidden>" in said.err and WRONG_KEY not in "".join(said.err.split())


@pytest.mark.parametrize(
    ("words", "told", "guessed"),
    [
        (["--timers", 1], "--menu", ["--menu"]),
        (["--menu", 1], "--timers", ["--timers", "--text-length", "--menu", "--data"]),
        (
            ["--menu", 1, "--timers", 1, "--text-length", 2],
            "--text-length",
            ["--text-length", "--menu", "--timers", "--data"],
        ),
    ],
)
def test_the_likeliest_parameter_is_named_first(card, monkeypatch, words, told, guessed):
    def suspects():
        said = on(card, "install", APPLETS / "parking/parking.cap", *words, "--by", "scp03").err
        assert "refused with 6A 80" in said  # the last retry, with quotas of 0, may get 6A 84
        return [line.split(":")[0].strip() for line in said.splitlines() if line.startswith("  ")]

    assert suspects() == [told]
    monkeypatch.setattr(CrashWatch, "emit", lambda *_: None)  # as on a card in a reader
    assert suspects() == guessed


@pytest.mark.parametrize(
    ("name", "calls"),
    [
        ("parking", {MENU, TIMER}),
        ("hello", {MENU}),
        ("puppet_sim", {MENU}),
        ("tenant", set()),
        ("vm_client", None),
    ],
)
def test_the_cap_file_tells_its_calls_of_the_registry(name, calls):
    assert registry_calls(package(name)) == calls


def test_a_card_without_a_secure_channel_is_said_to_have_none(tmp_path):
    keys = f'[scp03]\nkey_version = 0\nenc = "{WRONG_KEY}"\nmac = "{WRONG_KEY}"'
    said = on(LastingCard(), "list", "--by", "scp03", profile=profile_with(tmp_path, keys))
    assert "no keys for SCP02 or SCP03" in said.err
    assert (
        "add a table [scp03]" in on(LastingCard(), "list", "--by", "scp03", profile="simulator").err
    )
