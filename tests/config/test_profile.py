import codecs

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps, run_suite
from uicctest.config.profile import MissingEntry, profile_for
from uicctest.toml_file import BadFile

KEY = "C7A15E27D3094B86F2605C1D8E3BA497"
TEXT = f"""\
format = 1
# Café
[pins]
pin1 = "37 39 31 33 FF*4"
[key_sets.main]
version = 3
algorithm = "3des"
kic = "{KEY}"
kid = "{KEY}"
[targets.rfm]
tar = "B0 00 11"
key_set = "main"
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "card.toml"


def load(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return profile_for("pcsc", str(path))


def test_a_short_profile_gets_defaults(path):
    profile = load(path, TEXT)
    assert profile.pins["PIN1"] == b"7913\xff\xff\xff\xff"
    assert (profile.key_sets["main"].kic_byte, profile.key_sets["main"].kid_byte) == (0x35, 0x35)
    assert profile.targets["rfm"].spi == b"\x16\x21"
    assert profile.files["DF_TELECOM"] == b"\x7f\x10"
    assert profile.probe.aid_prefix.hex() == "a0000000090005ffffffff89"
    assert profile.probe.envelope_tag == b"\xcf"
    assert set(profile.secrets()) == {profile.pins["pin1"], bytes.fromhex(KEY)}
    assert "\\xc7" not in repr([profile, dict(profile.key_sets)])


def test_the_built_in_profile_has_the_recommended_key_set():
    profile = profile_for("simulator", None)
    codes = [profile.key_sets[name].kic_byte for name in ("des", "aes", "des3")]
    assert codes == [0x15, 0x22, 0x39]
    assert profile.targets["ram"].tar == bytes(3)
    assert profile_for("pcsc", "simulator").secrets() == profile.secrets()


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.replace(" = ", "\N{NO-BREAK SPACE}= "),
    ],
    ids=["bom", "utf-16", "utf-16-be", "cp1252", "crlf", "cr", "no-break-space"],
)
def test_a_profile_is_read_however_it_was_saved(path, content):
    assert load(path, content).secrets() == load(path, TEXT).secrets()


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("format = 1", "", "format: missing; expected 1, the version of the profile format"),
        ("format = 1", "format = 2", "format: expected 1"),
        ("[pins]", "[pin]", "pin: unknown entry; did you mean pins?"),
        ("[pins]", 'release = "17"\n[pins]', "release: expected a whole number, without quotes"),
        ("[pins]", "files = 3\n[pins]", "files: expected a table"),
        ("[pins]", "simulator.variants = 'a'\n[pins]", "simulator.variants: expected a list"),
        ('"37 39 31 33 FF*4"', '"791379137"', "pins.pin1: expected 4 to 8 digits, or 8 bytes"),
        ('"37 39 31 33 FF*4"', "7913", "pins.pin1: expected the digits in quotes"),
        ("[pins]", '[pins]\nPIN1 = "00*8"', "pins: PIN1 and pin1 are the same name"),
        (
            "version = 3",
            "version = 0",
            "key_sets.main.version: expected greater than or equal to 1",
        ),
        ("version = 3", "version = true", "key_sets.main.version: expected a whole number"),
        ('"3des"', '"rsa"', "key_sets.main.algorithm: expected 'des', '3des' or 'aes'"),
        ('"3des"', '"des"', "key_sets.main.kid: expected 8 bytes for des, got 16"),
        ("kid =", "kdi =", "key_sets.main.kid: missing; expected the checksum key"),
        (
            f'kic = "{KEY}',
            f'kic = "{KEY}00',
            "main.kic: expected a key of 8, 16, 24 or 32 bytes, got",
        ),
        (f'kic = "{KEY}', f'kic = "{KEY}0', "this is not hex: group 1 has an odd number of digits"),
        (
            f'kic = "{KEY}"',
            f"kic = {KEY}",
            "is not valid TOML: Invalid value (at line 8, column 7)",
        ),
        ("B0 00 11", "B0 00", "targets.rfm.tar: expected a TAR of 3 bytes, got 2 bytes"),
        ('"main"', f'"{KEY}"', "targets.rfm.key_set: expected the name of a key set; known: main."),
        ("[pins]", '[probe]\naid_prefix = "A0"\n[pins]', "probe.aid_prefix: expected the first 12"),
    ],
)
def test_a_bad_entry_names_file_key_and_expectation_but_no_value(path, old, new, problem):
    with pytest.raises(BadFile) as error:
        load(path, TEXT.replace(old, new))
    message = str(error.value)
    assert str(path) in message
    assert problem in message
    assert not any(secret in message.replace(str(path), "") for secret in (KEY[:8], "7913"))


@pytest.mark.parametrize(
    ("read", "message"),
    [
        (lambda p: p.pins["pin2"], "pins.pin2; did you mean pin1?"),
        (lambda p: p.aids["ADF1"], "aids.ADF1; known: none."),
        (lambda p: p.release, "release."),
        (lambda p: p.key_sets["main"].kic, "key_sets.main.kic."),
    ],
)
def test_an_absent_entry_is_named_when_it_is_needed(path, read, message):
    profile = load(path, TEXT.replace("kic =", "dek ="))
    with pytest.raises(MissingEntry) as error:
        read(profile)
    assert str(error.value) == f"The profile {path} has no entry {message}"


def test_a_profile_is_laid_over_the_one_it_extends(path):
    load(path.with_name("base.toml"), TEXT)
    profile = load(path, 'extends = "base.toml"\n[targets.RFM]\ntar = "B00000"')
    assert (profile.targets["rfm"].tar.hex(), profile.targets["rfm"].key_set) == ("b00000", "main")


def test_a_fault_of_the_extended_profile_is_laid_at_its_door(path):
    path.with_name("base.toml").write_text("format = 2")
    with pytest.raises(BadFile, match=r"base\.toml cannot be used"):
        load(path, 'extends = "base.toml"')
    with pytest.raises(BadFile, match="extends itself"):
        load(path, 'extends = "card.toml"')


def test_a_reader_gets_no_keys_by_default():
    with pytest.raises(BadFile, match="add --variable PROFILE"):
        profile_for("PCSC:0", None)


def test_a_bad_profile_stops_the_run_before_the_card_is_touched(path):
    card = ScriptedCard()
    text = "*** Test Cases ***\nOne\n    Reset Card\nTwo\n    No Operation"
    assert run_suite(text, card=card, variables={"PROFILE": path}).failures == {
        "One": f"The profile {path} cannot be read: No such file or directory.",
        "Two": "Test execution stopped due to a fatal error.",
    }
    assert card.resets == 0


def test_a_keyword_says_which_entry_it_needs(path):
    load(path, TEXT)
    outcome = run_steps("Select File    DF_TEST", card=ScriptedCard(), variables={"PROFILE": path})
    assert outcome.message.startswith(f"The profile {path} has no entry files.DF_TEST")


def test_a_base_may_lack_what_the_profile_over_it_gives(path):
    path.with_name("base.toml").write_text(TEXT.replace(f'kid = "{KEY}"', ""))
    profile = load(path, f'extends = "base.toml"\n[key_sets.main]\nkid = "{KEY}"')
    assert profile.key_sets["main"].kid == bytes.fromhex(KEY)
    with pytest.raises(BadFile, match=r"card\.toml over .*base\.toml cannot .*\n.*kid: missing"):
        load(path, 'extends = "base.toml"')


def test_digits_and_the_trades_words_replace_what_the_base_has(path):
    pins = '[pins]\npin1 = "0042"\nPUK1 = "12345678"\nadm1 = "3132333435363738"\n'
    profile = load(path, f'extends = "simulator"\n{pins}[key_sets.des]\nkik = "{KEY}"')
    assert profile.pins["pin1"] == b"0042\xff\xff\xff\xff"
    assert profile.pins["unblock1"] == profile.pins["puk1"] == profile.pins["adm1"] == b"12345678"
    assert profile.key_sets["des"].dek == bytes.fromhex(KEY)


def test_puk1_beside_unblock1_stays_a_value_of_its_own(path):
    pins = load(path, 'format = 1\n[pins]\npuk1 = "31*8"\nunblock1 = "32*8"').pins
    assert (pins["puk1"], pins["unblock1"]) == (b"1" * 8, b"2" * 8)


@pytest.mark.parametrize(
    ("name", "code"),
    [("amd1", "adm1"), ("ADM_1", "adm1"), ("adm", "adm1"), ("pim2", "pin2"), ("pku1", "unblock1")],
)
def test_a_misspelt_code_keeps_the_bases_from_a_real_card(path, name, code):
    profile = load(path, f'extends = "simulator"\n[pins]\n{name} = "79137913"')
    assert profile.pins[name] == b"79137913"
    assert f"pins.{name}: did you mean {code}?" in profile.warnings[0]
    with pytest.raises(MissingEntry, match=f"did you mean it by pins.{name}"):
        profile.pins[code]
    built_in = profile_for("simulator", str(path))
    assert code in built_in.pins
    assert "still holds" in built_in.warnings[0]


@pytest.mark.parametrize("name", ["pin3", "adm2", "pin1b", "wrong", "new1", 'adm1 = "1111"\namd1'])
def test_a_name_of_the_users_own_is_no_misspelling(path, name):
    profile = load(path, f'extends = "simulator"\n[pins]\n{name} = "79137913"')
    assert profile.warnings == ()
    assert set(profile.pins) >= set(profile_for("simulator", None).pins)
