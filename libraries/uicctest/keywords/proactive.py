"""Keywords for proactive sessions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from enum import Enum, auto

from robot.api.deco import keyword

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import (
    Alphabet,
    CommandType,
    ProactiveCommand,
    Result,
    Tag,
    read_alpha,
    required,
    text_string,
)
from uicctest.codec.status import is_success
from uicctest.codec.tlv import Tlv
from uicctest.errors import CardFault, CommandRefused, UsageError, reworded
from uicctest.keywords.arguments import Cell
from uicctest.keywords.expected_command import ExpectedCommand
from uicctest.keywords.toolkit_arguments import (
    Byte,
    leave_out,
    to_byte,
    to_code,
    to_hex,
    to_objects,
)
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply
from uicctest.terminal.toolkit.handset import channel_status, response_to
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

_REPLY_PREFIX = "reply_"


class Answering(Enum):
    """Who answers the proactive commands that a test does not fetch."""

    MANUAL = auto()
    AUTOMATIC = auto()


def _item_with_text(command: ProactiveCommand, text: str) -> Tlv:
    items = [item for item in command.find_all(Tag.ITEM) if item]
    texts = [read_alpha(item[1:]) for item in items]
    if texts.count(text) != 1:
        raise CardFault(
            f"SELECT ITEM has {texts.count(text)} items '{text}', not one. "
            f"Its items: {', '.join(texts) or 'none'}."
        )
    return required(Tag.ITEM_IDENTIFIER, items[texts.index(text)][0])


def _read_response(
    result: Byte | None, fields: Mapping[str, Byte]
) -> Callable[[ProactiveTerminal], bytes]:
    """Read the arguments of `Send Terminal Response`; return what builds the response."""
    rest = dict(fields)
    code = None if result is None else to_code(Result, result, "general result")
    chosen = []
    dcs = to_byte(rest.pop("dcs"), "dcs") if "dcs" in rest else None
    if "text" in rest:
        value = text_string(str(rest.pop("text")), None if dcs is None else Alphabet.of(dcs))
        chosen.append(required(Tag.TEXT_STRING, value[0] if dcs is None else dcs, value[1:]))
    elif dcs is not None:
        raise UsageError("dcs= is the coding of text=, which is missing.")
    if "item" in rest:
        chosen.append(required(Tag.ITEM_IDENTIFIER, to_byte(rest.pop("item"), "item")))
    if "channel" in rest:
        chosen.append(channel_status(to_byte(rest.pop("channel"), "channel")))
    additional = to_hex(rest.pop("additional"), "additional") if "additional" in rest else None
    extra = to_hex(rest.pop("extra_tlvs", b""), "extra_tlvs")
    without = str(rest.pop("without", ""))
    chosen += to_objects(rest)

    def build(terminal: ProactiveTerminal) -> bytes:
        command, channels = terminal.command_to_answer(), set(terminal.open_channels)
        objects = chosen
        if command.type == CommandType.SELECT_ITEM and "text" in fields:
            if dcs is not None or any(item.plain_tag == Tag.ITEM_IDENTIFIER for item in chosen):
                raise UsageError("text= chooses the item of SELECT ITEM, so drop item= and dcs=.")
            objects = [_item_with_text(command, str(fields["text"])), *chosen[1:]]
        response = response_to(command, channels, objects, code, additional)
        kept = leave_out(response.objects, without, objects)
        return bytes(replace(response, objects=kept)) + extra

    return build


class ProactiveKeywords(Topic):
    @keyword("Fetch Proactive Command")
    def fetch_proactive_command(self) -> ProactiveCommand:
        """Fetches the command that the card has announced with ``91 XX``, and returns it.

        The command has ``.name``, ``.type``, ``.qualifier``, ``.number`` and ``.destination``;
        ``.find(tag)`` gives the value of a data object. A command that is fetched already, as
        happens in the search for a PoR, is returned as it is.

        Example:
        | `Install Probe` | menu_texts=News | answer_proactive=False |
        | ${command} = | `Fetch Proactive Command` |
        | `Send Terminal Response` |
        """
        terminal = self._bench.terminal
        return terminal.unanswered or terminal.fetch()

    @keyword("Expect Proactive Command")
    def expect_proactive_command(
        self, name: Byte | None = None, *, strict: bool = False, **fields: Cell
    ) -> ProactiveCommand:
        """Fails unless the card's proactive command is this one. Fetches it if need be.

        ``name`` is the command's name, or its type in hex. The command is returned, and is still
        to be answered. What no field names is not checked.

        | =Field= | =Value= |
        | ``qualifier``, ``number`` | a byte of the command details |
        | ``source``, ``destination`` | ``DISPLAY``, ``TERMINAL``, ``NETWORK``, ``CHANNEL 1`` and so on, or hex |
        | ``text``, ``alpha`` | the text string or the alpha identifier, as text in any coding |
        | ``dcs`` | the text string's coding scheme |
        | ``items`` | all the items in order, as ``01:News, 02:Games``; ``XX`` is any identifier; empty for a menu that is removed |
        | ``events`` | the whole event list in any order, as ``MT CALL, LOCATION STATUS`` |
        | any data object, as ``duration`` or ``text_string`` | the value of the first such object |
        | ``without`` | data objects that must be absent, as ``icon identifier, 05`` |
        | ``tlvs`` | all the bytes after the device identities |
        | ``data`` | all the bytes from ``D0`` on |

        ``tlvs`` and ``data`` pass over comprehension flags and the command number unless ``strict``.

        Examples:
        | `Expect Proactive Command` | DISPLAY TEXT | qualifier=80 | text=Hello |
        | `Expect Proactive Command` | SET UP MENU | alpha=TOOLKIT TEST | items=01:News, 02:Games |
        | `Expect Proactive Command` | data=D0 7F 81 03 01 21 00 82 02 81 02 8D 74 04 55*115 |
        """
        return self._expect_command(self._expected(name, fields, strict))

    @keyword("Expect No Proactive Command")
    def expect_no_proactive_command(self) -> None:
        """Fails if the card has announced a command, or still waits for a response.

        Nothing is sent. To poll the card first, use `Send Status`.

        Example:
        | `Send Envelope Menu Selection` | 01 |
        | `Expect No Proactive Command` |
        """
        terminal = self._bench.terminal
        self._require_stimulus()
        if terminal.in_session:
            command = terminal.unanswered or terminal.fetch()
            raise self._redacted(
                CardFault(
                    f"Expected no proactive command, but the card sent one.\n{command}",
                    subject="The proactive command",
                    expected="none",
                    actual=command.name,
                )
            )

    @keyword("Send Terminal Response")
    def send_terminal_response(
        self, result: Byte | None = None, *, data: bytes | None = None, **fields: Byte
    ) -> Reply:
        """Answers the command that was fetched, and returns the card's reply.

        ``result`` is the general result, in hex or by name (``OK``, ``TERMINATED BY USER``,
        ``BIP ERROR``). By default the command succeeds, and the response holds what TS 102 223 6.8
        asks for: the first item, the lowest free channel, the shortest input and so on.

        | =Field= | =Value= |
        | ``additional`` | the additional information on the result |
        | ``text``, ``dcs`` | the user's input and its coding scheme (``04`` by default); for SELECT ITEM, the text of the chosen item |
        | ``item`` | the identifier of the chosen item |
        | ``channel`` | the channel that is now open |
        | any data object, as ``channel_data`` or ``text_string`` | its value, in place of the usual one |
        | ``without`` | data objects to leave out |
        | ``extra_tlvs`` | bytes to add at the end |

        ``data`` is the whole response, sent as it is.

        Examples:
        | `Send Terminal Response` |
        | `Send Terminal Response` | 20 | additional=01 |
        | `Send Terminal Response` | channel_data=01 02 03 | channel_data_length=00 |
        """
        terminal = self._bench.terminal
        if data is None:
            data = _read_response(result, fields)(terminal)
        elif result is not None or fields:
            raise UsageError("data= is the whole response; it takes no result and no field.")
        reply = terminal.respond(data)
        return self._bench.refusals.watch(Command(0x80, Ins.TERMINAL_RESPONSE), reply)

    @keyword("Answer Proactive Command")
    def answer_proactive_command(
        self,
        name: Byte | None = None,
        *,
        result: Byte | None = None,
        strict: bool = False,
        **fields: Byte,
    ) -> ProactiveCommand:
        """`Expect Proactive Command` and `Send Terminal Response` in one line.

        The fields of the response start with ``reply_``. It fails if the card refuses the response.

        Examples:
        | `Answer Proactive Command` | DISPLAY TEXT | text=Hello |
        | `Answer Proactive Command` | GET INPUT | text=Name? | reply_text=Ada |
        | `Answer Proactive Command` | OPEN CHANNEL | result=BIP ERROR | reply_additional=01 |
        """
        expectations, reply_fields = {}, {}
        for field, value in fields.items():
            if field.startswith(_REPLY_PREFIX):
                reply_fields[field.removeprefix(_REPLY_PREFIX)] = value
            else:
                expectations[field] = value
        build = _read_response(result, reply_fields)
        command = self._expect_command(self._expected(name, expectations, strict))
        terminal = self._bench.terminal
        reply = terminal.respond(build(terminal))
        if not is_success(reply.sw):
            raise CommandRefused(f"The TERMINAL RESPONSE to {command.name}", reply.sw)
        return command

    @keyword("Answer All Proactive Commands")
    def answer_all_proactive_commands(self) -> list[ProactiveCommand]:
        """Gives each command its usual response until the session ends, and returns the commands.

        There may be none. See `Expect Answered Command` for checking them afterwards.

        Example:
        | `Send Terminal Profile` |
        | `Answer All Proactive Commands` |
        """
        return self._bench.terminal.answer_all()

    @keyword("Set Proactive Answering")
    def set_proactive_answering(self, answering: Answering) -> None:
        """Chooses who answers proactive commands, until the test or the suite ends.

        With ``AUTOMATIC``, the commands that a test does not fetch are answered before its next
        step reaches the card. The ``91 XX`` stays for `Expect Status`.

        Example:
        | `Set Proactive Answering` | AUTOMATIC |
        """
        terminal = self._bench.terminal
        terminal.settle()
        self._bench.set_for_scope(terminal, "is_automatic", answering is Answering.AUTOMATIC)

    @keyword("Expect Answered Command")
    def expect_answered_command(
        self, name: Byte, *, strict: bool = False, **fields: Cell
    ) -> ProactiveCommand:
        """Checks a command that the library has answered since the test's latest stimulus.

        Such are the commands of `Start Card Session` and `Answer All Proactive Commands`, whose
        order is often the card's choice. Of several with this name, the last counts.
        The fields are those of `Expect Proactive Command`.

        Example:
        | `Install Probe` | events=EVENT_EVENT_DOWNLOAD_MT_CALL, EVENT_EVENT_DOWNLOAD_LOCATION_STATUS |
        | `Start Card Session` |
        | `Expect Answered Command` | SET UP EVENT LIST | events=MT CALL, LOCATION STATUS |
        """
        expected, answered = self._expected(name, fields, strict), self._answered()
        command = next((one for one in reversed(answered) if one.type == expected.type), None)
        if command is None:
            names = ", ".join(one.name for one in answered) or "none"
            raise CardFault(
                f"Expected {expected}, but the commands answered were: {names}.",
                subject="The commands answered",
                expected=expected,
                actual=names,
            )
        if mismatch := expected.mismatch(command):
            raise self._redacted(mismatch)
        return command

    @keyword("Expect No Answered Command")
    def expect_no_answered_command(self, name: Byte) -> None:
        """Fails if the library has answered such a command since the test's latest stimulus.

        It also fails while a command waits, which could be that one.

        Example:
        | `Start Card Session` | without=SET UP MENU |
        | `Expect No Answered Command` | SET UP MENU |
        """
        unwanted = to_code(CommandType, name, "proactive command")
        for command in self._answered():
            if command.type == unwanted:
                raise self._redacted(
                    CardFault(
                        f"Expected no {command.name}, but the card sent one.\n{command}",
                        subject="The proactive command",
                        expected="none",
                        actual=command.name,
                    )
                )
        self.expect_no_proactive_command()

    def _expected(
        self, name: Byte | None, fields: Mapping[str, Cell], strict: bool
    ) -> ExpectedCommand:
        return ExpectedCommand(name, fields, strict, self._bench.residents.set_aside)

    def _answered(self) -> list[ProactiveCommand]:
        terminal = self._bench.terminal
        terminal.settle()
        return terminal.answered

    def _expect_command(self, expected: ExpectedCommand) -> ProactiveCommand:
        terminal = self._bench.terminal
        if not terminal.in_session:
            raise CardFault(
                f"Expected {expected}. {terminal.silence}",
                subject="The proactive command",
                expected=expected,
                actual="no proactive command",
            )
        command = terminal.unanswered or terminal.fetch()
        if mismatch := expected.mismatch(command):
            raise self._redacted(mismatch)
        return command

    def _redacted(self, fault: CardFault) -> CardFault:
        return reworded(fault, self._bench.journal.redact(str(fault)))
