"""TS 51.013 annex G's syntax, and the INSTALL parameters that follow from it."""

import re

import pytest

from support.areas import BEHAVIOUR, CLASS, INSTANCE, PACKAGE, PARAMETERS
from uicctest.codec.area_files.parameters import parse_parameters
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import find, parse_ber

H = bytes.fromhex


def system_parameters(instance):
    objects = parse_ber(find(parse_ber(bytes(instance.parameters)), 0xEF))
    return {item.tag: item.value for item in objects}


def test_values_reach_their_commands():
    file = parse_parameters(PARAMETERS.encode())
    assert (file.package, file.block_size) == (H(PACKAGE), 0x6C)
    assert bytes(file.load_parameters) == H("EF 04 C6 02 0D 27")
    (instance,) = file.instances
    assert (instance.package, instance.applet, instance.aid) == (H(PACKAGE), H(CLASS), H(INSTANCE))
    assert find(parse_ber(bytes(instance.parameters)), 0xC9) == BEHAVIOUR
    assert system_parameters(instance) == {0xCA: H("01 00 FF 01 10 01 00 05")}


@pytest.mark.parametrize(
    "data",
    [
        PARAMETERS.replace("\n", "\r\n").encode("utf-8-sig"),
        PARAMETERS.replace(" ", "\t").encode(),
        PARAMETERS.replace(" = ", "=").replace("F0 75", "f075").encode(),
        PARAMETERS.replace("one message", "\xe9\x85 = x").encode("latin-1"),
        PARAMETERS.encode("utf-16"),
    ],
)
def test_files_as_editors_save_them_read_as_the_clean_one(data):
    assert parse_parameters(data) == parse_parameters(PARAMETERS.encode())


def test_a_later_section_keeps_what_it_does_not_replace_or_empty():
    more = f"""[INSTALL(install)]
        InstanceAID = {INSTANCE} 01
        MaxNumberOfChannels = 02
        MSLFieldLength = 02
        MSLParameter = 01
        MSLData = 16
        AppletSpecificParameters ="""
    second = parse_parameters((PARAMETERS + more).encode()).instances[1]
    assert find(parse_ber(bytes(second.parameters)), 0xC9) == b""
    assert system_parameters(second) == {0xCA: H("01 00 FF 01 10 01 00 05 02 02 01 16")}


def test_the_nth_value_of_a_repeated_parameter_is_for_applet_n():
    more = f"InstanceAID = {INSTANCE} 01\nPriorityLevel = 02"
    text = PARAMETERS.replace("[INSTALL(load)]", f"AppletClassAID = {CLASS} 01\n[INSTALL(load)]")
    instances = parse_parameters((text + more).encode()).instances
    assert [(each.applet, each.aid, system_parameters(each)[0xCA][2]) for each in instances] == [
        (H(CLASS), H(INSTANCE), 0xFF),
        (H(CLASS + "01"), H(INSTANCE + "01"), 0x02),
    ]


@pytest.mark.parametrize("names", ["", "MaxNumberOfMenuEntries = 01\n"])
def test_gemaltos_name_for_the_number_of_menu_entries(names):
    text = PARAMETERS.replace("MaxNumberOfMenuEntries", f"{names}MaxMenuEntryNumber")
    assert parse_parameters(text.encode()) == parse_parameters(PARAMETERS.encode())


def test_gemaltos_own_sections_are_passed_over():
    own = "[23.048]\nSpi1=12\nKIDKeyValue=0011223344556677\n[File]\nldr=true\n"
    for text in (f"{PARAMETERS}\n{own}", PARAMETERS.replace("[LOAD]", f"{own}[LOAD]")):
        assert parse_parameters(text.encode()) == parse_parameters(PARAMETERS.encode())


def test_a_library_has_no_instance():
    assert parse_parameters(f"[CONVERT]\nPackageAID = {PACKAGE}".encode()).instances == ()


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("[LOAD]", "[Load]", "line 9: 'Load' is not a section; did you mean LOAD?"),
        (
            "[CONVERT]",
            "[Params]",
            "line 1: this is a settings file of Gemalto's tool (.ils); use its .install file",
        ),
        ("[LOAD]", "[CONVERT]", "line 9: [CONVERT] may come only once"),
        ("[CONVERT]", "", "line 2: expected a [section], or Name = value within one"),
        (
            "PriorityLevel",
            "Priority",
            "line 15: 'Priority' is not a parameter of [INSTALL(install)]; "
            "did you mean PriorityLevel?",
        ),
        (
            "PriorityLevel",
            "MaxMenuEntryNumber = 07\nPriorityLevel",
            "line 15: MaxMenuEntryNumber differs from MaxNumberOfMenuEntries, which means the same",
        ),
        ("PriorityLevel = FF", "", "line 12: PriorityLevel needs a value"),
        ("= FF", "= 00 FF", "line 15: PriorityLevel takes one byte, not 2"),
        ("= FF", "= 255", "line 15: PriorityLevel has an odd number of digits in group 1"),
        ("= FF", "= FF*1", "line 15: PriorityLevel is not hex: '*' in group 1"),
        ("= 6C", "= 00", "line 10: MaxLoadCommandDataLength cannot be 00"),
        (PACKAGE, "F0 75", "line 2: PackageAID takes 5 to 16 bytes, not 2"),
        ("PackageName =", "PackageAID =", "line 3: PackageAID comes twice in [CONVERT]"),
        (
            "0005",
            "00050006",
            "line 19: MenuEntriesPositionIdentifier has 4 bytes, "
            "but MaxNumberOfMenuEntries asks for 2",
        ),
        (
            "0005",
            "0005\nMSLFieldLength = 02",
            "line 20: MSLFieldLength is 2, but MSLParameter and MSLData have 0 bytes",
        ),
        (
            "0005",
            "0005\n[INSTALL(install)]",
            "line 20: this instance needs an InstanceAID of its own",
        ),
        (
            "0005",
            "0005" + "".join(f"\nInstanceAID = {INSTANCE} {n:02X}" for n in range(255)),
            "line 12: a file has at most 255 instances",
        ),
        (PARAMETERS, "; empty", "it has no [CONVERT] or [INSTALL(load)] section"),
    ],
    ids=lambda value: value[:30],
)
def test_an_error_names_its_line_and_cause(right, wrong, message):
    with pytest.raises(CodecError) as raised:
        parse_parameters(PARAMETERS.replace(right, wrong).encode())
    assert str(raised.value) == message


def test_the_example_of_annex_g_3(reference):
    text = (reference / "specs/tests/ts51013.md").read_text(encoding="utf-8")
    example = text.partition("# G.3 Full example\n")[2].partition("; rest of")[0]
    file = parse_parameters(re.sub(r"(?m)^>", "", example).encode())
    assert (len(file.package), file.package[-2:], file.block_size) == (16, H("0100"), 0x6C)
    assert bytes(file.load_parameters) == H("EF 04 C6 02 0D 27")
    aids = [file.package[:-1] + bytes((number,)) for number in (1, 2)]
    assert [(each.package, each.applet, each.aid) for each in file.instances] == [
        (file.package, aid, aid) for aid in aids
    ]
    assert [system_parameters(each) for each in file.instances] == [
        {0xC8: H("0400"), 0xC7: H("0000"), 0xCA: H("01 00 FF 00 10 01 00 01")},
        {0xC8: H("0200"), 0xC7: H("0000"), 0xCA: H("01 00 FF 00 10 01 00 02 05 00")},
    ]
