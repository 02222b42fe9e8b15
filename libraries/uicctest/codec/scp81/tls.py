"""TLS with a pre-shared key (RFC 4279), on bytes in memory."""

from __future__ import annotations

import ssl
from collections.abc import Iterable
from contextlib import suppress
from importlib import import_module
from typing import Any

from uicctest.codec.errors import CodecError

CIPHER_SUITES = {
    "TLS_PSK_WITH_AES_128_CBC_SHA256": "PSK-AES128-CBC-SHA256",
    "TLS_PSK_WITH_AES_128_GCM_SHA256": "PSK-AES128-GCM-SHA256",
    "TLS_PSK_WITH_AES_128_CBC_SHA": "PSK-AES128-CBC-SHA",
    "TLS_PSK_WITH_NULL_SHA256": "PSK-NULL-SHA256",
    "TLS_PSK_WITH_NULL_SHA": "PSK-NULL-SHA",
}
"""With OpenSSL's names, the most wanted first."""
_RECORD_SIZE = 512
"""The smallest limit that a card can ask for (RFC 6066 clause 4)."""


class TlsError(CodecError):
    """The handshake failed, or a record is not authentic."""


class TlsUnavailable(Exception):
    """This Python cannot do TLS with a pre-shared key."""


def context_class() -> Any:
    if getattr(ssl, "HAS_PSK", False):
        return ssl.SSLContext
    try:
        return import_module("sslpsk3").SSLPSKContext
    except ImportError:
        raise TlsUnavailable(
            "HTTPS needs Python 3.13 or later, or else the https extra: "
            "pip install 'robotframework-uicctest[https]'."
        ) from None


class PskTls:
    """One end of a connection. After each call, `take_output` has the bytes to send."""

    def __init__(
        self, identity: str, key: bytes, *, is_server: bool, suites: Iterable[str] = CIPHER_SUITES
    ) -> None:
        context = context_class()(ssl.PROTOCOL_TLS_SERVER if is_server else ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE  # the key authenticates
        # Amendment B has cards with TLS 1.0 to 1.2, and suites that do not cipher.
        context.minimum_version = ssl.TLSVersion.MINIMUM_SUPPORTED
        context.maximum_version = ssl.TLSVersion.TLSv1_2
        context.set_ciphers(":".join([*(CIPHER_SUITES[name] for name in suites), "@SECLEVEL=0"]))
        context.options |= ssl.OP_NO_TICKET
        if is_server:
            context.set_psk_server_callback(lambda named: key if named == identity else b"")
        else:
            context.set_psk_client_callback(lambda _hint: (identity, key))
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._tls: ssl.SSLObject = context.wrap_bio(self._incoming, self._outgoing, is_server)
        self.is_closed = False
        """Whether the other end has sent close_notify."""
        # Only once, since sslpsk3 restarts a server's handshake at each call. `read` goes on.
        try:
            self._tls.do_handshake()
        except ssl.SSLWantReadError:
            pass
        except ssl.SSLError as error:
            raise _translated(error) from None

    @property
    def agreement(self) -> str | None:
        """The version and the cipher suite, once the handshake is done."""
        version, cipher = self._tls.version(), self._tls.cipher()
        if not (version and cipher):
            return None
        return f"{version}, {next(n for n, own in CIPHER_SUITES.items() if own == cipher[0])}"

    def receive(self, data: bytes) -> bytes:
        """Return the application data that these bytes complete."""
        self._incoming.write(data)
        clear = b""
        try:
            while part := self._tls.read():
                clear += part
            self.is_closed = True
        except ssl.SSLWantReadError:
            pass
        except ssl.SSLZeroReturnError:
            self.is_closed = True
        except ssl.SSLError as error:
            raise _translated(error) from None
        return clear

    def send(self, data: bytes) -> None:
        try:
            for start in range(0, len(data), _RECORD_SIZE):
                self._tls.write(data[start : start + _RECORD_SIZE])
        except ssl.SSLError as error:
            raise _translated(error) from None

    def close(self) -> None:
        """Send close_notify, and do not wait for the other end's."""
        with suppress(ssl.SSLError):
            self._tls.unwrap()

    def take_output(self) -> bytes:
        return self._outgoing.read()


def _translated(error: ssl.SSLError) -> TlsError:
    return TlsError((getattr(error, "reason", None) or str(error)).replace("_", " ").lower())
