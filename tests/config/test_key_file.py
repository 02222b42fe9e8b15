import openpyxl
import pytest

from support.lab import LastingCard, holding, uicctest
from support.suites import run_suite
from uicctest.codec.apdu import Ins
from uicctest.config.profile import MissingEntry, profile_for
from uicctest.config.rack_file import Slot
from uicctest.errors import CardUnavailable
from uicctest.lab.rack import roll_call
from uicctest.toml_file import BadFile

ICCID, OTHER = "8988211000000467285", "8988211000000467293"
KIC, KID = "0141427FDAE891A70241427FDAE891A7", "0123456789ABCDEFEFCDAB8967452301"
KI = "9F3B6D02C8A1475E8B20D6F4A7C3195E"
BATCH = """\
format = 1
key_file = "cards.csv"
release = 17
[key_sets.des]
version = 1
algorithm = "3des"
[targets.rfm]
tar = "B00000"
key_set = "des"
"""
OVER_SIMULATOR = 'format = 1\nextends = "simulator"\nkey_file = "cards.csv"\n'
OF_SIMULATOR = f"""\
ICCID,PIN1,PUK1,ADM1,KIC1,KID1,Ki
{OTHER},7913,7914,79137913,{KID},{KIC},{KIC}
F0,1111,3333,55555555,{KIC},{KID},{KI}
"""


@pytest.fixture
def write(tmp_path):
    def write(cards, profile=BATCH):
        if isinstance(cards, str):
            (tmp_path / "cards.csv").write_text(cards)
        else:
            book = openpyxl.Workbook()
            for row in cards:
                book.active.append(row)
            book.save(tmp_path / "cards.xlsx")
            profile = profile.replace("cards.csv", "cards.xlsx")
        (tmp_path / "card.toml").write_text(profile)
        return str(tmp_path / "card.toml")

    return write


def for_card(path):
    return profile_for("pcsc", path).for_card(ICCID)


def test_the_row_of_the_card_fills_the_profile(write):
    cards = f"kid1;Acc;pin 1;Iccid;PUK1;kik1;KI\n{KIC};1;7913;{OTHER};79137913;;\n"
    profile = for_card(write(cards + f"{KID};2;0042;{ICCID}F;00420042;{KIC};{KI}\n"))
    assert dict(profile.pins) == {"pin1": b"0042\xff\xff\xff\xff", "unblock1": b"00420042"}
    keys = profile.key_sets["des"]
    assert (keys.kid, keys.dek) == (bytes.fromhex(KID), bytes.fromhex(KIC))
    assert (profile.iccid, profile.gba) == (ICCID, None)
    assert bytes.fromhex(KI) in profile.secrets()


def test_a_workbook_may_store_whole_codes_as_numbers(write):
    rows = [["ICCID", "PIN1", "ADM1", "KID1"], [ICCID, 7913, 79137913, KID]]
    assert for_card(write(rows)).pins["adm1"] == b"79137913"


def test_the_issuers_keys_do_not_go_to_the_provider_and_a_gap_is_not_the_bases(write):
    cards = f"ICCID,KIC1,ADM1,OPC\n{ICCID},{KI},,{KI}\n{OTHER},{KI},79137913,{KI}"
    profile = for_card(write(cards, OVER_SIMULATOR))
    assert profile.key_sets["des"].kic == profile.milenage.opc == bytes.fromhex(KI)
    assert profile.key_sets["provider"].kic != bytes.fromhex(KI)
    with pytest.raises(MissingEntry, match=r"pins\.adm1"):
        profile.pins["adm1"]


@pytest.mark.parametrize(
    "table", ["", f'[authentication]\nop = "{KID}"', "[authentication]\n[gba]"]
)
def test_ki_and_opc_are_the_keys_for_authentication(write, table):
    cards = f"ICCID,KID1,Ki,OP,OPC\n{ICCID},{KID},{KI},{KID},{KIC}"
    keys = for_card(write(cards, BATCH + table)).milenage
    assert (keys.k, keys.opc) == (bytes.fromhex(KI), bytes.fromhex(KIC))


def test_a_profile_maps_other_headings(write):
    mapping = '[key_columns]\n"Serial No" = "iccid"\nADM1 = "pins.adm2"\nPIN1 = ""\n'
    mapping += 'MAC = "key_sets.DES.kid"'
    cards = f"serial no,ADM1,PIN1,mac,KID1\n{ICCID},79137913,1,{KID},{KIC}"
    profile = for_card(write(cards, BATCH + mapping))
    assert dict(profile.pins) == {"adm2": b"79137913"}
    assert profile.key_sets["des"].kid == bytes.fromhex(KID)


