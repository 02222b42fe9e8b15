"""The variant `operator`, and the SIM's procedures that a phone depends on."""

import pytest

from support.dialogues import ADM1, PIN1, PIN2, talk
from uicctest.codec.file_control import REFERENCED_RULE
from uicctest.simulator import SimulatedCard
from uicctest.simulator.choices import load_choices
from uicctest.simulator.files.loading import load_file_system

SELECT_USIM = "00 A4 04 0C 07 A0000000871002"
# Test set 1 of TS 35.208. SRES and Kc follow by hand from TS 33.102 6.8.1.2.
KEYS = 'usim.k = "465b5ce8b199b49faa5f0a2ee238a6bc"\nusim.opc = "cd63cb71954a9f4e48a5994e37a02baf"'
RAND, AUTN = "23553cbe9637a89d218ae64dae47bf35", "55f328b43577 b9b9 4a9ffac354dfafb3"
SRES, KC = "46F8416A", "EAE4BE823AF9A08B"

# The files that are mandatory (service 0), and those of each service: TS 31.102 4.2 and 4.4.3.
USIM_FILES = """0: 6F06 6F07 6F08 6F09 6F31 6F38 6F5B 6F5C 6F73 6F78 6F7B 6F7E 6FAD 6FB7 6FC4,
    2: 6F3B 6F56, 3: 6F4B, 4: 6F49, 5: 6F4C, 10: 6F3C 6F43, 12: 6F42, 13: 6F37 6F39 6F41, 15: 6F45,
    16: 6F50, 17: 6F3E, 18: 6F3F, 19: 6F46, 20: 6F60, 21: 6F40, 27: 5F3B4F20 5F3B4F52, 28:,
    29: 6F48, 30:, 31:, 32:, 33:, 34: 6F56, 38:, 42: 6F61, 43: 6F62, 44: 6F4E, 45: 6FC5, 46: 6FC6,
    54:, 68: 6FD6 6FDA, 70:, 71: 6FD9, 85: 6FE3 6FE4"""
# TS 51.011 10.3 and 10.5. A file is in DF_GSM unless it has a path.
SIM_FILES = """0: 6F05 6F07 6F20 6F31 6F38 6F74 6F78 6F7B 6F7E 6FAD 6FAE, 1:, 2: 7F106F3A,
    3: 7F106F3B, 4: 7F106F3C 7F106F43, 5: 6F37 6F39 6F41, 6: 7F106F3D, 7: 6F30, 9: 7F106F40,
    10: 7F106F4A, 11: 7F106F4B, 12: 7F106F42, 13: 7F106F44, 14: 6F45, 15: 6F3E, 16: 6F3F, 17: 6F46,
    18: 7F106F49, 19: 7F106F4C, 25: 6F48, 26:, 27:, 28:, 29:, 30: 6F50, 37:, 38: 6F52 6F53,
    39: 7F105F504F20"""


@pytest.fixture
def card(tmp_path):
    (keys := tmp_path / "keys.toml").write_text(f"format = 1\n{KEYS}")
    return SimulatedCard(["operator", str(keys)])


def files_of(*variants):
    return load_file_system(variants, load_choices(variants))


