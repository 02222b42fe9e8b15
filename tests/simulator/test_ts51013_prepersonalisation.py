"""The built-in card against TS 51.013 annex C, read with the SIM's own commands."""

import pytest

from uicctest.codec.hexstring import parse
from uicctest.simulator import SimulatedCard

TRANSPARENT, LINEAR, CYCLIC = 0, 1, 3
GSM, TELECOM, SIMTEST = "7F20", "7F10", "0319"

# C.1: a transparent file's content, or a list of records. EF_SUME is TS 102 268's.
# EF_ACM and EF_ADN have the further records that TS 51.017 needs.
GENERAL = {
    "2FE2": "0F FF*9",
    f"{GSM}/6F07": "FF*9",
    f"{GSM}/6F05": "01 FF FF FF",
    f"{GSM}/6F20": "FF*8 07",
    f"{GSM}/6F30": "FF*24",
    f"{GSM}/6F31": "05",
    f"{GSM}/6F37": "00 00 00",
    f"{GSM}/6F38": "FF 3F C3 0F 0C 00 FF 0F 00 33",
    f"{GSM}/6F39": ["00 00 00"] * 5,
    f"{GSM}/6F41": "FF FF FF 00 00",
    f"{GSM}/6F74": "FF*16",
    f"{GSM}/6F78": "00 00",
    f"{GSM}/6F7B": "FF*12",
    f"{GSM}/6F7E": "FF FF FF FF 00 F0 00 00 00 FF 01",
    f"{GSM}/6FAD": "00 FF FF",
    f"{GSM}/6FAE": "03",
    f"{GSM}/6F45": "FF FF",
    f"{GSM}/6F48": "10 80",
    f"{GSM}/6F50": "10 80 10 9F",
    f"{TELECOM}/6F3B": ["FF*28"] * 5,
    f"{TELECOM}/6F42": ["FF*42"],
    f"{TELECOM}/6F44": ["FF*28"],
    f"{TELECOM}/6F43": "FF FF",
    f"{TELECOM}/6F3C": ["00 FF*175"] * 3,
    f"{TELECOM}/6F3A": ["FF*28"] * 5,
    f"{TELECOM}/6F3D": ["FF*14"],
    f"{TELECOM}/6F40": ["FF*28"],
    f"{TELECOM}/6F49": ["FF*28"],
    f"{TELECOM}/5F50/4F20": ["FF*11"],
}

# C.2. The digits are the conditions of TS 51.011 9.3 for READ, UPDATE, INCREASE, INVALIDATE and
# REHABILITATE, with A for any ADM and a dash where the file cannot be increased.
ZEROS, BLANKS = ["00*3"] * 2, ["FF*4"] * 2
TEST_FILES = {
    "6F01": (TRANSPARENT, "F0-00", "AA*3"),
    "6F02": (TRANSPARENT, "0F-00", "55*3"),
    "6F03": (TRANSPARENT, "00-00", "FF*260"),
    "6F04": (CYCLIC, "F0000", ZEROS),
    "6F05": (CYCLIC, "0FF00", ZEROS),
    "6F06": (CYCLIC, "00F00", ZEROS),
    "6F07": (CYCLIC, "000F0", ZEROS),
    "6F08": (CYCLIC, "0000F", ZEROS),
    "6F09": (CYCLIC, "00000", ["55*3", "AA*3"]),
    "6F0A": (LINEAR, "F0-00", BLANKS),
    "6F0B": (LINEAR, "0F-00", BLANKS),
    "6F0C": (LINEAR, "00-00", ["55*4", "AA*4"]),
    "6F0D": (CYCLIC, "00-00", ZEROS),
    "6F0E": (TRANSPARENT, "20-00", "00*3"),
    "6F0F": (TRANSPARENT, "00-10", "00*3"),
    "6F10": (CYCLIC, "00200", ZEROS),
    "6F11": (CYCLIC, "00A00", ZEROS),
    "6F12": (CYCLIC, "0000F", ZEROS),
}
INVALIDATED = "6F12"


class Sim:
    def __init__(self):
        self._card = SimulatedCard()
        self._card.reset()

    def send(self, command, status="90 00"):
        answer = self._card.transmit(parse(command))
        assert answer[-2:] == parse(status), command
        return answer[:-2]

    def select(self, path):
        """Return the file's description (TS 51.011 9.2.1)."""
        for file in ("3F00", *path.split("/")):
            announced, length = self._card.transmit(parse(f"A0 A4 00 00 02 {file}"))
            assert announced == 0x9F, path
        return self.send(f"A0 C0 00 00 {length:02X}")

    def content(self, path):
        description = self.select(path)
        size, length = int.from_bytes(description[2:4]), description[14]
        if description[13] == TRANSPARENT:
            parts = (f"{at:04X} {min(255, size - at):02X}" for at in range(0, size, 255))
            return b"".join(self.send(f"A0 B0 {part}") for part in parts)
        return [self.send(f"A0 B2 {n + 1:02X} 04 {length:02X}") for n in range(size // length)]


@pytest.fixture(scope="module")
def sim():
    sim = Sim()
    sim.select(GSM)
    sim.send("A0 20 00 02 08 39*4 FF*4")
    return sim


def _parsed(content):
    return parse(content) if isinstance(content, str) else [parse(each) for each in content]


def _conditions(description):
    read, update, increase, _, rehabilitate, invalidate = description[8:11].hex().upper()
    may_increase = description[13] == CYCLIC and description[7] & 0x40
    digits = read + update + (increase if may_increase else "-") + invalidate + rehabilitate
    return "".join("A" if digit in "456789ABCDE" else digit for digit in digits)


@pytest.mark.parametrize("path", GENERAL)
def test_a_general_file_holds_its_default_value(sim, path):
    assert sim.content(path) == _parsed(GENERAL[path])


@pytest.mark.parametrize("file", ["6F37", "6F39", "6F41"])
def test_the_files_of_advice_of_charge_are_updated_with_chv1(sim, file):
    assert _conditions(sim.select(f"{GSM}/{file}"))[1] == "1"


def test_the_menu_title_is_administrative(sim):
    """TS 51.011 10.3.34. TS 51.013 6.3.8.6 takes it for its file that needs ADM."""
    assert _conditions(sim.select(f"{TELECOM}/6F54")) == "AA-AA"


def test_chv1_is_disabled_and_has_the_annexs_value():
    sim = Sim()
    assert sim.select(GSM)[13] & 0x80
    sim.send("A0 28 00 01 08 31*4 FF*4")


@pytest.mark.parametrize("file", TEST_FILES)
def test_a_test_file_is_as_the_annex_describes_it(sim, file):
    structure, conditions, content = TEST_FILES[file]
    expected, path = _parsed(content), f"{SIMTEST}/{file}"
    description = sim.select(path)
    assert (description[13], _conditions(description)) == (structure, conditions)
    size = len(expected) if structure == TRANSPARENT else sum(map(len, expected))
    assert int.from_bytes(description[2:4]) == size
    assert description[11] & 1 == (file != INVALIDATED)
    if file != INVALIDATED and not conditions.startswith("F"):
        assert sim.content(path) == expected
