import re
import sys
from dataclasses import replace

import pytest

from support.bearers import DROP, TO_CARD, TO_SERVER, Lab, at, need_tls
from support.suites import run_steps
from uicctest.codec.apdu import Command
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.keys import Key, KeyType
from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.scp81 import tls
from uicctest.codec.scp81.messages import PROTOCOL, Content, Header, HttpStream, Message
from uicctest.codec.scp81.trigger import Trigger
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.admin_server import AdminServer, Order
from uicctest.terminal.ota.compact_over_http import Translation
from uicctest.terminal.ota.key_guard import KeysRejected
from uicctest.terminal.ota.script import Script

H = bytes.fromhex
UNCIPHERED = '[https]\ncipher_suites = ["TLS_PSK_WITH_NULL_SHA256"]'
TRIGGER = Trigger(b"", "card", 0x40, 1, "host", "agent", "/start")


@pytest.fixture
def lab():
    need_tls()
    return Lab("https")


@pytest.fixture
def lab_with(tmp_path):
    need_tls()
    return lambda profile: Lab("https", tmp_path, profile)


@pytest.fixture(scope="module")
def once():
    return Lab("sms").increase()


def stream(lab, direction):
    return b"".join(piece for way, piece in lab.traffic if way == direction)


def test_the_triggering_message_is_coded_as_amendment_b_has_it():
    trigger = Trigger(H("350103"), "ID", 0x40, 1, "h", "a", "/", 2, H("001000"))
    raw = H(
        "81 23 83 21  84 03 350103  85 06 02 4944 02 4001  86 07 0002 2503001000"
        "89 09 8A0168 8B0161 8C012F"
    )
    assert bytes(trigger) == raw
    assert Trigger.parse(raw) == trigger
    with pytest.raises(CodecError, match="host is not printable"):
        Trigger.parse(bytes(replace(trigger, host="h\r\nX: y")))


@pytest.mark.parametrize("suite", tls.CIPHER_SUITES)
def test_each_cipher_suite_carries_a_script(lab_with, suite):
    lab = lab_with(f'[https]\ncipher_suites = ["{suite}"]')
    assert lab.ask("SELECT MF") == "01 90 00"
    assert lab.logged(f"TLS is set up: TLSv1.2, {suite}") == 1


def test_what_crosses_the_channel(lab_with):
    lab = lab_with(UNCIPHERED)
    lab.ask("SELECT MF")
    lab.ask("80 CA 00 66 00", to="ram")
    assert lab.bench.take_loose_ends() == []
    own = b"Host: localhost\r\nX-Admin-Protocol: globalplatform-remote-admin/1.0\r\n"
    for text in (
        b"POST /admin HTTP/1.1\r\n" + own + b"X-Admin-From: uicctest\r\n\r\n",
        b"POST /admin?script=1 HTTP/1.1\r\n" + own,
        b"Content-Type: application/vnd.etsi.scp.response-data;version=1.0\r\n"
        b"X-Admin-Script-Status: ok\r\nTransfer-Encoding: chunked\r\n\r\n"
        b"8\r\n" + H("AF 80 23 02 90 00 00 00") + b"\r\n0\r\n\r\n",
        b"application/vnd.globalplatform.card-content-mgt-response;version=1.0\r\n",
    ):
        assert text in stream(lab, TO_SERVER)
    for text in (
        b"X-Admin-Next-URI: /admin?script=1\r\n"
        b"Content-Type: application/vnd.etsi.scp.command-data;version=1.0\r\n"
        b"X-Admin-Targeted-Application: //aid/F075696363/52464D01\r\n",
        b"\r\nd\r\n" + H("AE 80 22 07 00 A4 00 0C 02 3F 00 00 00") + b"\r\n0\r\n\r\n",
        b"application/vnd.globalplatform.card-content-mgt;version=1.0\r\nTransfer-Encoding",
        b"HTTP/1.1 204 No Content\r\n",
    ):
        assert text in stream(lab, TO_CARD)
    assert lab.terminal.open_channels == []


def test_long_bodies_pass_a_small_buffer(lab_with):
    lab = lab_with("[bip]\nbuffer_size = 64")
    steps = ("SELECT DF_TEST", "SELECT EF_TARU", *["UPDATE BINARY 01..78", "READ BINARY"] * 10)
    responses = lab.send(*steps, is_expanded=True).outcome().responses
    assert [response.data for response in responses[3::2]] == [bytes(range(1, 121))] * 10


