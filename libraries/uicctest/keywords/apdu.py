"""Keywords for single commands and their answers."""

from __future__ import annotations

from robot import result
from robot.api.deco import keyword

from uicctest.adapters.card import protocol_of
from uicctest.codec.apdu import Command
from uicctest.codec.atr import Atr
from uicctest.codec.errors import CodecError
from uicctest.codec.status import describe
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, NotRestored, UsageError, as_one_error
from uicctest.keywords.arguments import Cell, CommandCell, Expected, cell_bytes
from uicctest.keywords.steps import read_command
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply


class ApduKeywords(Topic):
    @keyword("Reset Card")
    def reset_card(self) -> bytes:
        """Resets the card and returns its ATR. Nothing is sent after the reset.

        Example:
        | ${atr} = | `Reset Card` |
        """
        return self._bench.link.reset()

    @keyword("Decode ATR")
    def decode_atr(self, atr: bytes) -> Atr:
        """Returns the parts of an ATR, and fails if it is malformed (ISO/IEC 7816-3 8.2).

        The result has ``.protocols``, ``.historical``, ``.voltage_classes``, such as ``BC``, and
        ``.is_check_right``, which is ``None`` for an ATR that needs no TCK. ``.has_logical_channels``
        and ``.takes_partial_name`` are what its historical bytes announce.

        Example:
        | ${bytes} = | `Reset Card` |
        | ${atr} = | `Decode ATR` | ${bytes} |
        | Should Be True | ${atr.is_check_right} |
        """
        try:
            return Atr.parse(atr)
        except CodecError as error:
            raise CardFault(f"The ATR is malformed: {error}.") from None

    @keyword("Get Protocol")
    def get_protocol(self) -> str:
        """Returns the transmission protocol in use: ``T=0`` or ``T=1``.

        Example:
        | ${protocol} = | `Get Protocol` |
        """
        return protocol_of(self._bench.link.card)

    @keyword("Restore Card")
    def restore_card(self) -> None:
        """Undoes what the keywords of this test, or this suite, changed on the card.

        Use it as the teardown. Applets are deleted, and files and PINs put back, latest first.
        It fails when the test left something unchecked or when a change cannot be undone.

        Example:
        | [Teardown] | `Restore Card` |
        """
        bench = self._bench
        loose_ends = bench.take_loose_ends()
        outcome = bench.scopes[-1].owner
        if isinstance(outcome, result.TestCase) and not outcome.passed and outcome.message:
            loose_ends = []  # they follow from the failure or the skip, and would blur its message
        if problems := [*loose_ends, *map(NotRestored, bench.undo_card_changes())]:
            raise as_one_error(problems, bench.journal.redact("\n".join(map(str, problems))))

    @keyword("Build Bytes")
    def build_bytes(self, *cells: Cell, tag: bytes | None = None) -> bytes:
        """Returns the cells joined into one byte string; with ``tag``, as the value of a BER-TLV.

        A cell is hex, or the bytes or the number that a keyword returned. A number is one byte.

        Example:
        | ${aid} = | `Get AID` | ADF1 |
        | ${size} = | Get Length | ${aid} |
        | ${access} = | `Build Bytes` | ${size} | ${aid} | 01 00 00 | tag=81 |
        """
        value = b"".join(map(cell_bytes, cells))
        if tag == b"":
            raise UsageError("tag= is empty; leave it out for bytes without a tag and a length.")
        return value if tag is None else tlv(int.from_bytes(tag), value)

    @keyword("Send APDU")
    def send_apdu(self, *apdu: CommandCell, channel: int | None = None, raw: bool = False) -> Reply:
        """Sends a command and returns the reply, which has ``.data`` and ``.sw``.

        The cells are joined. ``61 XX``, ``9F XX``, ``9E XX`` and ``6C XX`` are resolved, and
        ``91 XX`` is left to the suite. ``channel`` moves the command to a logical channel.
        With ``raw=True`` exactly these bytes are sent, and nothing after them.
        An error or a warning that no step looks at fails the test.

        The command may be one step in words, as in `Send Compact Script`. In a SIM session it
        then has class A0.

        Examples:
        | `Send APDU` | 00 A4 00 04 02 3F 00 |
        | `Expect Status` | 90 00 |
        | `Send APDU` | SELECT EF_ICCID |
        | `Send APDU` | READ BINARY length=10 |
        """
        data = b"".join(apdu)
        words = [getattr(cell, "words", "") for cell in apdu]
        if any(words):
            step = " ".join(text or cell.hex() for text, cell in zip(words, apdu, strict=True))
            data = read_command(step, self._bench.profile, is_sim=self._bench.link.is_gsm)
        if raw:
            if channel is not None:
                raise UsageError("With raw=True the class byte names the channel; drop channel=.")
            sent = Command(0, int.from_bytes(data[1:2]), data=data[5:])
            return self._bench.refusals.watch(sent, self._bench.link.send_raw(data))
        try:
            command = Command.parse(data)
        except CodecError as error:
            raise UsageError(f"Not sent: {error}. Add raw=True to send it as it is.") from None
        try:
            command = command if channel is None else command.on_channel(channel)
        except CodecError as error:
            raise UsageError(f"Not sent: {error}.") from None
        return self._bench.refusals.watch(command, self._bench.link.send(command))

    @keyword("Expect Status")
    def expect_status(
        self, *status: Cell, first: bool = False, subject: str = "The status word"
    ) -> None:
        """Fails unless the latest command ended with one of these status words.

        It is the status after any GET RESPONSE, but a warning or ``9E XX`` is kept.
        ``first=True`` looks at the command's own status word instead, such as ``9F XX``.
        After a remote script it is the ENVELOPE's status: see `Which expectation`.
        A failure names ``subject``.

        Examples:
        | `Send Status` |
        | `Expect Status` | 90 00 or 91 XX |
        | `Send APDU` | 00 A4 00 04 02 3F 00 |
        | `Expect Status` | 61 XX | first=True |
        """
        expected = Expected.status_words(status)
        reply = self._last_reply()
        sw = reply.first_sw if first else reply.sw
        if sw == reply.sw:
            self._bench.refusals.note_status_checked(reply)
        compare = self._compare if first else self._compare_answer
        compare(subject, expected, sw.to_bytes(2), describe(sw))

    @keyword("Expect Data")
    def expect_data(self, *data: Cell, subject: str = "The response data") -> None:
        """Fails unless the latest command returned this data. With no argument: no data.

        It checks the APDU's own answer, not a script's or a probe's: see `Which expectation`.
        The cells are joined. See `Byte strings` for ``X``, ``...`` and ``or``.
        A failure names ``subject``.

        Example:
        | `Select File` | DF_TEST/EF_TARU |
        | `Send APDU` | 00 B0 00 00 04 |
        | `Expect Data` | FF XX XX FF |
        """
        reply = self._last_reply()
        self._compare_answer(subject, Expected.joined(data), reply.data)
        if reply.data:
            self._bench.refusals.note_effect_checked(reply)

    @keyword("Expect Bytes")
    def expect_bytes(self, actual: bytes, *data: Cell, subject: str = "The value") -> None:
        """As `Expect Data`, for bytes that a keyword returned. A failure names ``subject``.

        Example:
        | ${atr} = | `Reset Card` |
        | `Expect Bytes` | ${atr} | 3B ... or 3F ... | subject=The ATR |
        """
        self._compare(subject, Expected.joined(data), actual)

    def _last_reply(self) -> Reply:
        reply = self._bench.link.last
        if reply is None:
            raise UsageError("There is no answer to check: this test has sent no command.")
        return reply
