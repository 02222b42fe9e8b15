"""What a defect package's script leaves to the player: secret codes and fresh counters.

CMD 00 20 00 0A 08 <adm1> (90 00)
REM SECURE packet=1 key_set=des spi=1621 tar=000000 framing=SMS data=80CA006600
REM PART packet=1 from=0 at=35 size=40

`PART` lays bytes of the packet, secured anew, over the next command. Other tools see comments.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from urllib.parse import quote, unquote

from uicctest.codec.area_files.lines import read_lines
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing
from uicctest.errors import UsageError
from uicctest.terminal.ota.sender import Security, Sender

SECURE, PART = "SECURE", "PART"

_DIRECTIVE = re.compile(rf"({SECURE}|{PART}) (packet=\d+(?: \w+=\S*)+)")
_CODE = re.compile(r"<((?:pin|adm|unblock)\d|spare|hidden)>", re.IGNORECASE)


def directive(name: str, fields: Mapping[str, object]) -> str:
    words = (f"{key}={quote(str(value), safe='+,')}" for key, value in fields.items())
    return f"REM {name} {' '.join(words)}"


def with_codes(script: bytes, codes: Callable[[], Mapping[str, bytes]]) -> bytes:
    """Put the profile's value in place of each name such as `<adm1>`."""

    def value_of(found: re.Match[str]) -> str:
        if not (value := codes().get(name := found[1].lower())):
            cause = (
                "data that was left out as secret" if name == "hidden" else "no code of the profile"
            )
            raise CodecError(f"<{name}> stands for {cause}; put the bytes in its place")
        return value.hex()

    lines = [line for _, line in read_lines(script)]
    filled = [_CODE.sub(value_of, line) if line[:3].upper() == "CMD" else line for line in lines]
    return script if filled == lines else "\n".join(filled).encode()


class FreshPackets:
    def __init__(self, sender: Callable[[], Sender]) -> None:
        self._sender = sender
        self._packets: dict[str, bytes] = {}
        self._part: tuple[int, bytes] | None = None

    def obey(self, remark: str) -> None:
        if not (found := _DIRECTIVE.fullmatch(remark)):
            return
        pairs = (word.partition("=") for word in found[2].split())
        fields = {key: unquote(value) for key, _, value in pairs}
        try:
            if found[1] == SECURE:
                self._packets[fields["packet"]] = self._secured(fields)
            else:
                packet = self._packets[fields["packet"]][int(fields["from"]) :]
                self._part = int(fields["at"]), packet[: int(fields["size"])]
        except KeyError as error:
            raise UsageError(f"REM {found[1]} lacks or does not know {error}.") from None
        except (ValueError, CodecError):
            raise UsageError(f"REM {found[1]} has a value that cannot be used.") from None

    def _secured(self, fields: Mapping[str, str]) -> bytes:
        given = {key: bytes.fromhex(fields[key]) for key in ("kic", "kid") if key in fields}
        security = Security(
            spi=bytes.fromhex(fields["spi"]),
            key_set=fields["key_set"],
            kic=given.get("kic"),
            kid=given.get("kid"),
            counter=fields.get("counter"),
            spoil=fields.get("spoil"),
        )
        data, tar = bytes.fromhex(fields["data"]), bytes.fromhex(fields["tar"])
        return self._sender().build(data, tar, security, Framing[fields["framing"]]).raw

    def applied_to(self, apdu: bytes) -> bytes:
        if self._part is None:
            return apdu
        (at, part), self._part = self._part, None
        if not 5 <= at <= len(apdu) - len(part):
            raise UsageError(f"REM {PART} does not fit in the command that follows it.")
        return apdu[:at] + part + apdu[at + len(part) :]