def test_two_key_sets_of_one_version_are_not_guessed_between(write):
    profile = BATCH + '[key_sets.other]\nversion = 1\nalgorithm = "aes"'
    with pytest.raises(BadFile, match="fits the key sets des and other"):
        for_card(write(f"ICCID,KID1\n{ICCID},{KID}", profile))


@pytest.mark.parametrize(
    ("cards", "cause"),
    [
        (f"ICCID,PIN1\n{OTHER},7913", f"no row for the card's ICCID {ICCID}"),
        (f"ICCID,PIN1\n{ICCID},7913\n{ICCID}f,7913", "cell A3: the ICCID .* is there twice"),
        ("ICCID,PIN1\n8.98821E+18,7913", "cell A2: the ICCID was rounded"),
        ("ICCID,PIN1\n8988211000000460000,7913", "rounded"),
        ("ICCID,PIN1\n8988211000000470000,7913", "rounded"),
        ("ICCID,PIN1\n8988211000000467456.0,7913", "rounded"),
        ([["ICCID", "PIN1"], [int(ICCID), "7913"]], "rounded"),
        (f"ICCID,PIN1\n{ICCID},791", "cell B2: 'PIN1' has 3 digits .* leading zero"),
        (f"ICCID,PIN1\n{ICCID},79137", "leading zero"),
        (f"ICCID,PIN1\n{ICCID},7913\n{OTHER},791379", "leading zero"),
        (f"ICCID,PUK1\n{ICCID},791379", "leading zero"),
        ([["ICCID", "ADM1"], [ICCID, 7913791]], "leading zero"),
        (f"ICCID,PIN1\n{ICCID},7913x", "neither 4 to 8 digits"),
        (f"ICCID,KID1\n{ICCID},7.9137E+31", "became a number"),
        (f"ICCID,KID1\n{ICCID},7913791379137913", "kid: expected 16 or 24 bytes"),
        (f"ICCID,PIN1\n{ICCID},7913", "key_sets.des.kid: missing"),
        (f"ICCID,Code\n{ICCID},7913", "no code or key"),
        (f"{ICCID},7913", "has no header"),
    ],
)
def test_a_doubtful_file_is_named_with_the_cause_and_no_value(write, tmp_path, cards, cause):
    with pytest.raises(BadFile, match=cause) as error:
        for_card(write(cards))
    message = str(error.value).replace(str(tmp_path), "")
    assert "cards." in message
    assert "791" not in message


SUITE = f"""*** Test Cases ***
One
    Start Card Session
    Verify PIN    adm1
    Send Compact Script    rfm    SELECT MF
    Expect Response    01 90 00
Two
    Send APDU    00 D6 00 00 10 {KI}
    Expect Data    {KI}
"""


def test_a_run_uses_the_cards_secrets_and_hides_them(write):
    card = LastingCard()
    failures = run_suite(SUITE, card=card, variables={"PROFILE": write(OF_SIMULATOR)}).failures
    assert list(failures) == ["Two"]
    assert "<hidden>" in failures["Two"]
    assert "9F 3B" not in failures["Two"]
    assert any(apdu.endswith(b"55555555") for apdu in card.sent)


def test_a_card_that_is_not_in_the_file_is_only_asked_for_its_iccid(write):
    card, path = LastingCard(), write(OF_SIMULATOR.replace("F0,", "F1,"), OVER_SIMULATOR)
    failures = run_suite(SUITE, card=card, variables={"PROFILE": path}).failures
    assert "cards.csv has no row" in failures["One"]
    for command in ("doctor", "prepare"):
        said = uicctest(command, card=card, profile=path)
        assert said.status == 1
        assert "cards.csv has no row" in said.err
    with pytest.raises(CardUnavailable, match=r"cards\.a: .* has no row"):
        roll_call({"a": Slot(card=holding(card), profile=path)})
    assert {apdu[1] for apdu in card.sent} <= {Ins.SELECT, Ins.READ_BINARY, Ins.GET_RESPONSE}


def test_the_guard_keeps_a_refused_code_of_the_file_from_a_second_try(write):
    card, path = LastingCard(), write(OF_SIMULATOR.replace("55555555", "55555556"))
    assert uicctest("doctor", "--check-codes", "adm1", card=card, profile=path).status == 1
    assert "One" in run_suite(SUITE, card=card, variables={"PROFILE": path}).failures
    assert sum(apdu.endswith(b"55555556") for apdu in card.sent) == 1
