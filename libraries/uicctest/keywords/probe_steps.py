"""Keywords for the steps that most tests of a toolkit framework need."""

from __future__ import annotations

from enum import Enum
from typing import Any

from robot.api.deco import keyword

from uicctest.errors import UsageError
from uicctest.keywords.arguments import Expected
from uicctest.keywords.probe import ProbeKeywords
from uicctest.probe.calls import Call

_FILLER = "EE"
_BUFFER_SIZE = 255
_BUFFER = f"{_FILLER}*{_BUFFER_SIZE}"


class HandlerPart(Enum):
    """The whole TLV list, the current TLV's value, or the secured data of a formatted message."""

    LIST = "list"
    VALUE = "value"
    SECURED_DATA = "secured data"


class ProbeStepKeywords(ProbeKeywords):
    @keyword("Install Probes")
    def install_probes(self, first: str, /, *others: str, events: str) -> None:
        """Installs probes that register to the same events, with the priorities 1, 2, ...

        An event therefore triggers them in the order given. ``events`` is as in `Install Probe`.

        Example:
        | `Install Probes` | Applet1 | Applet2 | events=EVENT_UNFORMATTED_SMS_PP_ENV |
        | `Cause Event` | EVENT_UNFORMATTED_SMS_PP_ENV |
        | `Expect Triggered` | Applet1 | Applet2 |
        """
        for priority, name in enumerate((first, *others), start=1):
            self.install_probe(name, events=events, priority=priority)

    @keyword("Applet Sends Display Text")
    def applet_sends_display_text(self, text: str = "Text") -> None:
        """Queues ``initDisplayText`` and ``send()``, which must return ``RES_CMD_PERF``.

        The applet waits in ``send()`` until the test has answered the command.

        Example:
        | `Applet Sends Display Text` | Hello |
        | `Send Envelope SMS-PP` |
        | `Expect Status` | 91 XX |
        | `Answer Proactive Command` | DISPLAY TEXT | text=Hello |
        """
        if not text.isascii():
            raise UsageError("The text must be ASCII; for other bytes, queue initDisplayText.")
        self._queue_checked(
            "ProactiveHandler.initDisplayText", 0x80, 0x04, text.encode(), 0, len(text)
        )
        self._queue_checked("ProactiveHandler.send", outcome="RES_CMD_PERF")

    @keyword("Applet Copies And Checks")
    def applet_copies_and_checks(
        self,
        handler: str,
        part: HandlerPart,
        *,
        content: Any,
        tag: str | None = None,
    ) -> Call:
        """Queues the calls that copy a part of a handler, which must be exactly ``content``.

        | =Part= | =Calls= |
        | ``list`` | ``getLength``, ``copy`` |
        | ``value`` | ``getValueLength``, ``copyValue`` of the current TLV |
        | ``secured data`` | ``getSecuredDataLength``, ``getSecuredDataOffset``, ``copyValue`` |

        With ``tag``, ``findTLV`` first selects the TLV, which must be the only one with that tag.
        ``content`` is an expectation as in `Byte strings`, or what this keyword returned for an
        earlier copy. It is checked at the same time as an outcome of `Applet Calls And Checks`.

        Example:
        | ${before} = | `Applet Copies And Checks` | EnvelopeHandler | list | content=X2 02 83 81 ... |
        | `Applet Copies And Checks` | EnvelopeHandler | value | tag=TAG_DEVICE_IDENTITIES | content=83 81 |
        | `Applet Copies And Checks` | EnvelopeHandler | list | content=${before} |
        | `Send Envelope SMS-PP` |
        | `Expect Triggered` | Applet1 |
        """
        if tag is not None and part is not HandlerPart.VALUE:
            raise UsageError("tag= goes with the part 'value' alone.")
        if isinstance(content, Call) and content.check_buffer is None:
            raise UsageError("content= takes bytes, or what Applet Copies And Checks returned.")
        wanted = content if isinstance(content, Call) else Expected.joined([content])
        queue = self._queue_checked
        if tag is not None:
            queue(f"{handler}.findTLV", tag, 2, outcome="TLV_NOT_FOUND")
            queue(f"{handler}.findTLV", tag, 1, outcome="TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET")
        if part is HandlerPart.LIST:
            length = queue(f"{handler}.getLength")
            copy = queue(f"{handler}.copy", _BUFFER, 0, length)
        elif part is HandlerPart.VALUE:
            length = queue(f"{handler}.getValueLength")
            copy = queue(f"{handler}.copyValue", 0, _BUFFER, 0, length)
        else:
            length = queue(f"{handler}.getSecuredDataLength")
            offset = queue(f"{handler}.getSecuredDataOffset")
            copy = queue(f"{handler}.copyValue", offset, _BUFFER, 0, length)

        def check(buffer: bytes) -> None:
            assert length.outcome
            size = length.outcome.value
            subject = f"The {part.value} of the {handler} in {copy.applet}"
            self._compare(subject, _expectation(wanted), buffer[:size])
            untouched = Expected.joined([bytes.fromhex(_FILLER) * (_BUFFER_SIZE - size)])
            self._compare(f"The rest of the buffer of {copy}", untouched, buffer[size:])

        copy.check_buffer = check
        return copy


def _expectation(wanted: Expected | Call) -> Expected:
    if isinstance(wanted, Expected):
        return wanted
    length = wanted.numbers[-1]
    if not (wanted.outcome and wanted.outcome.buffer and isinstance(length, Call)):
        raise UsageError("The copy that content= names has not been made yet.")
    assert length.outcome
    return Expected.joined([wanted.outcome.buffer[: length.outcome.value]])
