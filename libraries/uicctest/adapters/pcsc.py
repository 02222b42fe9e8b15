"""A card in a PC/SC reader, by T=0 or T=1."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.errors import CardUnavailable
from uicctest.retrying import retry

_NO_READER = (
    "PC/SC lists no reader. Plug one in and check that its driver is installed (Debian: libccid)."
)
_NO_SERVICE = (
    "The PC/SC service is not running. On Linux install pcscd and libpcsclite1, then "
    "`systemctl start pcscd`; on Windows plug in a reader, which starts the Smart Card service."
)
_LOST = "The card in '{reader}' was removed or stopped answering. Insert it and run again."
_READER_GONE = "The reader '{reader}' is gone. Plug it in and run again."
_MUTE = "The card in '{reader}' does not answer a reset. Check which way it lies, and its contacts."
_NOT_ALLOWED = (
    "The PC/SC service refuses this user (0x8010006a). On Linux pcscd asks polkit, which lets in "
    "only users at the machine's own screen, so not SSH or CI. Add a rule in "
    "/etc/polkit-1/rules.d that allows this user org.debian.pcsc-lite.access_pcsc and "
    "org.debian.pcsc-lite.access_card, or start pcscd with --disable-polkit."
)
_NO_CARD = 0x8010000C
_CURES = {
    0x80100009: _READER_GONE,
    0x8010000B: "Another program holds the card in '{reader}'. Close it and run again.",
    _NO_CARD: "There is no card in '{reader}'. Insert one; for a virtual reader, "
    "start `uicctest serve`.",
    0x8010000F: "The card in '{reader}' and the reader cannot use the protocol that was asked for.",
    0x80100010: "The reader '{reader}' is not ready. Insert the card again.",
    0x80100016: _LOST,
    0x80100017: _READER_GONE,
    0x8010001D: _NO_SERVICE,
    0x8010001E: _NO_SERVICE,
    0x8010002E: _NO_READER,
    0x80100031: "The PC/SC service is too busy. Close other programs that use a reader.",
    0x80100066: _MUTE,
    0x80100067: _MUTE,
    0x80100068: "Another program reset the card in '{reader}'. Close it and run again.",
    0x80100069: _LOST,
    0x8010006A: _NOT_ALLOWED,
}
_PROTOCOL_SUFFIX = re.compile(r"(?:^|:)\s*T\s*=\s*(\w*)$", re.IGNORECASE)


class _Busy(CardUnavailable):
    """On Windows and macOS a system service holds a card for a moment after its insertion."""


class _ProtocolMismatch(CardUnavailable):
    """The card does not offer the protocol, or is running in the other one."""


class _Mute(CardUnavailable):
    """The reader got no answer from the card."""


_ERRORS: dict[int, type[CardUnavailable]] = {
    0x8010000B: _Busy,
    0x8010000F: _ProtocolMismatch,
    0x80100010: _Busy,
    0x80100016: _Mute,
    0x80100031: _Busy,
    0x80100066: _Mute,
}


def split_protocol(choice: str) -> tuple[str, int | None]:
    """Split what follows `pcsc:`, such as `Omnikey:T=1`, into the reader and the protocol."""
    suffix = _PROTOCOL_SUFFIX.search(choice)
    if not suffix:
        return choice, None
    if suffix[1] not in ("0", "1"):
        raise CardUnavailable(f"CARD asks for the protocol T={suffix[1]}; expected T=0 or T=1.")
    return choice[: suffix.start()].strip(), int(suffix[1])


def choose_reader(readers: Sequence[str], wanted: str) -> str:
    """Return the reader with this index, or else the one with `wanted` in its name."""
    if wanted.isdecimal() and int(wanted) < len(readers):
        return readers[int(wanted)]
    # A short number is an index even when it is too high: most names end in `00 00`.
    is_index = wanted.isdecimal() and len(wanted) < 3
    matches = [name for name in readers if wanted.casefold() in name.casefold() and not is_index]
    if wanted in readers or len(matches) == 1:
        return wanted if wanted in readers else matches[0]
    problem = "Several readers match" if matches else "No reader matches"
    raise CardUnavailable(f"{problem} '{wanted}'. {_choices(readers)}")


def _choices(readers: Sequence[str]) -> str:
    lines = (f"\n  CARD:pcsc:{index}  {name}" for index, name in enumerate(readers))
    return f"Choose one:{''.join(lines)}"


@frozen
class ReaderState:
    name: str
    has_card: bool
    atr: bytes
    is_in_use: bool


def list_readers() -> list[ReaderState]:
    """Ask the service alone; no card is connected to."""
    with closing(_Service()) as service:
        return service.readers()


class _Service:
    """A context of the PC/SC service. Its errors come as `CardUnavailable`, with their cure."""

    def __init__(self, reader: str = "") -> None:
        try:
            from smartcard import scard
        except ImportError:
            raise CardUnavailable(
                "A reader needs pyscard: pip install 'robotframework-uicctest[pcsc]'. "
                "On Debian, building it needs libpcsclite-dev, swig and gcc."
            ) from None
        self._scard: Any = scard
        self.reader = reader
        self._handle: int | None = None
        # A context of its own: one that is cached stays dead after pcscd restarts.
        (self._context,) = self._call_when_free("SCardEstablishContext", scard.SCARD_SCOPE_USER)

    def readers(self) -> list[ReaderState]:
        scard = self._scard
        unaware = [(name, scard.SCARD_STATE_UNAWARE) for name in self._reader_names()]
        (states,) = self._call("SCardGetStatusChange", self._context, 0, unaware)
        in_use = scard.SCARD_STATE_EXCLUSIVE | scard.SCARD_STATE_INUSE
        return [
            ReaderState(
                name, bool(state & scard.SCARD_STATE_PRESENT), bytes(atr), bool(state & in_use)
            )
            for name, state, atr in states
        ]

    def close(self) -> None:
        with suppress(CardUnavailable):
            self._call("SCardReleaseContext", self._context)

    def _reader_names(self) -> list[str]:
        (names,) = self._call("SCardListReaders", self._context, [])
        if not names:
            raise CardUnavailable(_NO_READER)
        return list(names)

    def _call_when_free(self, function: str, *arguments: object) -> list[Any]:
        """Not for an APDU: one that is sent twice could cost two attempts at a PIN or a key."""
        return retry(lambda: self._call(function, *arguments), _Busy)

    def _call(self, function: str, *arguments: object) -> list[Any]:
        returned = getattr(self._scard, function)(*arguments)
        result, *values = [returned] if isinstance(returned, int) else returned
        if code := result & 0xFFFFFFFF:
            was_removed = code == _NO_CARD and self._handle is not None
            if cure := _LOST if was_removed else _CURES.get(code):
                raise _ERRORS.get(code, CardUnavailable)(cure.format(reader=self.reader))
            raise CardUnavailable(
                f"{function} failed with {code:#010x} ({self._scard.SCardGetErrorMessage(result)})."
                " Insert the card again, or restart the PC/SC service."
            )
        return values


class PcscCard(_Service):
    """The card in the reader that `choice` names or, without one, the only card there is."""

    def __init__(self, choice: str = "") -> None:
        wanted, protocol = split_protocol(choice)
        super().__init__(wanted)
        self._protocol = 0
        try:
            self.reader = self._find_reader(wanted)
            self._negotiate(protocol)
        except CardUnavailable:
            self.close()
            raise

    @property
    def uses_t1(self) -> bool:
        return bool(self._protocol == self._scard.SCARD_PROTOCOL_T1)

    def reset(self) -> bytes:
        # Reconnecting would hide that the card was swapped or reset since the last command.
        self._call("SCardStatus", self._handle)
        (self._protocol,) = self._call_when_free(
            "SCardReconnect",
            self._handle,
            self._scard.SCARD_SHARE_EXCLUSIVE,
            self._protocol,
            self._scard.SCARD_RESET_CARD,
        )
        return bytes(self._call("SCardStatus", self._handle)[-1])

    def transmit(self, apdu: bytes, /) -> bytes:
        header = self._scard.SCARD_PCI_T1 if self.uses_t1 else self._scard.SCARD_PCI_T0
        try:
            (response,) = self._call("SCardTransmit", self._handle, header, list(apdu))
        except _Mute:
            response = b""
        # A removal first shows as no answer too. The reset that follows tells the two apart.
        return bytes(response)

    def close(self) -> None:
        with suppress(CardUnavailable):
            self._power_off()
        super().close()

    def _negotiate(self, chosen: int | None) -> None:
        """Prefer T=0, the only protocol of a SIM. Asked for both, pcsc-lite would take T=1."""
        t0, t1 = self._scard.SCARD_PROTOCOL_T0, self._scard.SCARD_PROTOCOL_T1
        preferred = t1 if chosen == 1 else t0
        with suppress(_ProtocolMismatch):
            return self._connect(preferred)
        # Another program may have left the card running in the other protocol.
        self._connect(t0 | t1)
        self._power_off()
        with suppress(_ProtocolMismatch):
            return self._connect(preferred)
        if chosen is not None:
            raise CardUnavailable(
                f"The card in '{self.reader}', or the reader, does not offer T={chosen}. "
                "Leave the protocol out of CARD."
            )
        return self._connect(t1)

    def _connect(self, protocols: int) -> None:
        # Exclusive, since another program's command would change the selected file mid-test.
        self._handle, self._protocol = self._call_when_free(
            "SCardConnect", self._context, self.reader, self._scard.SCARD_SHARE_EXCLUSIVE, protocols
        )

    def _power_off(self) -> None:
        handle, self._handle = self._handle, None
        if handle is not None:
            self._call("SCardDisconnect", handle, self._scard.SCARD_UNPOWER_CARD)

    def _find_reader(self, wanted: str) -> str:
        readers = self._reader_names()
        if wanted:
            return choose_reader(readers, wanted)
        loaded = [reader.name for reader in self.readers() if reader.has_card]
        if len(loaded) > 1:  # a guess could spend PIN attempts on somebody's bank card
            raise CardUnavailable(f"Several readers hold a card. {_choices(readers)}")
        return str((loaded or readers)[0])