@pytest.mark.parametrize(
    ("aid", "text", "status"),
    [
        ("F000000000", "unknown-application", PorStatus.TAR_UNKNOWN),
        ("F075696363534401", "security-error", PorStatus.UNIDENTIFIED_SECURITY_ERROR),
    ],
)
def test_an_application_out_of_reach(lab, aid, text, status):
    assert lab.send("80 CA 00 E0 00", to=H(aid)).por.status == status
    assert lab.logged(f"X-Admin-Script-Status: {text}") == 1
    assert lab.ask("SELECT MF") == "01 90 00"


def content_types(lab):
    heads = (line for line in lab.log if line.startswith("To the card"))
    return [re.search(r"Content-Type: application/vnd\.(\w+)", head)[1] for head in heads]


def test_a_security_domain_named_by_its_aid_gets_globalplatforms_content_type(lab):
    assert lab.ask("80 CA 00 E0 00", to=H("A000000151000000")).startswith("01 90 00 E0")
    assert content_types(lab) == ["globalplatform"]


def test_a_file_manager_of_the_profile_gets_etsis_content_type(lab):
    assert lab.ask("SELECT MF", to=H("F07569636352464D01")) == "01 90 00"
    assert content_types(lab) == ["etsi"]


def test_an_application_that_is_no_security_domain_says_so_and_gets_etsis(lab_with):
    lab = lab_with('[targets.rfm]\naid = "F000000000"')
    assert lab.ask("SELECT MF", to=H("F07569636352464D01")) == "01 90 00"
    assert content_types(lab) == ["globalplatform", "etsi"]


def test_the_simulators_security_domain_refuses_etsis_content_type(lab_with):
    lab = lab_with('[targets.rfm]\naid = "A000000151000000"')
    assert lab.send("80 CA 00 E0 00").por.status == PorStatus.TAR_UNKNOWN


def test_a_domain_without_keys_trusts_the_session_of_its_associated_domain(lab):
    install = "07 A0000001515350 08 A000000151535041 05 F000000001 03 800000 02 C900 00"
    assert lab.ask(f"80 E6 0C 00 1F {install}", "GET RESPONSE", to="ram") == "02 90 00 00"
    assert lab.send("80 CA 00 E0 00", to=H("F000000001")).por.status == PorStatus.OK


TRIPLE_DES_DEK = "404142434445464748494A4B4C4D4E4F"
# The key 00 01 ... 0F through `openssl enc -des-ede-cbc -nopad -iv 0000000000000000 -K DEK`.
KEY_IN_CBC_MODE = "80 10 F1D75E4F0D37C22CE1F68FB810397A2F 03 DDADA1"


def test_the_terminal_uses_a_triple_des_dek_in_cbc_mode(tmp_path):
    need_tls()
    profile = tmp_path / "profile.toml"
    profile.write_text(f"""format = 1
extends = "simulator"
https.domains.ram = {{ dek = "{TRIPLE_DES_DEK}", dek_algorithm = "3des" }}
key_sets.new = {{ version = 14, algorithm = "3des", kid = "{bytes(range(16)).hex()}" }}""")
    steps = f"""Use Bearer    https
${{command}} =    Build Put Key    new
Should Be True    $command.data == bytes.fromhex("0E {KEY_IN_CBC_MODE}")"""
    assert run_steps(steps, variables={"PROFILE": profile}).status == "PASS"


def test_the_simulator_uses_a_triple_des_dek_in_cbc_mode(lab):
    issuer = lab.bench.link.card._parts.applications.issuer
    issuer.key_sets[0x40].keys[2] = Key(KeyType.DES, H(TRIPLE_DES_DEK))
    answer = lab.ask(f"80 D8 00 01 17 0E {KEY_IN_CBC_MODE}", "GET RESPONSE", to="ram")
    assert H(answer) == H("02 90 00 0E DDADA1")


def test_each_security_domain_has_its_own_session(lab):
    keys = [lab.ask("80 CA 00 E0 00", to=name) for name in ("ram", "provider", "ram")]
    assert keys[0] == keys[2] != keys[1]
    assert lab.logged("TLS is set up") == 3
    assert len(lab.terminal.open_channels) == 1


@pytest.mark.parametrize(
    "entry", [f'psk = "{"A5" * 16}"', 'psk = "5D1E8B47C3A2960F7E34D9B1682CF05A00"']
)
def test_a_wrong_psk_fails_clearly_and_is_tried_once(lab_with, entry):
    lab = lab_with(f"[https.domains.ram]\n{entry}")
    message = r"https\.domains\.ram\. The TLS handshake failed: .* Check the profile's PSK"
    for _ in range(2):
        with pytest.raises(KeysRejected, match=message):
            lab.ask("SELECT MF")
    assert lab.logged("Proactive command OPEN CHANNEL") == 1
    assert lab.terminal.open_channels == []
    assert lab.bench.take_loose_ends() == []


