"""Keywords that build and decode secured packets, and check proofs of receipt."""

from __future__ import annotations

import re

from robot.api.deco import keyword

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.algorithms import Checksum, Cipher
from uicctest.codec.ota.packet import (
    CommandHeader,
    PorStatus,
    ResponsePacket,
    build_command,
    describe_status,
    read_response,
)
from uicctest.codec.ota.security import NO_KEYS, Keys, Spi
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.exchange import describe_por, explain
from uicctest.terminal.ota.sender import one_byte, parse_spoil


def _header(spi: bytes, kic: bytes, kid: bytes, tar: bytes = bytes(3)) -> CommandHeader:
    return CommandHeader(Spi.parse(spi), one_byte("kic", kic), one_byte("kid", kid), tar)


def _spi(given: bytes | None, unsecured: bytes, keys: Keys) -> bytes:
    if given is None and (keys.kic or keys.kid):
        raise UsageError("A key is given, but no spi= that asks for a checksum or for ciphering.")
    if given is None and keys != NO_KEYS:
        raise UsageError("mac_length=, cipher= and checksum= need a spi= that asks for them.")
    return unsecured if given is None else given


def _unused(spi: Spi, keys: Keys) -> list[str]:
    """Name the arguments that neither the command packet nor its response has a use for."""
    for_cipher = {"kic_key": keys.kic, "cipher": keys.cipher}
    for_checksum = {"kid_key": keys.kid, "checksum": keys.checksum, "mac_length": keys.mac_length}
    idle = {
        **({} if spi.is_ciphered or spi.por_is_ciphered else for_cipher),
        **({} if spi.integrity or spi.por_integrity else for_checksum),
    }
    return [f"{name}=" for name, value in idle.items() if value]


def split_silence(text: str) -> tuple[str, bool]:
    """Take `none` out of `CHECKSUM_FAILED or none`, and say whether it was there."""
    words = re.split(r"\s+or\s+", text.strip(), flags=re.IGNORECASE)
    statuses = [word for word in words if word.lower() != "none"]
    return " or ".join(statuses), len(statuses) < len(words)


def read_statuses(text: str) -> Expected:
    """Read `OK`, `02` or `CHECKSUM_FAILED or 06`."""
    words = text.upper().split(" OR ")
    names = [word.strip().replace(" ", "_") for word in words]
    codes = [f"{PorStatus[name]:02X}" if name in PorStatus.__members__ else name for name in names]
    try:
        patterns = tuple(
            hexstring.Pattern.parse(code.replace("0X", "0x", len(code) > 2)) for code in codes
        )
    except CodecError:
        patterns = ()
    if not patterns or any(len(pattern) != 1 for pattern in patterns):
        raise UsageError(
            f"A PoR status is a byte or one of {', '.join(PorStatus.__members__)}; got '{text}'."
        )
    return Expected(patterns)


