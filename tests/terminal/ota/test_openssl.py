"""OpenSSL's command line against each side, on loopback sockets that the tests set up."""

import socket
import subprocess
import threading
from contextlib import contextmanager

import pytest

from support.bearers import Lab, need_program, need_tls
from uicctest.codec.scp81.tls import CIPHER_SUITES
from uicctest.codec.scp81.trigger import Trigger
from uicctest.errors import CardFault
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.admin_server import AdminServer, Order

H = bytes.fromhex
LOOPBACK, PATIENCE = "127.0.0.1", 60
KEY = H("5D1E8B47C3A2960F7E34D9B1682CF05A")
APPLICATION_DATA = H("17 03 03")
PROTOCOL = b"X-Admin-Protocol: globalplatform-remote-admin/1.0\r\n"
FIRST_POST = (
    b"POST /admin HTTP/1.1\r\nHost: localhost\r\n" + PROTOCOL + b"X-Admin-From: uicctest\r\n"
)


@contextmanager
def openssl(*arguments, suite, key=KEY):
    need_tls()
    tls = ["-psk", key.hex(), "-psk_identity", "uicctest-issuer"]
    tls += ["-cipher", f"{CIPHER_SUITES[suite]}:@SECLEVEL=0"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(
        [need_program("openssl"), *arguments, *tls], bufsize=0, **pipes
    ) as process:
        watchdog = threading.Timer(PATIENCE, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


def read_until(process, end):
    output = b""
    while not output.endswith(end):
        byte = process.stdout.read(1)
        assert byte, output.decode("latin-1")
        output += byte
    return output


@contextmanager
def s_client(server, version, **options):
    """Yield the process, and what serves its connection until a condition holds."""
    with socket.create_server((LOOPBACK, 0)) as listener:
        listener.settimeout(PATIENCE)
        address = f"{LOOPBACK}:{listener.getsockname()[1]}"
        with (
            openssl("s_client", "-quiet", version, "-connect", address, **options) as process,
            listener.accept()[0] as peer,
        ):
            peer.settimeout(PATIENCE)
            connection = server.accept()

            def serve(is_done):
                while not (is_done() or server.failure) and (data := peer.recv(4096)):
                    connection.receive(data)
                    peer.sendall(b"".join(connection.take_output()))

            yield process, serve


def admin_server(log):
    need_tls()
    trigger = Trigger(b"", "uicctest-issuer", 0x40, 1, "localhost", "uicctest", "/admin")
    return AdminServer(trigger, KEY, CIPHER_SUITES, Journal(lambda line, _: log.append(line)))


@pytest.mark.parametrize(
    ("version", "name", "suite"),
    [("-tls1_2", "TLSv1.2", suite) for suite in CIPHER_SUITES]
    + [
        (version, name, suite)
        for version, name in (("-tls1", "TLSv1"), ("-tls1_1", "TLSv1.1"))
        for suite in ("TLS_PSK_WITH_AES_128_CBC_SHA", "TLS_PSK_WITH_NULL_SHA")
    ],
)
def test_s_client_gets_a_script_from_the_terminal_and_answers_it(version, name, suite):
    log, taken = [], []
    server = admin_server(log)
    server.give(Order(b"script", None, lambda status, body: taken.append((status, body))))
    with s_client(server, version, suite=suite) as (process, serve):
        process.stdin.write(FIRST_POST + b"\r\n")
        serve(lambda: any(line.startswith("To the card") for line in log))
        assert read_until(process, b"\r\n0\r\n\r\n").endswith(b"\r\n\r\n6\r\nscript\r\n0\r\n\r\n")
        process.stdin.write(
            FIRST_POST.replace(b"/admin ", b"/admin?script=1 ")
            + b"Content-Type: application/vnd.globalplatform.card-content-mgt-response;version=1.0"
            + b"\r\nX-Admin-Script-Status: ok\r\nContent-Length: 4\r\n\r\ndone"
        )
        serve(lambda: taken)
    assert taken == [("ok", b"done")]
    assert f"TLS is set up: {name}, {suite}" in log


def test_s_client_with_another_key_is_refused():
    server = admin_server([])
    with s_client(server, "-tls1_2", suite=next(iter(CIPHER_SUITES)), key=KEY[::-1]) as (_, serve):
        serve(lambda: False)
    assert server.failure.startswith("The TLS handshake failed")


class Relay:
    """Takes the place of the terminal's server. It waits for s_server when time is to pass."""

    has_hung_up = False

    def __init__(self, peer, process, response):
        self._peer, self._process, self._response = peer, process, response
        self._output, self._has_posted = [], False
        self.printed = b""

    def receive(self, data):
        self._has_posted |= data.startswith(APPLICATION_DATA)
        self._peer.sendall(data)

    def take_output(self):
        output, self._output = self._output, []
        return output

    def time_out(self):
        if self._response is None:
            return False
        if self._has_posted:
            self.printed = read_until(self._process, b"X-Admin-From: uicctest\r\n\r\n")
            self._process.stdin.write(self._response)
            self._response = None
        self._output.append(self._peer.recv(4096))
        return True

    def disconnect(self, _cause):
        pass


@pytest.mark.parametrize("suite", CIPHER_SUITES)
def test_the_simulator_gets_a_script_from_s_server_and_answers_it(suite):
    script = H("AE 80 22 05 80 CA 00 42 00 00 00")
    response = (
        b"HTTP/1.1 200 OK\r\n" + PROTOCOL + b"X-Admin-Next-URI: /next\r\nContent-Length: 11\r\n"
        b"Content-Type: application/vnd.globalplatform.card-content-mgt;version=1.0\r\n\r\n"
    ) + script
    with openssl("s_server", "-nocert", "-accept", f"{LOOPBACK}:0", suite=suite) as process:
        read_until(process, f"ACCEPT {LOOPBACK}:".encode())
        port = int(read_until(process, b"\n"))
        with socket.create_connection((LOOPBACK, port), PATIENCE) as peer:
            lab, relay = Lab("https"), Relay(peer, process, response)
            lab.serve = lambda _own: relay
            with pytest.raises(CardFault, match="No HTTPS session"):  # not with the terminal's own
                lab.ask("SELECT MF")
            assert f"CIPHER is {CIPHER_SUITES[suite]}\n".encode() in relay.printed
            assert relay.printed.endswith(FIRST_POST + b"\r\n")
            answer = read_until(process, b"\r\n0\r\n\r\n")
    assert answer.startswith(b"POST /next HTTP/1.1\r\n")
    assert answer.endswith(b"\r\n8\r\n" + H("AF 80 23 02 6A 88 00 00") + b"\r\n0\r\n\r\n")
