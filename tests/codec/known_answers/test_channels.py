"""BIP, CAT_TP, HTTPS and HCI, laid out by hand from the clause that a test names.

tshark 4.0 read each CAT_TP PDU with the same fields and a good checksum, and names the reasons so.
"""

from ipaddress import ip_address

from support.bearers import need_tls
from support.code_tables import codes, members
from uicctest.codec import bip, hci
from uicctest.codec.cat import ProactiveCommand
from uicctest.codec.cattp.connection import Connection
from uicctest.codec.cattp.pdu import Flag, Pdu, Reason
from uicctest.codec.scp81 import messages
from uicctest.codec.scp81.messages import Content, Header, HttpStream, Message, ScriptStatus
from uicctest.codec.scp81.tls import PskTls
from uicctest.codec.scp81.trigger import Trigger

H = bytes.fromhex


def test_the_objects_of_open_channel_and_push():
    """TS 102 223 8.52 to 8.59 and 8.70, and TS 102 226 9.2."""
    tcp = bip.Route(bip.Transport.TCP, 443, ip_address("192.0.2.1"), access_point="a.bc")
    assert bytes(tcp) == H("350103 39020578 4705 0161 026263 3C03 02 01BB 3E05 21 C0000201")
    udp = bip.Route(bip.Transport.UDP, 1, ip_address("::1"))
    assert bytes(udp) == H("350103 39020578 3C03 01 0001 3E11 57") + bytes(15) + b"\x01"
    assert bytes(bip.Push.CAT_TP_LINK.command(b"\xaa")) == H("80 EC 01 02 01 AA")
    assert members(bip.Push) == codes("01: CHANNEL CAT_TP_LINK TCP_CONNECTION IDENTIFICATION")
    assert members(bip.LinkFailure) == codes("01: SYN_NOT_SENT SYN_ACK_NOT_RECEIVED ACK_NOT_SENT")


def test_the_codes_of_a_channel():
    """TS 102 223 8.6, 8.7, 8.12.11, 8.56 and 8.59."""
    assert (bip.channel_device(1), bip.IMMEDIATELY, bip.IN_BACKGROUND) == (0x21, 0x01, 0x04)
    status = bip.CHANNEL_MASK, bip.LINK_ESTABLISHED, bip.LISTENING, bip.LINK_DROPPED
    assert bytes(status) == H("07 80 40 05")
    assert members(bip.BipError) == codes(
        "01: NO_CHANNEL_AVAILABLE CHANNEL_CLOSED 04: BUFFER_SIZE_NOT_AVAILABLE"
    )
    assert bip.is_server(ProactiveCommand.parse(H("D0 0A 8103014000 3C03 03 0050")))


def test_a_cat_tp_link_from_syn_to_rst():
    card, server = Connection(0x0400, 28, 1000, 0x0100), Connection(9, 28, 1000, 0x0200)

    def sends(end, *coded):
        assert list(map(bytes, end.take_output())) == list(map(H, coded))
        return [Pdu.parse(H(pdu)) for pdu in coded]

    card.connect(9, b"\x07")
    server.receive(*sends(card, "80 0000 18 0400 0009 0000 0100 0000 0008 75CB 001C 03E8 01 07"))
    card.receive(*sends(server, "C0 0000 17 0009 0400 0000 0200 0100 0008 34D3 001C 03E8 00"))
    card.send(bytes(range(11)))
    first, second = sends(
        card,
        "44 0000 12 0400 0009 000A 0101 0200 0008 A0B8 00010203040506070809",
        "40 0000 12 0400 0009 0001 0102 0200 0008 AED9 0A",
    )
    assert server.receive(second) == []
    (early,) = sends(server, "60 0000 14 0009 0400 0000 0201 0100 0008 97D7 0102")
    assert early.out_of_sequence == (0x0102,)
    assert server.receive(first) == [bytes(range(11))]
    card.receive(*sends(server, "40 0000 12 0009 0400 0000 0201 0102 0008 B8D9"))
    assert not card.is_waiting
    card.reset(Reason.MAXIMUM_RETRIES_EXCEEDED)
    server.receive(*sends(card, "10 0000 13 0400 0009 0000 0103 0000 0008 E5D8 05"))
    assert server.ending.reason == 5


def test_the_other_codes_of_cat_tp():
    nul = Pdu(Flag.NUL | Flag.ACK, 0x0400, 9, 0x0103, 0x0200, 8)
    assert bytes(nul) == H("48 0000 12 0400 0009 0000 0103 0200 0008 B0D9")
    assert members(Reason) == codes("""
        00: NORMAL_ENDING ILLEGAL_PARAMETERS TEMPORARILY_UNABLE PORT_NOT_AVAILABLE UNEXPECTED_PDU
        MAXIMUM_RETRIES_EXCEEDED VERSION_NOT_SUPPORTED""")


def test_the_triggering_message():
    """Amendment B tables 3-3, 3-4, 3-6 and 3-7."""
    trigger = Trigger(H("350103"), "ID", 0x40, 1, "h", "a", "/", 0x0102)
    security, rest = "85 06 02 4944 02 4001", "86 07 0102 2503000001  89 09 8A0168 8B0161 8C012F"
    coded = H(f"81 23 83 21  84 03 350103 {security} {rest}")
    assert (bytes(trigger), Trigger.parse(coded)) == (coded, trigger)
    assert Trigger.parse(H(f"81 25 83 23  84 03 350103 A5 08 {security} {rest}")) == trigger


