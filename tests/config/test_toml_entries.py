"""No TOML file loses an entry in silence, or quotes a secret that stands left of `=`."""

import re

import pytest

from uicctest.config.profile import profile_for
from uicctest.config.rack_file import read_rack
from uicctest.config.statement_file import read_statement
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import CARDS, PersonalisationError
from uicctest.toml_file import BadFile

KEY = "8C1F5E2A7B3D49C6A0E4D7125F68B39E"
READERS = {
    "profile": lambda path: profile_for("simulator", str(path)),
    "statement": read_statement,
    "rack": read_rack,
    "variant": lambda path: SimulatedCard(str(path)),
}


def read(folder, kind, text):
    (path := folder / "own.toml").write_text(f"format = 1\n{text}\n")
    return READERS[kind](path)


def refusal(folder, kind, text):
    with pytest.raises((BadFile, PersonalisationError)) as refused:
        read(folder, kind, text)
    return str(refused.value).replace(str(folder), "")


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("variant", "[master]", "master: unknown table"),
        ("variant", "[files.uicc]", 'files: unknown table; expected .*"files/uicc"'),
        ("variant", '["files/uic"]', "files/uic: unknown table"),
        ("variant", "memory = 1000", "memory: unknown key"),
        ("variant", 'opc = "00"', "opc: unknown key"),
        ("variant", "usim = 1", "usim: expected a table"),
        ("variant", "[remote.rejection]", "remote.rejection: unknown table"),
        ("variant", 'remote.rejections.warning = "false"', "expected true or false"),
        ("variant", 'platform.issuer.key_sets.01.kik = "00"', "01.kik: unknown key"),
        ("variant", "card.memroy = 1", "memroy: unknown key"),
        ("variant", "choices.protocoll = 1", "protocoll"),
        ("variant", 'protocol = "T=1"', "protocol: unknown key"),
        ("profile", "[simulater]", "simulater: unknown entry"),
        ("profile", "sms.header = true", "sms.header: unknown entry"),
        ("statement", "[option]", "option: unknown entry"),
        ("rack", 'cards.a.profil = "x"', "cards.a.profil: unknown entry"),
    ],
)
def test_an_entry_that_nothing_reads_is_refused(tmp_path, kind, text, message):
    assert re.search(message, refusal(tmp_path, kind, text))


def test_a_variant_is_read_as_editors_save_it(tmp_path):
    (path := tmp_path / "OWN.TOML").write_bytes("format =\xa01\r[master]\r".encode("utf-16"))
    with pytest.raises(PersonalisationError, match="master: unknown table"):
        SimulatedCard(str(path))


@pytest.mark.parametrize("part", ["card", "platform", "remote", "usim", "files/gba"])
def test_a_variant_may_state_every_default_and_have_a_title(tmp_path, part):
    text = (CARDS / f"default/{part}.toml").read_text().replace("format = 1", "")
    text = re.sub(r"(?m)^\[", f'["{part}".', text)
    assert read(tmp_path, "variant", f'title = "Mine"\n["{part}"]\n{text}').reset()


@pytest.mark.parametrize(
    ("kind", "text", "secret"),
    [
        ("profile", f'[key_sets.a]\n{KEY} = "kid"', KEY),
        ("profile", f'[key_sets]\n{KEY} = "kid"', KEY),
        ("profile", '[pins]\n"31 32 33 34 FF FF FF FF" = "pin1"', "33 34"),
        ("profile", '[pins]\n4711 = "pin1"', "4711"),
        ("profile", f"[{KEY}]\n[{KEY}]", KEY),
        ("profile", f"a = {{ {KEY} = 1, {KEY} = 2 }}", KEY),
        ("statement", f"release = 14\n[options]\n{KEY} = true", KEY),
        ("rack", f'{KEY} = "kid"', KEY),
        ("variant", f'[choices]\n{KEY} = "k"', KEY),
        ("variant", f'[usim]\n{KEY} = "k"', KEY),
        ("variant", '[card.pins]\n4711 = "PIN1"', "4711"),
        ("variant", '[card.pins.PIN1]\n4711 = "value"', "4711"),
    ],
)
def test_a_secret_on_the_left_is_hidden(tmp_path, kind, text, secret):
    message = refusal(tmp_path, kind, text)
    assert (secret in message, "<hidden>" in message) == (False, True), message
