"""A security domain's side of an administration session over HTTPS (GlobalPlatform Amendment B)."""

from __future__ import annotations

import logging

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import KeyType
from uicctest.codec.scp81.messages import (
    PROTOCOL,
    Content,
    Header,
    HttpStream,
    Message,
    ScriptStatus,
    read_application_uri,
)
from uicctest.codec.scp81.tls import PskTls, TlsUnavailable
from uicctest.codec.scp81.trigger import Trigger
from uicctest.simulator.bip.channel import Channel, Timer, is_tcp, open_channel_command
from uicctest.simulator.platform.registry import SecurityDomain
from uicctest.simulator.remote.applications import ApplicationManager, Directory
from uicctest.simulator.remote.channel_delivery import ChannelDelivery
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_log = logging.getLogger("uicctest.simulator")
_OK, _NO_CONTENT = 200, 204


@frozen
class _Answer:
    """The way back for the script in a server's response."""

    agent: AdminAgent
    response: Message
    content: Content
    can_wait: bool = True

    def send(self, data: bytes) -> Task[None]:
        headers = {Header.CONTENT_TYPE: self.content.response} if data else {}
        return self.agent.go_on(self.response, {**headers, Header.SCRIPT_STATUS: "ok"}, data)


class AdminAgent:
    """One session. Raises `CodecError` for a triggering message that it cannot act on."""

    def __init__(
        self,
        toolkit: ToolkitRuntime,
        directory: Directory,
        delivery: ChannelDelivery,
        domain: SecurityDomain,
        message: bytes,
    ) -> None:
        self._toolkit = toolkit
        self._directory = directory
        self._delivery = delivery
        self._domain = domain
        self._trigger = trigger = Trigger.parse(message)
        self._open_channel = open_channel_command(trigger.connection)
        if not is_tcp(self._open_channel):
            raise CodecError("the connection parameters name no TCP port")
        key = domain.key(trigger.key_version, trigger.key_identifier)
        if key is None or key.type != KeyType.TLS_PSK:
            raise CodecError("the security parameters name no pre-shared key")
        self._psk = key.value
        self._retries = trigger.retries
        self._timer = Timer(toolkit, self.connect)
        self._request = self._post(trigger.uri, {})
        """The latest POST. After a breakdown, the session resumes at its URI."""
        self._is_request_due = True
        self._was_posted = self._is_resuming = False
        self._channel = Channel(toolkit, self._open_channel)
        self._http = HttpStream(is_server=False)
        self._tls: PskTls | None = None

    def connect(self) -> Task[None]:
        try:
            self._tls = PskTls(self._trigger.identity, self._psk, is_server=False)
        except (TlsUnavailable, CodecError) as error:
            _log.info("There can be no administration session: %s", error)
            return
        self._http, self._is_request_due = HttpStream(is_server=False), True
        self._channel = Channel(self._toolkit, self._open_channel)
        self._channel.user = self
        if (yield from self._channel.open()):
            yield from self.lose()
        else:
            yield from self._flush()

    def take(self, data: bytes) -> Task[None]:
        if (tls := self._tls) is None:
            return
        try:
            response = self._http.receive(tls.receive(data))
        except CodecError as error:  # with a wrong key too, which another try would not mend
            yield from self._end(str(error))
            return
        if response:
            self._toolkit.when_idle(self._follow(response))
        elif tls.is_closed:
            yield from self._channel.give_up()
        else:
            yield from self._flush()

    def lose(self) -> Task[None]:
        self._tls = None
        self._is_resuming = self._was_posted
        if self._retries:
            self._retries -= 1
            yield from self._timer.start(self._trigger.retry_delay)

    def go_on(self, response: Message, headers: dict[Header, str], body: bytes = b"") -> Task[None]:
        """Post to the next URI. Without one, the session is over."""
        uri = response.header(Header.NEXT_URI) or response.header(Header.SCWS_NEXT_URI)
        if uri is None:
            yield from self._end("the server has no more to do")
        else:
            self._request, self._is_request_due = self._post(uri, headers, body), True
            yield from self._flush()

    def _post(self, uri: str, headers: dict[Header, str], body: bytes = b"") -> Message:
        trigger = self._trigger
        own = {Header.HOST: trigger.host, Header.PROTOCOL: PROTOCOL, Header.FROM: trigger.agent_id}
        return Message({str(name): value for name, value in (own | headers).items()}, body, uri)

    def _follow(self, response: Message) -> Task[None]:
        content = next((c for c in Content if c.command == response.content_type), None)
        if response.status not in (_OK, _NO_CONTENT):
            yield from self._end(f"the server answers {response.status}")
        elif response.header(Header.PROTOCOL) != PROTOCOL:
            yield from self._end("the server speaks another protocol")
        elif not response.body:
            yield from self.go_on(response, {})
        elif content is None:
            yield from self._end("the script is of an unknown content type")
        else:
            yield from self._run(response, content)

    def _run(self, response: Message, content: Content) -> Task[None]:
        named = response.header(Header.TARGET)
        aid = self._domain.aid if named is None else read_application_uri(named) or b""
        target, tar = self._directory.find_by_aid(aid, self._trigger.key_version)
        is_domain = isinstance(target.application, ApplicationManager)
        # A domain without keys trusts the one that it is associated with (3.3.3.2).
        relies_on_us = target.domain.parent is self._domain and not target.domain.key_sets
        if not self._delivery.reaches(target) or (is_domain and content is Content.APPLICATION):
            status = ScriptStatus.UNKNOWN_APPLICATION
        elif content is Content.SECURITY_DOMAIN and not is_domain:
            status = ScriptStatus.NOT_A_SECURITY_DOMAIN
        elif target.domain is not self._domain and not relies_on_us:
            status = ScriptStatus.SECURITY_ERROR
        else:
            reply = _Answer(self, response, content)
            return self._delivery.deliver(target, tar, response.body, reply)
        return self.go_on(response, {Header.SCRIPT_STATUS: status})

    def _flush(self) -> Task[None]:
        if (tls := self._tls) is None:
            return
        if self._is_request_due and tls.agreement:
            self._is_request_due, self._was_posted = False, True
            request = self._request
            if self._is_resuming:  # 3.5: it holds no response to the script before
                request, self._is_resuming = self._post(request.uri, {Header.RESUME: "true"}), False
            try:
                tls.send(self._http.send(request))
            except CodecError as error:
                yield from self._end(str(error))
                return
        if not (yield from self._channel.send(tls.take_output())):
            yield from self._channel.give_up()

    def _end(self, reason: str) -> Task[None]:
        _log.info("The administration session ends: %s", reason)
        tls, self._tls = self._tls, None
        yield from self._timer.stop()
        if tls:
            tls.close()
            yield from self._channel.send(tls.take_output())
        yield from self._channel.close()