def test_an_http_request_and_its_response():
    """Amendment B 3.4.1 and 3.4.2, and TS 102 225 clause 8."""
    card, server = HttpStream(is_server=False), HttpStream(is_server=True)
    headers = {
        Header.HOST: "h",
        Header.PROTOCOL: messages.PROTOCOL,
        Header.FROM: "a",
        Header.CONTENT_TYPE: Content.SECURITY_DOMAIN.response,
        Header.SCRIPT_STATUS: ScriptStatus.OK,
        Header.RESUME: "true",
    }
    request = (
        b"POST /1 HTTP/1.1\r\nHost: h\r\nX-Admin-Protocol: globalplatform-remote-admin/1.0\r\n"
        b"X-Admin-From: a\r\n"
        b"Content-Type: application/vnd.globalplatform.card-content-mgt-response;version=1.0\r\n"
        b"X-Admin-Script-Status: ok\r\nX-Admin-Resume: true\r\nTransfer-Encoding: chunked\r\n\r\n"
        b"2\r\nAB\r\n0\r\n\r\n"
    )
    assert card.send(Message(headers, b"AB", "/1")) == request
    assert server.receive(request).body == b"AB"
    response = card.receive(
        b"HTTP/1.1 200 OK\r\nX-Admin-Next-URI: /2\r\nSCWS-Next-URI: /3\r\n"
        b"Content-Type: application/vnd.globalplatform.card-content-mgt;version=1.0\r\n"
        b"X-Admin-Targeted-Application: //aid/A000000018/0001\r\nContent-Length: 2\r\n\r\nCD"
    )
    assert (response.content_type, response.body) == (Content.SECURITY_DOMAIN.command, b"CD")
    assert (response.header(Header.NEXT_URI), response.header(Header.SCWS_NEXT_URI)) == ("/2", "/3")
    assert messages.read_application_uri(response.header(Header.TARGET)) == H("A0000000180001")
    assert messages.application_uri(H("A0000000180001")) == "//aid/A000000018/0001"
    assert Content.APPLICATION.command == "application/vnd.etsi.scp.command-data;version=1.0"
    assert Content.APPLICATION.response == "application/vnd.etsi.scp.response-data;version=1.0"
    assert " ".join(ScriptStatus) == "ok unknown-application not-a-security-domain security-error"


def test_the_client_hello_of_each_cipher_suite():
    """RFC 5246 7.4.1.2, with the numbers of RFC 4279, RFC 4785 and RFC 5487."""
    need_tls()
    for suite, number in (
        ("TLS_PSK_WITH_AES_128_CBC_SHA", "008C"),
        ("TLS_PSK_WITH_NULL_SHA", "002C"),
        ("TLS_PSK_WITH_AES_128_GCM_SHA256", "00A8"),
        ("TLS_PSK_WITH_AES_128_CBC_SHA256", "00AE"),
        ("TLS_PSK_WITH_NULL_SHA256", "00B0"),
    ):
        hello = PskTls("card", bytes(16), is_server=False, suites=[suite]).take_output()
        version, session_id_size, first_suite = hello[9:11], hello[43], hello[46:48]
        assert (version, session_id_size, first_suite) == (H("0303"), 0, H(number))


def test_hci_messages():
    """TS 102 622 clauses 5 to 7 and 10."""
    for coded, message in (
        ("81 02 01", hci.Message(hci.ADMIN_PIPE, hci.Kind.COMMAND, 2, b"\x01")),
        ("82 50", hci.Message(2, hci.Kind.EVENT, 0x10)),
        ("EF BF AA", hci.Message(0x6F, hci.Kind.RESPONSE, 0x3F, b"\xaa")),
    ):
        assert (bytes(message), hci.Message.parse(H(coded))) == (H(coded), message)
    assert (hci.HOST_CONTROLLER, hci.UICC_HOST, hci.SESSION_IDENTITY) == (0, 2, 1)
    assert (hci.DYNAMIC_PIPES[0], hci.DYNAMIC_PIPES[-1]) == (0x02, 0x6F)
    assert members(hci.Instruction) == codes("""
        01: ANY_SET_PARAMETER ANY_GET_PARAMETER ANY_OPEN_PIPE ANY_CLOSE_PIPE
        10: ADM_CREATE_PIPE ADM_DELETE_PIPE 14: ADM_CLEAR_ALL_PIPE""")
    assert members(hci.Code) == codes("""
        00: ANY_OK ANY_E_NOT_CONNECTED ANY_E_CMD_PAR_UNKNOWN ANY_E_NOK ADM_E_NO_PIPES_AVAILABLE
        ANY_E_REG_PAR_UNKNOWN ANY_E_PIPE_NOT_OPENED ANY_E_CMD_NOT_SUPPORTED""")
    assert members(hci.Gate) == codes("""
        04: LOOP_BACK IDENTITY_MANAGEMENT 11: TYPE_B_READER 13: TYPE_A_READER
        21: TYPE_B_CARD 23: TYPE_A_CARD""")
    assert members(hci.ReaderParameter) == {
        "DATARATE_MAX": (0x13, 1),
        "AFI": (0x11, 2),
        "HIGHER_LAYER_DATA": (0x11, 5),
    }