class PacketKeywords(Topic):
    @keyword("Build Command Packet")
    def build_command_packet(
        self,
        data: bytes,
        *,
        spi: bytes | None = None,
        kic: bytes = b"\x00",
        kid: bytes = b"\x00",
        tar: bytes = b"\x00\x00\x00",
        counter: bytes = b"\x00",
        kic_key: bytes = b"",
        kid_key: bytes = b"",
        mac_length: int | None = None,
        cipher: Cipher | None = None,
        checksum: Checksum | None = None,
        spoil: str | None = None,
    ) -> bytes:
        """Returns a command packet for SMS, from CPL on. It needs no card.

        It is the secured packet of SCP80 (TS 102 225, once GSM 03.48). Without ``spi`` it is unsecured.
        A key is hex or a ``Secret``. ``mac_length=4`` shortens the checksum. ``cipher`` and
        ``checksum`` name an algorithm that KIc or KID leaves implicit. For ``spoil``, see
        `Send Envelope SMS-PP`, which sends the result with ``packet=``.

        Example:
        | ${packet} = | `Build Command Packet` | 00 A4 00 0C 02 3F 00 | spi=16 21 | kic=15 | kid=15 |
        | ... | tar=B0 00 00 | counter=00 00 00 00 01 | kic_key=${KIC} | kid_key=${KID} |
        """
        if len(counter) > 5:
            raise UsageError(f"A counter has at most 5 bytes, not {len(counter)}.")
        keys = Keys(kic_key, kid_key, mac_length, cipher, checksum)
        header = _header(_spi(spi, b"\x00\x00", keys), kic, kid, tar)
        self._warn_of_unused(header.spi, keys)
        return build_command(header, int.from_bytes(counter), data, keys, spoil=parse_spoil(spoil))

    @keyword("Decode Response Packet")
    def decode_response_packet(
        self,
        packet: bytes,
        *,
        spi: bytes | None = None,
        kic: bytes = b"\x00",
        kid: bytes = b"\x00",
        kic_key: bytes = b"",
        kid_key: bytes = b"",
        cipher: Cipher | None = None,
        checksum: Checksum | None = None,
    ) -> ResponsePacket:
        """Deciphers a response packet, checks its checksum and returns it. It needs no card.

        ``packet`` may start with ``02 71 00``; the other arguments are those of the command packet.
        The result has ``.status`` (a number), ``.data``, ``.tar`` and ``.counter``. An error that
        the card sent without the security asked for has ``.is_unsecured``: anyone could have sent it.

        Example:
        | ${por} = | `Decode Response Packet` | 02 71 00 00 0E 0A B0 00 00 00*7 01 90 00 | spi=00 01 |
        | Should Be Equal | ${por.status} | ${0} |
        """
        keys = Keys(kic_key, kid_key, None, cipher, checksum)
        header = _header(_spi(spi, b"\x00\x01", keys), kic, kid)
        self._warn_of_unused(header.spi, keys)
        por = read_response(packet, header, keys)
        self._lifecycle.journal.note(f"{explain(por)}\nResponse data: {hexstring.show(por.data)}")
        return por

    @keyword("Expect PoR")
    def expect_por(
        self, status: str = "OK", *, secured: bool | None = None, optional: bool = False
    ) -> ResponsePacket | None:
        """Fails unless the latest packet's proof of receipt has this status. Returns the PoR.

        ``status`` is a byte or a name, and ``or`` separates alternatives: ``OK``, ``CHECKSUM_FAILED``,
        ``COUNTER_LOW``, ``COUNTER_HIGH``, ``COUNTER_BLOCKED``, ``CIPHERING_ERROR``,
        ``UNIDENTIFIED_SECURITY_ERROR``, ``INSUFFICIENT_MEMORY``, ``TAR_UNKNOWN``,
        ``INSUFFICIENT_SECURITY_LEVEL``. After ``08`` or ``0B`` it is the PoR that follows.

        A card that cannot authenticate the sender may report so without the security asked for, or
        not at all (TS 102 225 4.1). ``secured`` says which it must be, and ``optional=True``
        accepts no PoR, as does the alternative ``none``.

        Examples:
        | `Send Compact Script` | rfm | SELECT MF |
        | `Expect PoR` |
        | `Send Compact Script` | rfm | SELECT MF | spoil=checksum |
        | `Expect PoR` | CHECKSUM_FAILED or 06 | optional=True |
        """
        statuses, may_be_silent = split_silence(status)
        if may_be_silent and not statuses:
            self.expect_no_por()
            return None
        status, optional = statuses, optional or may_be_silent
        expected = read_statuses(status).selective() if optional else read_statuses(status)
        exchange = self._bench.ota_server.examine()
        if optional and exchange.por is None and exchange.promise is None:
            return None
        por = exchange.required_por()
        if not expected.matches(bytes((por.status,))):
            exchange.skip_if_too_long()
            wanted = " or ".join(
                str(p) if "X" in p.digits else describe_status(int(p.digits, 16))
                for p in expected.patterns
            )
            raise CardFault(
                f"Expected PoR status {wanted}, got {explain(por)}",
                subject="The PoR's status",
                expected=wanted,
                actual=describe_por(por),
            )
        if secured is not None and secured == por.is_unsecured:
            wanted = "the security that the SPI asks for" if secured else "no security"
            raise CardFault(
                f"Expected a PoR with {wanted}; got status {describe_por(por)}.",
                subject="The PoR",
                expected=wanted,
                actual=describe_por(por),
            )
        return por

    @keyword("Expect No PoR")
    def expect_no_por(self) -> None:
        """Fails if the card has answered the latest packet with a proof of receipt.

        If the SPI asks for one, the card is polled first.

        Example:
        | `Send Compact Script` | rfm | SELECT MF | por=DELIVER_REPORT_ON_ERROR |
        | `Expect No PoR` |
        """
        exchange = self._bench.ota_server.examine()
        if por := exchange.por or exchange.promise:
            raise CardFault(
                f"Expected no PoR, but one came with status {describe_por(por)}.",
                subject="The PoR",
                expected="none",
                actual=describe_por(por),
            )

    @keyword("Expect Response")
    def expect_response(self, *data: Cell) -> None:
        """Fails unless the latest packet's PoR says OK and has this additional response data.

        It checks all that the PoR carries: an applet's reply or, after a script, the count, the
        status word and the data. See `Which expectation`.

        The cells are joined; with none, there must be no data. Padding is not part of the data.
        A closing ``...`` does not expect a status word that it passes over.

        Example:
        | `Send Compact Script` | rfm | SELECT DF_TEST | SELECT EF_TARU | READ BINARY length=2 |
        | `Expect Response` | 03 90 00 FF FF |
        """
        expected = Expected.joined(data)
        exchange = self._bench.ota_server.examine()
        with exchange.examining():
            actual = exchange.response_data()
            if not expected.matches(actual):
                exchange.skip_if_cut_short(expected.patterns)
            self._compare_answer("The response", expected, actual, exchange.describe_data(actual))
            exchange.note_examined(max(len(p) for p in expected.patterns if p.matches(actual)))

    def _warn_of_unused(self, spi: Spi, keys: Keys) -> None:
        """It is no error, because a table of SPIs gives each row the same keys."""
        if unused := _unused(spi, keys):
            shown = hexstring.show(spi.octets)
            self._lifecycle.journal.warn(f"SPI {shown} has no use for {', '.join(unused)}.")