@pytest.mark.parametrize(
    ("listed", "home", "width"), [(USIM_FILES, "7FFF", 1), (SIM_FILES, "7F20", 2)], ids="US"
)
def test_it_has_the_files_that_its_service_tables_promise(listed, home, width):
    files = files_of("operator", "blank")

    def find(path):
        whole = path if path.startswith("7F10") else home + path
        return files.resolve(bytes.fromhex("3F00" + whole), files.adfs[0].control.aid)

    needed = {int(n): paths.split() for n, paths in (s.split(":") for s in listed.split(","))}
    bits = int.from_bytes(find("6F38").body.data, "little")
    services = {bit // width + 1 for bit in range(bits.bit_length()) if bits >> bit & 1}
    assert services == needed.keys() - {0}
    assert [path for paths in needed.values() for path in paths if not find(path)] == []


def test_files_refer_to_ef_arr_and_keep_their_rules():
    files, plain = files_of("operator"), files_of()
    inline = [file for file in files.all_files() if file.control.security.tag != REFERENCED_RULE]
    # TS 103 481's test directory has a 6F06 of its own, which is no EF_ARR.
    assert {file.parent.path.hex() for file in inline} == {"3f007fff7f5a"}
    for file in plain.all_files():
        if file.adf_aid != plain.adfs[1].control.aid:
            twin = files.resolve(file.path, files.adfs[0].control.aid)
            assert twin.rule(files.mf) == file.rule(plain.mf), file


def test_other_tools_find_the_usim_and_its_identities(card):
    talk(
        f"""00 B2 01 F4 20 -> 61 18 4F 10 A0 00 00 00 87 10 02 ...
        00 B0 82 00 0A -> 98 00 01 11 32 54 76 98 10 F6 90 00
        {SELECT_USIM}
        00 B0 87 00 09 -> 08 09 10 10 10 32 54 76 98 90 00
        00 A4 00 0C 02 6FF1
        00 B2 01 04 04 -> 4B 4F 01 FF 90 00""",
        card,
    )


def test_another_variant_s_ef_dir_names_the_usim_too():
    card = SimulatedCard(["operator", "padded-ef-dir"])
    talk("00 B2 03 F4 20 -> 61 19 4F 10 A0 00 00 00 87 10 02 ...", card)


def test_milenage_in_the_gsm_and_3g_contexts(card):
    talk(
        f"""{SELECT_USIM}
        00 88 00 80 11 10 {RAND} -> 61 0E
        00 C0 00 00 0E -> 04 {SRES} 08 {KC} 90 00
        00 88 00 80 10 0F 00*15 -> 67 00
        00 88 00 81 22 10 {RAND} 10 {AUTN[:-1]}0 -> 98 62
        00 88 00 81 22 10 {RAND} 10 {AUTN} -> 61 35
        00 C0 00 00 35 -> DB 08 a54211d5e3ba50bf 10 XX*16 10 XX*16 08 {KC} 90 00
        reset
        {SELECT_USIM}
        00 88 00 81 22 10 {RAND} 10 {AUTN} -> 61 10
        00 C0 00 00 10 -> DC 0E BA853F3C123C cf44e93596e355c6 90 00
        00 20 00 0A 08 {ADM1}
        00 D6 84 04 01 01
        00 88 00 80 11 10 {RAND} -> 98 64""",
        card,
    )


def test_run_gsm_algorithm(card):
    """TS 51.017 6.6.2.16."""
    talk(
        f"""A0 28 00 01 08 {PIN1}
        A0 88 00 00 10 {RAND} -> 94 08
        reset
        A0 A4 00 00 02 7F20 -> 9F XX
        A0 88 00 00 10 {RAND} -> 98 04
        A0 20 00 01 08 {PIN1}
        A0 88 00 01 10 {RAND} -> 6B 00
        A0 88 00 00 0F 00*15 -> 67 10
        A0 88 00 00 10 {RAND} -> 9F 0C
        A0 C0 00 00 0C -> {SRES} {KC} 90 00""",
        card,
    )


def status_of(fid, status):
    return f"A0 A4 00 00 02 {fid} -> 9F 0F\nA0 C0 00 00 0F -> XX*11 {status} ..."


@pytest.mark.parametrize("order", [("6F07", "6F7E"), ("6F7E", "6F07")])
@pytest.mark.parametrize(
    ("services", "invalidates_adn", "status"),
    [
        ("FF", True, "00"),
        ("F7", False, "00"),  # ADN is not activated
        ("F3", False, "00"),  # nor allocated
        ("FF", False, "01"),
        ("DF", True, "01"),  # FDN is not activated
    ],
)
def test_fdn_invalidates_imsi_and_loci_once_in_each_session(
    order, services, invalidates_adn, status
):
    """TS 51.017 6.8.1."""
    card = talk(
        f"""A0 20 00 0A 08 {ADM1}
        A0 20 00 02 08 {PIN2}
        A0 A4 00 00 02 7F20 -> 9F XX
        A0 A4 00 00 02 6F38 -> 9F XX
        A0 D6 00 00 01 {services}
        A0 A4 00 00 02 7F10 -> 9F XX
        A0 A4 00 00 02 6F3A -> 9F XX
        {"A0 04 00 00 00" * invalidates_adn}"""
    )
    for _ in range(2):
        talk("reset\nA0 A4 00 00 02 7F20 -> 9F XX", card)
        for fid in order:
            talk(f"{status_of(fid, status)}\n{'A0 44 00 00 00' * (status == '00')}", card)
        talk("\n".join(status_of(fid, "01") for fid in order), card)
