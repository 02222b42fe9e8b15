"""The HTTP messages of an administration session."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import field
from enum import Enum, StrEnum
from http import HTTPStatus

import h11

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

PROTOCOL = "globalplatform-remote-admin/1.0"
MAX_BODY = 1 << 17
_CHUNK_SIZE = 256
_RID_SIZE = 5


class Header(StrEnum):
    HOST = "Host"
    CONTENT_TYPE = "Content-Type"
    PROTOCOL = "X-Admin-Protocol"
    FROM = "X-Admin-From"
    NEXT_URI = "X-Admin-Next-URI"
    SCWS_NEXT_URI = "SCWS-Next-URI"
    TARGET = "X-Admin-Targeted-Application"
    SCRIPT_STATUS = "X-Admin-Script-Status"
    RESUME = "X-Admin-Resume"


class ScriptStatus(StrEnum):
    OK = "ok"
    UNKNOWN_APPLICATION = "unknown-application"
    NOT_A_SECURITY_DOMAIN = "not-a-security-domain"
    SECURITY_ERROR = "security-error"


class Content(Enum):
    """The content types of a script and of its response."""

    SECURITY_DOMAIN = (
        "application/vnd.globalplatform.card-content-mgt;version=1.0",
        "application/vnd.globalplatform.card-content-mgt-response;version=1.0",
    )
    APPLICATION = (  # TS 102 225 clause 8
        "application/vnd.etsi.scp.command-data;version=1.0",
        "application/vnd.etsi.scp.response-data;version=1.0",
    )

    def __init__(self, command: str, response: str) -> None:
        self.command = command
        self.response = response


def application_uri(aid: bytes) -> str:
    return f"//aid/{aid[:_RID_SIZE].hex().upper()}/{aid[_RID_SIZE:].hex().upper()}"


def read_application_uri(text: str) -> bytes | None:
    found = re.fullmatch(r"//aid/([0-9A-F]{10})/((?:[0-9A-F]{2}){0,11})", text, re.IGNORECASE)
    return bytes.fromhex(found[1] + found[2]) if found else None


@frozen
class Message:
    """A POST to `uri`, or a response with `status`."""

    headers: Mapping[str, str]
    body: bytes = field(default=b"", repr=False)
    uri: str = ""
    status: int = 0

    def header(self, name: Header) -> str | None:
        return next((v for n, v in self.headers.items() if n.lower() == name.lower()), None)

    @property
    def content_type(self) -> str:
        return (self.header(Header.CONTENT_TYPE) or "").replace(" ", "").lower()

    def __str__(self) -> str:
        start = f"HTTP {self.status}" if self.status else f"POST {self.uri}"
        return "\n".join([start, *(f"{name}: {value}" for name, value in self.headers.items())])


class HttpStream:
    """One end of an HTTP/1.1 connection. Bodies are sent in chunks, and read in either form."""

    def __init__(self, *, is_server: bool) -> None:
        self._http = h11.Connection(h11.SERVER if is_server else h11.CLIENT)
        self._head: h11.Request | h11.Response | None = None
        self._body = b""

    def receive(self, data: bytes) -> Message | None:
        """Return the message that these bytes complete."""
        if data:  # to h11, none means that the connection has ended
            self._http.receive_data(data)
        try:
            while not isinstance(event := self._http.next_event(), type):
                if isinstance(event, h11.Request | h11.Response):
                    self._head, self._body = event, b""
                elif isinstance(event, h11.Data):
                    self._body += event.data
                    if len(self._body) > MAX_BODY:
                        raise CodecError(f"an HTTP body has more than {MAX_BODY} bytes")
                elif isinstance(event, h11.EndOfMessage) and self._head:
                    self._go_on()
                    return _message(self._head, self._body)
        except h11.ProtocolError as error:
            raise CodecError(f"it is not HTTP/1.1: {error}") from None
        return None

    def send(self, message: Message) -> bytes:
        body, headers = message.body, [(str(n), str(v)) for n, v in message.headers.items()]
        if body:
            headers.append(("Transfer-Encoding", "chunked"))
        chunks = [h11.Data(body[n : n + _CHUNK_SIZE]) for n in range(0, len(body), _CHUNK_SIZE)]
        try:
            head: h11.Event
            if message.status:
                reason = HTTPStatus(message.status).phrase
                head = h11.Response(status_code=message.status, headers=headers, reason=reason)
            else:
                head = h11.Request(method="POST", target=message.uri, headers=headers)
            raw = b"".join(self._http.send(e) or b"" for e in (head, *chunks, h11.EndOfMessage()))
        except (h11.ProtocolError, UnicodeError) as error:
            raise CodecError(f"the HTTP message cannot be sent: {error}") from None
        self._go_on()
        return raw

    def _go_on(self) -> None:
        if self._http.our_state is self._http.their_state is h11.DONE:
            self._http.start_next_cycle()


def _message(head: h11.Request | h11.Response, body: bytes) -> Message:
    headers = {name.decode(): value.decode("latin-1") for name, value in head.headers.raw_items()}
    if isinstance(head, h11.Response):
        return Message(headers, body, status=head.status_code)
    if head.method != b"POST":
        raise CodecError(f"the request is {head.method.decode()}, not POST")
    return Message(headers, body, uri=head.target.decode("latin-1"))
