"""The remote administration server of GlobalPlatform Amendment B, for one session."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import field
from http import HTTPStatus

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.scp81.messages import (
    PROTOCOL,
    Content,
    Header,
    HttpStream,
    Message,
    ScriptStatus,
    application_uri,
)
from uicctest.codec.scp81.tls import PskTls, TlsError
from uicctest.codec.scp81.trigger import Trigger
from uicctest.terminal.journal import Journal

_KEY_HINT = "Check the profile's PSK, its identity and its cipher suites."


@frozen
class Order:
    """A script for the session's security domain, or for the application with this AID."""

    body: bytes = field(repr=False)
    aid: bytes | None
    take: Callable[[ScriptStatus, bytes], None]
    """Gets the card's verdict and its response. It may raise `CodecError`."""
    content: Content = Content.SECURITY_DOMAIN


class AdminServer:
    """Holds each POST of the card's until there is a script to answer it with."""

    def __init__(
        self, trigger: Trigger, psk: bytes, suites: Iterable[str], journal: Journal
    ) -> None:
        self.trigger = trigger
        self.journal = journal
        self.failure = ""
        """Why the session cannot go on."""
        self.has_failed_handshake = False
        self.has_posted_in_clear = False
        self.has_lost_response = False
        """Whether a breakdown has cost the response to the latest script."""
        self.connection: AdminConnection | None = None
        self._psk = psk
        self._suites = tuple(suites)
        self._orders: deque[Order] = deque()
        self._answered = 0
        self._is_holding = self._is_sent = False

    @property
    def is_ready(self) -> bool:
        """Whether the card waits for a script."""
        return self._is_holding and not self.failure

    @property
    def is_busy(self) -> bool:
        return bool(self._orders) and not self.failure

    def accept(self) -> AdminConnection:
        self._is_holding = False
        tls = PskTls(self.trigger.identity, self._psk, is_server=True, suites=self._suites)
        self.connection = AdminConnection(self, tls)
        return self.connection

    def give(self, order: Order) -> None:
        self.has_lost_response = False
        self._orders.append(order)
        self._answer()

    def finish(self) -> None:
        """End the session: an answer without a script and without a next URI."""
        if self.connection and self.is_ready:
            self.connection.send(Message({Header.PROTOCOL: PROTOCOL}, status=HTTPStatus.NO_CONTENT))
        elif self.connection:
            self.connection.has_hung_up = True
        self._is_holding, self.failure = False, self.failure or "The session has ended."

    def release(self, connection: AdminConnection) -> None:
        if connection is self.connection:
            self._is_holding = False

    def take(self, request: Message) -> None:
        """Raise `CodecError` for a request that Amendment B does not allow here."""
        _expect(request, Header.PROTOCOL, PROTOCOL)
        _expect(request, Header.FROM, self.trigger.agent_id)
        _expect(request, Header.HOST, self.trigger.host)
        if self._is_sent and request.uri == self._uri(self._answered + 1):
            if _resumes_without_response(request):
                self._give_up_order()
            else:
                self._take_response(request)
            self._answered += 1
        elif request.uri != self._uri(self._answered):
            raise CodecError(f"it goes to {request.uri}, which the server has not named")
        elif self._is_sent or self._answered:
            _expect(request, Header.RESUME, "true")
            if self._is_sent:  # the card may have run a part of the script (3.5)
                self._give_up_order()
        elif request.body or request.header(Header.SCRIPT_STATUS):
            raise CodecError("the first of a session has no body and no script status")
        self._is_holding = True
        self._answer()

    def _take_response(self, request: Message) -> None:
        order, stated = self._orders[0], request.header(Header.SCRIPT_STATUS)
        if stated not in tuple(ScriptStatus):
            raise CodecError(f"its {Header.SCRIPT_STATUS} is {stated or 'missing'}")
        if request.body and request.content_type != order.content.response:
            raise CodecError(f"its {Header.CONTENT_TYPE} is not {order.content.response}")
        order.take(ScriptStatus(stated or ""), request.body)
        self._orders.popleft()
        self._is_sent = False

    def _give_up_order(self) -> None:
        """A script is never sent again: its commands could run twice."""
        self._orders.popleft()
        self._is_sent, self.has_lost_response = False, True

    def _answer(self) -> None:
        if not (self.connection and self.is_ready and self._orders):
            return
        order = self._orders[0]
        headers: dict[str, str] = {
            Header.PROTOCOL: PROTOCOL,
            Header.NEXT_URI: self._uri(self._answered + 1),
            Header.CONTENT_TYPE: order.content.command,
        }
        if order.aid:
            headers[Header.TARGET] = application_uri(order.aid)
        self._is_holding, self._is_sent = False, True
        self.connection.send(Message(headers, order.body, status=HTTPStatus.OK))

    def _uri(self, scripts: int) -> str:
        uri = self.trigger.uri
        return f"{uri}{'&' if '?' in uri else '?'}script={scripts}" if scripts else uri


