"""PUSH opens its channel or its link wrongly (TS 102 226 clause 9)."""

from __future__ import annotations

from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault
from uicctest.codec.apdu import Response
from uicctest.codec.cat import Tag
from uicctest.codec.status import Sw
from uicctest.codec.tlv import parse_comprehension
from uicctest.simulator.bip import channel
from uicctest.simulator.bip.links import CatTpLinks
from uicctest.simulator.remote.push import PushCommands
from uicctest.simulator.task import Task

_AREA = "ts103481/6.6.2.3"


def _object_dropped(tag: Tag) -> None:
    @fault(f"the pushed {tag.name} is ignored", _AREA, channel, "open_channel_command")
    def build(original: Original, data: bytes) -> Any:
        return original(
            b"".join(bytes(it) for it in parse_comprehension(data) if it.plain_tag != tag)
        )


for _tag in (Tag.NETWORK_ACCESS_NAME, Tag.TRANSPORT_LEVEL, Tag.OTHER_ADDRESS):
    _object_dropped(_tag)


@fault("SYN goes to another port", _AREA, CatTpLinks, "establish")
def wrong_port(original: Original, links: CatTpLinks, port: int, *rest: object) -> Any:
    return original(links, port + 1, *rest)


@fault("the link is confirmed without a SYN", _AREA, PushCommands, "_establish_link")
def no_link(_original: Original, *_arguments: object) -> Task[Response]:
    yield from ()
    return Response()


@fault("an established link is reported as failed", _AREA, PushCommands, "_establish_link")
def link_denied(original: Original, *arguments: object) -> Task[Response]:
    yield from original(*arguments)
    return Response(sw=Sw.TECHNICAL_PROBLEM)
