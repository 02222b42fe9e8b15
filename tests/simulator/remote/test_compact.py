"""The compact format, and what each application may reach (TS 102 226 5.1, 7 and 8)."""

import pytest

from support.network import ADF_RFM, GET_RESPONSE, RAM, RFM, SELECT_MF, USIM, H, Network
from uicctest.simulator.remote import downloads

SELECT_FILE = "00 A4 00 0C 02 4E 77"
SELECT_WITH_FCP = "00 A4 00 04 02 2F E2"


def test_an_update_is_seen_by_the_next_script_and_by_the_terminal(network):
    network.create_file(4)
    assert network.run(f"{SELECT_FILE} 00 D6 00 01 02 12 34").data == "02 90 00"
    assert network.run(f"{SELECT_FILE} 00 B0 00 00 00").data == "02 90 00 FF 12 34 FF"
    network.apdu(SELECT_FILE)
    assert network.apdu("00 B0 00 00 04").data == H("FF 12 34 FF")


def test_a_session_starts_afresh_and_leaves_the_terminals_selection(network):
    network.create_file(4)
    network.apdu(SELECT_FILE)
    network.run("00 A4 00 0C 02 2F E2")
    assert network.run("00 B0 00 00 00").data == "01 69 86"
    assert network.apdu("00 B0 00 00 04").data == H("FF FF FF FF")


@pytest.mark.parametrize(
    ("script", "response"),
    [
        (f"{SELECT_MF} 00 A4 00 0C 02 12 34 {SELECT_MF}", "02 6A 82"),
        (f"00 20 00 0A 08 {'30' * 8} {SELECT_MF}", "02 90 00"),
        (f"{SELECT_MF} 00 D6 00 00 05 01", "02 67 00"),
        (f"{SELECT_MF} 00 D6", "02 67 00"),
        (f"{SELECT_MF} {GET_RESPONSE}", "02 6F 00"),  # TS 102 221 12.1.1.1
        (f"00 A4 00 0C 02 2F E2 00 B0 00 0A 01 {SELECT_MF}", "02 6B 00"),
        ("80 12 00 00 00", "01 6D 00"),
        ("", "00 90 00"),
    ],
)
def test_an_error_halts_the_script_and_a_warning_does_not(network, script, response):
    assert network.run(script).data == response


def test_the_data_of_a_case_4_command_waits_for_get_response(network):
    fcp = network.run(f"{SELECT_WITH_FCP} {GET_RESPONSE}").por.data[3:]
    assert (fcp[0], fcp[1], H("83 02 2F E2") in fcp) == (0x62, len(fcp) - 2, True)
    assert network.run(SELECT_WITH_FCP).por.data == H("01 61") + bytes((len(fcp),))
    assert network.run(f"{SELECT_WITH_FCP} 00 C0 00 00 01").data == f"02 61 {len(fcp) - 1:02X} 62"
    assert network.run(f"{SELECT_WITH_FCP} 00 C0 00 00 FF").data == f"02 6C {len(fcp):02X}"


def test_the_sim_file_system_takes_class_a0(gsm):
    assert gsm.run("A0 A4 00 00 02 2F E2", "B00010").data == "01 9F 0F"
    assert gsm.run("A0 A4 00 00 02 2F E2 A0 C0 00 00 06", "B00010").data == (
        "02 90 00 00 00 00 0A 2F E2"
    )


@pytest.mark.parametrize(("size", "status"), [(2045, "90 00"), (2046, "62 F1")])
def test_a_response_that_is_too_long_is_cut(network, size, status):
    network.create_file(size)
    assert network.run(f"{SELECT_FILE} 00 B0 00 00 00").por.data == H(f"02 {status}" + "FF" * 2045)


@pytest.mark.parametrize("select", ["00 A4 00 0C 02 7F FF", f"00 A4 04 0C 10 {USIM}"])
def test_the_shared_file_system_has_no_adf(network, select):
    network.apdu(f"00 A4 04 0C 10 {USIM}")
    assert network.run(select).data.startswith("01 6")


def test_an_adfs_application_starts_in_the_adf_and_reaches_the_mf(network):
    network.create_file(2, ADF_RFM)
    assert network.run(SELECT_FILE, ADF_RFM).data == "01 90 00"
    assert network.run(SELECT_FILE, RFM).data == "01 6A 82"
    assert network.run("00 A4 08 0C 02 2F E2", ADF_RFM).data == "01 90 00"


def test_the_access_domain_limits_an_application(monkeypatch):
    settings = downloads.load_part("remote", ())
    closed = {"shared": {**settings["file_managers"]["shared"], "access_domain": "FF"}}
    monkeypatch.setattr(downloads, "load_part", lambda *_: {**settings, "file_managers": closed})
    assert Network().run("00 A4 00 0C 02 2F E2 00 B0 00 00 00").data == "02 69 82"


def test_the_issuer_security_domain_takes_card_management_commands(network):
    assert (
        network.run(f"80 E4 00 00 07 4F 05 01 02 03 04 05 {GET_RESPONSE}", RAM).data == "01 6A 88"
    )
    assert network.run("80 CA 00 66 00", RAM).data.startswith("01 90 00 66")
    assert network.run(SELECT_MF, RAM).data == "01 6E 00"


def test_no_applet_gets_the_tar_of_a_file_manager(network):
    with pytest.raises(AssertionError, match="01 6A 80"):
        network.install("puppet_uicc", tar=RFM)