class AdminConnection:
    """TLS and HTTP on one channel."""

    def __init__(self, server: AdminServer, tls: PskTls) -> None:
        self.has_hung_up = bool(server.failure)
        self.loss = ""
        self._server = server
        self._tls = tls
        self._http = HttpStream(is_server=True)

    def receive(self, data: bytes) -> None:
        self._server.has_posted_in_clear |= data.startswith(b"POST ")
        if self.has_hung_up:
            return
        tls, journal = self._tls, self._server.journal
        was_agreed = tls.agreement
        try:
            clear = tls.receive(data)
            if tls.agreement and not was_agreed:
                journal.note(f"TLS is set up: {tls.agreement}")
            if request := self._http.receive(clear):
                journal.note(f"From the card: {request}")
                self._take(request)
        except TlsError as error:
            text = (
                f"TLS failed: {error}."
                if was_agreed
                else f"The TLS handshake failed: {error}. {_KEY_HINT}"
            )
            self._server.has_failed_handshake = not was_agreed
            self._fail(text)
        except CodecError as error:
            self._fail(f"The card's request is not valid: {error}.")
        if tls.is_closed:
            tls.close()
            self.disconnect("The card closed the TLS connection.")

    def _take(self, request: Message) -> None:
        try:
            self._server.take(request)
        except CodecError:  # 3.4.2: an error status ends the session, with no retry
            self.send(Message({Header.PROTOCOL: PROTOCOL}, status=HTTPStatus.BAD_REQUEST))
            raise

    def send(self, response: Message) -> None:
        self._server.journal.note(f"To the card: {response}")
        try:
            self._tls.send(self._http.send(response))
        except CodecError as error:
            self._fail(f"The server cannot answer: {error}.")

    def take_output(self) -> list[bytes]:
        return [output] if (output := self._tls.take_output()) else []

    def time_out(self) -> bool:
        return False

    def disconnect(self, cause: str) -> None:
        self.loss = self.loss or cause
        self._server.release(self)

    def _fail(self, reason: str) -> None:
        self._server.failure = self._server.failure or reason
        self._server.journal.note(reason)
        self.has_hung_up = True


class PlainConnection:
    """Answers the card's first bytes with a script in plain HTTP, and hangs up."""

    def __init__(self, script: bytes) -> None:
        self.has_hung_up = False
        self._script = script
        self._output: list[bytes] = []

    def receive(self, data: bytes) -> None:
        if not self.has_hung_up:
            headers: dict[str, str] = {
                Header.PROTOCOL: PROTOCOL,
                Header.CONTENT_TYPE: Content.SECURITY_DOMAIN.command,
            }
            http = HttpStream(is_server=True)
            http.receive(b"POST / HTTP/1.1\r\nHost: card\r\n\r\n")  # a response needs a request
            self._output = [http.send(Message(headers, self._script, status=HTTPStatus.OK))]
            self.has_hung_up = True

    def take_output(self) -> list[bytes]:
        output, self._output = self._output, []
        return output

    def time_out(self) -> bool:
        return False

    def disconnect(self, cause: str) -> None:
        """There is no session to end."""


def _resumes_without_response(request: Message) -> bool:
    """Amendment B 3.5 asks for this. A response that comes all the same is taken."""
    has_no_verdict = request.header(Header.SCRIPT_STATUS) in (None, ScriptStatus.OK)
    return request.header(Header.RESUME) == "true" and has_no_verdict and not request.body


def _expect(request: Message, header: Header, value: str) -> None:
    if (stated := request.header(header)) != value:
        raise CodecError(f"its {header} is {stated or 'missing'}, not {value}")
