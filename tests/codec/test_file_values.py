"""Contents and access conditions, against values worked out from the clauses."""

import pytest

from uicctest.codec import hexstring
from uicctest.codec.access_rules import Operation, parse_rule
from uicctest.codec.access_text import ExpectedCondition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_description import FileDescription
from uicctest.codec.file_values import CODINGS, AdministrativeData, DiallingNumber


@pytest.mark.parametrize(
    ("coding", "data", "value"),
    [
        ("iccid", "98 94 20 00 00 21 43 65 87 F9", "8949020000123456789"),
        ("imsi", "08 29 26 10 21 43 65 87 09", "262011234567890"),
        ("imsi", "04 21 26 10 F1 FF*4", "262011"),
        ("spn", "01 41 11 00 FF*13", "A_@"),
        ("plmns", "62 F2 10 FF FF FF 13 00 14", ["262-01", "310-410"]),
        ("plmns_with_technology", "00 F1 10 C8 80", ["001-01 UTRAN E-UTRAN NG-RAN GSM"]),
        ("plmns_with_technology", "00 F1 10 50 88", ["001-01 NB-S1 EC-GSM-IoT"]),
        ("services", "81 02", [1, 8, 10]),
        ("sim_services", "D3 03", [1, 4, 5]),
        ("acc", "80 04", [2, 15]),
        ("ad", "80 00 00 03", AdministrativeData("type approval", 3)),
        ("dialling_number", "42 FF 04 91 94 21 F3 FF*9", DiallingNumber("B", "+49123")),
        ("dialling_number", "03 FF 1A B0 FF*10", DiallingNumber("", "*10#")),
        ("dialling_number", "FF*20", None),
        ("barred_number", "42 02 81 F9 FF*11 01", DiallingNumber("B", "9")),
    ],
)
def test_a_content_has_its_value(coding, data, value):
    assert CODINGS[coding](hexstring.parse(data)) == value


@pytest.mark.parametrize("data", ["08 21 26 10 21 43 65 87 09", "FF*9", "00 FF*8"])
def test_an_imsi_with_a_wrong_parity_or_length_is_malformed(data):
    with pytest.raises(CodecError):
        CODINGS["imsi"](hexstring.parse(data))


@pytest.mark.parametrize(
    ("expected", "on_card", "strictly", "from_issuer"),
    [
        ("ADM", "ADM2", True, True),
        ("ADM1", "ADM2", False, False),
        ("ADM", "NEVER", False, True),
        ("ADM", "ALWAYS", False, False),
        ("PIN", "PIN1|ADM1", False, True),
        ("PIN", "PIN1&ADM1", False, False),
        ("PIN", "NEVER", False, False),
        ("PIN1|ADM1", "PIN1", False, False),
        ("PIN or PIN2", "PIN2", True, True),
        ("PIN/PIN2", "PIN1|PIN2", True, True),
        ("NEVER", "ADM1", False, False),
        ("ALW", "ALWAYS", True, True),
    ],
)
def test_which_conditions_an_expectation_accepts(expected, on_card, strictly, from_issuer):
    wanted, condition = ExpectedCondition.parse(expected), parse_rule(on_card)[Operation.READ]
    assert (wanted.accepts(condition), wanted.accepts_from_issuer(condition)) == (
        strictly,
        from_issuer,
    )


def test_an_fcp_without_tag_88_has_an_sfi_and_the_rule_of_the_usual_environment():
    fcp = "62 16 82 02 41 21 83 02 6F 07 8A 01 05 8B 06 6F 06 01 02 00 03 80 01 09"
    found = FileDescription.from_fcp(hexstring.parse(fcp))
    assert (found.sfi, found.rule_reference) == (0x07, (b"\x6f\x06", 2))
