"""A posted response or a proof of receipt is wrong, or takes the wrong way."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault
from uicctest.codec.apdu import Response
from uicctest.codec.ota.security import Spi
from uicctest.simulator.remote.downloads import RemoteManagement
from uicctest.simulator.remote.receiving_entity import Reception
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.toolkit.triggering import Activation

_OUTPUT, _SUBMIT = "ts31213/5.3.8.2 ts51013/6.3.6.2", "ts51013/6.3.7.4"
_CONTROL = "ts31213/5.3.5.1 ts51013/6.3.7.1 ts51013/6.3.7.2"
_POSTING = f"{_CONTROL} ts51013/6.3.7.3 {_SUBMIT} {_OUTPUT}"
_POR_CIPHERING = 0x10  # of SPI2


@fault("a posted response is lost", _POSTING, Activation, "post")
def post_lost(original: Original, activation: Activation, _data: bytes, accepted: bool) -> None:
    original(activation, b"", accepted)


@fault("a posted response lacks its last byte", _POSTING, Activation, "post")
def post_cut(original: Original, activation: Activation, data: bytes, accepted: bool) -> None:
    original(activation, data[:-1], accepted)


@fault("an acknowledgement is sent as an error", f"ts51013/6.3.7.3 {_SUBMIT}", Activation, "post")
def post_negated(original: Original, activation: Activation, data: bytes, accepted: bool) -> None:
    original(activation, data, not accepted)


@fault(
    "a response to control ends the proactive session",
    _CONTROL,
    ToolkitRuntime,
    "_receive",
    when=lambda toolkit, _envelope: toolkit.in_session,
)
def session_lost(original: Original, toolkit: ToolkitRuntime, envelope: object) -> Any:
    response = original(toolkit, envelope)
    toolkit._session.reset()
    return response


def _with_spi2(reception: Reception, flipped: int) -> Reception:
    first, second = reception.header.spi.octets
    spi = Spi.parse(bytes((first, second ^ flipped)))
    return replace(reception, header=replace(reception.header, spi=spi))


def _receipt_fault(name: str, areas: str, alter: Callable[[Reception], Reception]) -> None:
    """A fault in the PoR for an applet. That of a remote management script stays sound."""

    @fault(name, areas, RemoteManagement, "_trigger")
    def trigger(original: Original, *arguments: Any) -> Any:
        reply = arguments[-1]
        reply._reception = alter(reply._reception)
        return original(*arguments)


_receipt_fault(
    "the PoR is not ciphered",
    _OUTPUT,
    lambda it: _with_spi2(it, it.header.spi.octets[1] & _POR_CIPHERING),
)
_receipt_fault(
    "the PoR is ciphered like the command",
    _OUTPUT,
    lambda it: _with_spi2(
        it, ~it.header.spi.octets[1] & _POR_CIPHERING * it.header.spi.is_ciphered
    ),
)
_receipt_fault("the PoR has counter 0", _OUTPUT, lambda it: replace(it, counter=0))
_receipt_fault(
    "the PoR has TAR 00 00 00",
    _OUTPUT,
    lambda it: replace(it, header=replace(it.header, tar=bytes(3))),
)


@fault("no PoR without posted data", _OUTPUT, RemoteManagement, "_trigger")
def empty_receipt_lost(original: Original, *arguments: Any) -> Any:
    reply = arguments[-1]
    send = reply.send
    reply.send = lambda data: send(data) if data else iter(())
    reply.close = lambda: reply._answer or b""
    return original(*arguments)


def _route_is(name: str, is_by_command: bool) -> None:
    @fault(name, _SUBMIT, RemoteManagement, "_trigger")
    def trigger(original: Original, *arguments: Any) -> Any:
        arguments[-1]._is_by_command = is_by_command
        return original(*arguments)


_route_is("the PoR always comes in the delivery report", False)
_route_is("the PoR always comes by SEND SHORT MESSAGE", True)


@fault("a rejection is acknowledged with 9F XX", "ts51013/6.3.6.2", RemoteManagement, "_reject")
def rejection_acknowledged(original: Original, *arguments: object) -> Response:
    return Response(original(*arguments).data)