def test_a_key_that_the_card_lacks(lab_with):
    lab = lab_with("[https.domains.ram]\nkey_version = 1")
    with pytest.raises(CardFault, match=r"posted nothing\. Check the profile's key version"):
        lab.ask("SELECT MF")


def test_a_refused_trigger_is_explained(lab_with):
    lab = lab_with('[targets.ram]\nexpanded_tar = "B20199"')
    with pytest.raises(CardFault, match=r"No HTTPS session was opened.*TAR_UNKNOWN"):
        lab.ask("SELECT MF")


def test_a_trigger_with_wrong_keys_stops_the_run(lab_with):
    lab = lab_with(f'[key_sets.des]\nkid = "{"A5" * 16}"')
    with pytest.raises(KeysRejected, match=r"key set des.*CHECKSUM_FAILED"):
        lab.ask("SELECT MF")


def struck_labs(effect):
    """Yield a lab for each piece of a handshake and a script, with a fault at that piece."""
    need_tls()
    sound = Lab("https")
    sound.increase()
    assert len(sound.traffic) >= 7
    for position in range(len(sound.traffic)):
        lab = Lab("https")
        lab.fault = at(position, effect)
        yield lab


def test_after_a_dropped_channel_the_card_resumes_and_no_script_runs_twice(once):
    outcomes = set()
    for lab in struck_labs(lambda _: DROP):
        try:
            assert [lab.increase(), lab.increase()] == [once, once + 1]
            outcomes.add("answered")
        except CardFault as fault:
            assert "may have run, so it is not sent again" in str(fault)
            outcomes.add({once: "not run", once + 1: "run"}[lab.increase()])
        assert lab.logged("To the card: HTTP 200") == 2
        assert lab.logged("Proactive command OPEN CHANNEL") == 2
        assert lab.logged("Command packet") == 1
        resumed = [line for line in lab.log if "X-Admin-Resume: true" in line]
        assert not [line for line in resumed if "Content-Type" in line]
    assert outcomes == {"answered", "not run", "run"}


def test_a_script_does_not_overtake_one_that_waits_for_the_terminal(lab):
    lab.send("81 09 81 03 01 20 00 82 02 81 03", "SELECT MF", is_expanded=True)
    with pytest.raises(CardFault, match="PLAY TONE is not answered"):
        lab.send("SELECT 4E4E", is_expanded=True)


def test_a_channel_that_always_drops_is_given_up(lab):
    lab.ask("SELECT MF")
    lab.fault = lambda _way, _piece: DROP
    with pytest.raises(CardFault, match=r"No PoR came .* The channel was dropped"):
        lab.ask("SELECT MF")
    assert lab.logged("Proactive command OPEN CHANNEL") == 1 + lab.bench.profile.https.retries
    lab.fault = lambda _way, piece: [piece]
    assert lab.ask("SELECT MF") == "01 90 00"


@pytest.mark.parametrize(
    "effect",
    [lambda _: [], lambda piece: [piece[:-1] + bytes((piece[-1] ^ 1,))]],
    ids=["lost", "damaged"],
)
def test_a_broken_stream_fails_and_the_next_script_has_a_new_session(effect):
    for lab in struck_labs(effect):
        lab.server.sender.guard.accept_psk("ram")  # or a damaged handshake is laid to the key
        with pytest.raises(CardFault, match=r"TLS|No HTTPS session|No PoR came"):
            lab.increase()
        assert lab.ask("SELECT MF") == "01 90 00"
        assert len(lab.terminal.open_channels) == 1


def test_no_key_or_pin_is_logged_although_tls_does_not_cipher(lab_with):
    lab = lab_with(UNCIPHERED)
    lab.ask("VERIFY PIN pin2")
    keys = lab.bench.profile.https.domains["ram"]
    lab.bench.journal.note(f"{keys.psk.hex()} {keys.dek.hex()} {lab.bench.profile!r}")
    assert b"9999" in stream(lab, TO_CARD)
    digits = "".join(lab.log).replace(" ", "").lower()
    assert not [key for key in (keys.psk, keys.dek, b"9999") if key.hex() in digits]
    assert repr(keys.psk) not in repr(lab.bench.profile.https.domains["ram"])


