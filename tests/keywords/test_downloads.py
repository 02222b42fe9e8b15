"""Cell broadcast, USSD and EF_SMS as ways to the card."""

import pytest

from support.suites import run_steps
from uicctest.codec.hexstring import parse, show

PACKET = "0D 00 00 00 00 01 02 03 00*6"


def passing(steps):
    outcome = run_steps(f"Start Card Session\n{steps}\n[Teardown]    Restore Card")
    assert outcome.status == "PASS", outcome.message
    return outcome.log


@pytest.mark.parametrize(
    ("step", "envelopes"),
    [
        (
            "Cell Broadcast    AA    formatted=False",
            ["D2 5E 82 02 83 81 8C 58 00 01 10 00 F6 11 AA 00*81"],
        ),
        ("Cell Broadcast    to=010203", [f"8C 58 00 01 10 80 F6 11 00 0E {PACKET} 00*66"]),
        (
            "Cell Broadcast    55*83    formatted=False    serial=1234    identifier=1001"
            "    dcs=44",
            ["8C 58 12 34 10 01 44 12 55*82", "8C 58 12 34 10 01 44 22 55 00*81"],
        ),
        (
            "Cell Broadcast    page=01 02    extra_tlvs=05 00",
            ["D2 0A 82 02 83 81 8C 02 01 02 05 00"],
        ),
        ("USSD    AA    formatted=False", ["D9 09 82 02 83 81 8A 03 96 00 AA"]),
        ("USSD    AA    formatted=False    dcs=44", ["8A 02 44 AA"]),
        ("USSD    to=010203", [f"8A 12 96 01 03 0E {PACKET}"]),
        (
            "USSD    packet=01 02 03    part_sizes=2",
            ["8A 07 96 05 01 02 01 01 02", "8A 06 96 05 01 02 02 03"],
        ),
    ],
)
def test_envelopes_are_coded_as_ts_31_111_says(step, envelopes):
    log = passing(f"Send Envelope {step}")
    for envelope in envelopes:
        assert f"{show(parse(envelope))}\n" in log


def test_each_broadcast_has_a_serial_number_of_its_own():
    log = passing(
        "\n".join(f"Send Envelope Cell Broadcast    {n}    formatted=False" for n in (11, 22))
    )
    assert "8C 58 00 01 10 00 F6 11 11" in log
    assert "8C 58 00 02 10 00 F6 11 22" in log


@pytest.mark.parametrize(
    ("build", "send", "event"),
    [
        ("Cell Broadcast", "Envelope Cell Broadcast    page", "SMS_CB"),
        ("USSD", "Envelope USSD    string", "USSD"),
        ("SMS-PP", "Update Record SMS-PP    tpdu", "SMS_PP_UPD"),
    ],
)
def test_parts_in_any_order_make_one_message(build, send, event):
    passing(f"""Install Probe    events=EVENT_FORMATTED_{event}
${{parts}} =    Build {build}    55*145
Length Should Be    ${{parts}}    2
Send {send}=${{parts}}[1]
Expect Not Triggered    Applet1
Applet Calls    USATEnvelopeHandler.getSecuredDataLength
Send {send}=${{parts}}[0]
Expect Result    145""")


@pytest.mark.parametrize(("way", "event"), [("Cell Broadcast", "SMS_CB"), ("USSD", "USSD")])
def test_a_spoilt_packet_triggers_nothing(way, event):
    passing(f"""Install Probe    events=EVENT_FORMATTED_{event}
Send Envelope {way}    01    spi=16 00    spoil=checksum
Expect Not Triggered    Applet1
Send Envelope {way}    01    spi=16 00
Expect Triggered    Applet1""")


def test_the_por_of_a_ussd_packet_comes_in_the_answer_or_by_send_ussd():
    log = passing("""Send Envelope USSD    00 A4 00 0C 02 3F 00    to=rfm
Expect Response    01 90 00
Send Envelope USSD    to=7F 7F 7F    spi=00 01
Expect PoR    TAR_UNKNOWN
Send Envelope USSD    00 A4 08 0C 04 7F 10 6F 3C 00 B2 01 04 B0    to=rfm
Expect Response    02 90 00 00 FF*175""")
    assert "RESPONSE_BY_USSD" in log


@pytest.mark.parametrize("application", ["USIM", "SIM"])
def test_the_record_of_ef_sms_is_put_back(application):
    path = "DF_TELECOM/EF_SMS" if application == "SIM" else "ADF1/EF_SMS"
    log = passing(f"""Start Card Session    application={application}
Send Update Record SMS-PP    01 02 03    formatted=False
Expect Record    {path}    1    03 ...
Restore Card
Expect Record    {path}    1    00 FF*175""")
    assert f"> {'A0' if application == 'SIM' else '00'} DC 01 04 B0 03" in log


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("Cell Broadcast    01    page=02", "page= is the whole message: it takes no data"),
        ("Cell Broadcast    formatted=False    serial=01", "serial is two bytes, not 1."),
        ("Cell Broadcast    55*1231    formatted=False", "holds 1230 bytes, not 1231"),
        ("USSD    string=@{EMPTY}", "string= is an empty list."),
        ("USSD    formatted=False    spi=00 00", "With formatted=False or packet=, no packet"),
        ("USSD    packet=55    part_sizes=157", "room for 156 bytes, not 157"),
        ("USSD    55*160    formatted=False", "only a secured packet has segments"),
    ],
)
def test_mistakes_are_named(step, message):
    assert message in run_steps(f"Send Envelope {step}").message