@pytest.mark.parametrize(
    "security", [{"spi": b"\x16\x21"}, {"key_set": "aes"}, {"spoil": "checksum"}]
)
def test_packet_security_is_refused_not_ignored(lab, security):
    with pytest.raises(UsageError, match="Over HTTPS there is no secured packet"):
        lab.ask("SELECT MF", **security)


def test_a_strange_tar_cannot_be_addressed(lab):
    with pytest.raises(UsageError, match="HTTPS names an application by its AID"):
        lab.ask("SELECT MF", to=H("123456"))


def test_without_tls_the_extra_is_named(monkeypatch):
    monkeypatch.setattr(tls.ssl, "HAS_PSK", False, raising=False)
    monkeypatch.setitem(sys.modules, "sslpsk3", None)
    with pytest.raises(UsageError, match=r"robotframework-uicctest\[https\]"):
        Lab("https").ask("SELECT MF")
    assert Lab("cat_tp").ask("SELECT MF") == "01 90 00"


def translation():
    apdus = ("00A4000C023F00", "00A40004022F00", "00C0000000")
    return Translation.of(Script.compact(Command.parse(H(apdu)) for apdu in apdus))


def test_get_response_becomes_le():
    assert translation().script.data == H("AE80 2207 00A4000C023F00 2208 00A40004022F0000 0000")


@pytest.mark.parametrize(
    ("expanded", "compact"),
    [
        ("AF80 23029000 2303AA9000 0000", "03 9000 AA"),
        ("AF80 23029000 23026A82 0000", "02 6A82"),
        ("AF80 23026A82 0000", "01 6A82"),
    ],
)
def test_the_response_is_counted_as_the_compact_script_would_be(expanded, compact):
    assert translation().compact_response(H(expanded)) == H(compact)


@pytest.mark.parametrize(
    "expanded",
    [
        "",
        "AF80 0000",
        "AF80 23029000 0000",
        "AF80 23026A82 23029000 0000",
        "AF80 23029000 23029000 23029000 0000",
        "AF80 23029000 23029000 900101 0000",
        "AB0B 800102 23029000 23029000",
        "03 9000",
    ],
)
def test_the_compact_form_hides_no_fault_of_the_response(expanded):
    with pytest.raises(CodecError):
        translation().compact_response(H(expanded))


ANSWERED = {Header.SCRIPT_STATUS: "ok", Header.CONTENT_TYPE: Content.SECURITY_DOMAIN.response}


@pytest.mark.parametrize(
    ("uri", "headers", "failure"),
    [
        ("/start?script=1", ANSWERED, ""),
        ("/elsewhere", ANSWERED, "goes to /elsewhere"),
        ("/start", {}, "X-Admin-Resume is missing"),
        ("/start?script=1", {}, "X-Admin-Script-Status is missing"),
        ("/start?script=1", {**ANSWERED, Header.SCRIPT_STATUS: "fine"}, "Script-Status is fine"),
        ("/start?script=1", {**ANSWERED, Header.CONTENT_TYPE: "text/plain"}, "Content-Type is not"),
        ("/start?script=1", {**ANSWERED, Header.FROM: "other"}, "X-Admin-From is other"),
        ("/start?script=1", {**ANSWERED, Header.HOST: "other"}, "Host is other"),
        ("/start?script=1", {**ANSWERED, Header.RESUME: "true"}, ""),
        ("/start?script=1", {**ANSWERED, Header.PROTOCOL: "x"}, "X-Admin-Protocol is x"),
    ],
)
def test_the_server_checks_each_request(uri, headers, failure):
    need_tls()
    taken, key = [], bytes(range(16))
    server = AdminServer(TRIGGER, key, tls.CIPHER_SUITES, Journal())
    server.give(Order(b"script", None, lambda _status, body: taken.append(body)))
    connection, http = server.accept(), HttpStream(is_server=False)
    card = tls.PskTls("card", key, is_server=False)

    def talk():
        connection.receive(card.take_output())
        return http.receive(card.receive(b"".join(connection.take_output())))

    own = {Header.HOST: "host", Header.PROTOCOL: PROTOCOL, Header.FROM: "agent"}
    talk(), talk()
    card.send(http.send(Message(own, uri="/start")))
    assert talk().body == b"script"
    card.send(http.send(Message(own | headers, b"response", uri)))
    answer = talk()
    assert (answer and answer.status) == (400 if failure else None)
    assert failure in server.failure
    assert taken == ([] if failure else [b"response"])
