"""Keywords for proactive sessions."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from enum import Enum, auto

from robot.api.deco import keyword

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import CommandType, ProactiveCommand
from uicctest.codec.status import is_success
from uicctest.errors import CardFault, CommandRefused, UsageError, reworded
from uicctest.keywords.arguments import Cell
from uicctest.keywords.chosen_response import ChosenResponse
from uicctest.keywords.expected_command import ExpectedCommand
from uicctest.keywords.toolkit_arguments import Byte, to_code, to_time
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply
from uicctest.terminal.ota.room import parts_of
from uicctest.terminal.toolkit.odd_replies import oddities

_REPLY_PREFIX = "reply_"


class Answering(Enum):
    """Who answers the proactive commands that a test does not fetch."""

    MANUAL = auto()
    AUTOMATIC = auto()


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
        | ``text``, ``alpha`` | the text string or the alpha identifier, as text in any coding; ``text`` is also that of a short message or a USSD string |
        | ``dcs`` | the coding scheme of that ``text`` |
        | ``to`` | the number that is called, or that a short message goes to; after ``+`` if it is international |
        | ``service_centre`` | a short message's service centre; empty if the card names none |
        | ``pid``, ``header_elements``, ``user_data`` | a short message's TP-PID, the elements of its header, and the bytes after the header |
        | ``timer`` | the timer, 1 to 8 |
        | ``time`` | a timer's value or a duration: ``90 s``, ``1 h 30 min``, ``01:30:00`` |
        | ``access_point`` | a channel's network access name, with dots |
        | ``ip_address``, ``port``, ``protocol`` | the server of a channel; ``UDP``, ``TCP``, ``TCP SERVER``, ``LOCAL UDP``, ``LOCAL TCP`` or ``DIRECT`` |
        | ``items`` | all the items in order, as ``01:News, 02:Games``; ``XX`` is any identifier; empty for a menu that is removed |
        | ``events`` | the whole event list in any order, as ``MT CALL, LOCATION STATUS`` |
        | any data object, as ``duration`` or ``text_string`` | the value of the first such object, in hex |
        | ``without`` | data objects that must be absent, as ``icon identifier, 05`` |
        | ``tlvs`` | all the bytes after the device identities |
        | ``data`` | all the bytes from ``D0`` on |

        ``tlvs`` and ``data`` pass over comprehension flags and the command number unless ``strict``.

        The data objects that this and the other toolkit keywords take by name (TS 102 223 clause 8):
        ``access_technology``, ``address``, ``aid``, ``alpha_identifier``, ``at_command``,
        ``at_response``, ``attribute_information``, ``battery_state``, ``bc_repeat_indicator``,
        ``bcch_channel_list``, ``bearer``, ``bearer_description``, ``browser_identity``,
        ``browser_termination_cause``, ``browsing_status``, ``buffer_size``, ``c_apdu``,
        ``cag_cell_selection_status``, ``call_control_requested_action``,
        ``capability_configuration``, ``card_atr``, ``card_reader_identifier``,
        ``card_reader_status``, ``cause``, ``cell_broadcast_page``, ``channel_data``,
        ``channel_data_length``, ``channel_status``, ``command_details``,
        ``contactless_functionality_state``, ``contactless_state_request``,
        ``csg_cell_selection_status``, ``data_connection_status``, ``data_connection_type``,
        ``date_time_and_time_zone``, ``default_text``, ``device_filter``, ``device_identities``,
        ``display_parameters``, ``dtmf_string``, ``duration``, ``event_list``, ``file_list``,
        ``file_update_information``, ``frame_identifier``, ``frame_layout``, ``frames_information``,
        ``help_request``, ``i_wlan_access_status``, ``i_wlan_identifier``, ``iari``,
        ``icon_identifier``, ``imei``, ``imeisv``, ``immediate_response``, ``impu_list``,
        ``ims_status_code``, ``item``, ``item_icon_identifier_list``, ``item_identifier``,
        ``item_text_attribute_list``, ``items_next_action_indicator``, ``language``,
        ``location_information``, ``location_status``, ``network_access_name``,
        ``network_measurement_results``, ``network_search_mode``, ``other_address``,
        ``provisioning_reference_file``, ``r_apdu``, ``rejection_cause_code``,
        ``remote_entity_address``, ``response_length``, ``result``, ``service_availability``,
        ``service_record``, ``service_search``, ``sms_tpdu``, ``ss_string``, ``subaddress``,
        ``text_attribute``, ``text_string``, ``timer_identifier``, ``timer_value``,
        ``timing_advance``, ``tone``, ``tracking_area_identification``, ``transaction_identifier``,
        ``transport_level``, ``update_attach_type``, ``url``, ``ussd_string``.

        Examples:
        | `Expect Proactive Command` | DISPLAY TEXT | qualifier=80 | text=Hello |
        | `Expect Proactive Command` | SET UP MENU | alpha=TOOLKIT TEST | items=01:News, 02:Games |
        | `Expect Proactive Command` | SEND SHORT MESSAGE | to=+1234 | text=PARK 0815 |
        | `Expect Proactive Command` | TIMER MANAGEMENT | qualifier=00 | time=30 min |
        | `Expect Proactive Command` | OPEN CHANNEL | access_point=iot.example | ip_address=10.0.0.1 | port=8080 |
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
        | ``text``, ``dcs`` | the user's input, by default in the coding that the card asked for; ``yes`` or ``no`` if it asked that; for SELECT ITEM, the text of the chosen item |
        | ``item`` | the identifier of the chosen item |
        | ``channel`` | the channel that is now open |
        | ``time`` | what is left of a timer, or the poll interval that the phone will use |
        | ``access_technology`` | as in `Start Card Session`; the location information follows it |
        | a data object, as `Expect Proactive Command` lists them | its value in hex, in place of the usual one |
        | ``without`` | data objects to leave out |
        | ``extra_tlvs`` | bytes to add at the end |

        ``data`` is the whole response, sent as it is.

        A response that no phone would send is sent, with a warning: an item that was not offered,
        or 12 letters for 6 digits. The variable ``ON_ODD_REPLY`` may be ``WARN``, ``FAIL`` or ``IGNORE``.

        Examples:
        | `Send Terminal Response` |
        | `Send Terminal Response` | 20 | additional=01 |
        | `Send Terminal Response` | channel_data=01 02 03 | channel_data_length=00 |
        """
        chosen = ChosenResponse(result, fields if data is None else {**fields, "data": data})
        reply = self._respond(chosen)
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

        The fields of the response start with ``reply_``, as do ``reply_result`` and ``reply_data``.
        ``result`` is an older name for ``reply_result``. It fails if the card refuses the response.

        Examples:
        | `Answer Proactive Command` | DISPLAY TEXT | text=Hello |
        | `Answer Proactive Command` | GET INPUT | text=Name? | reply_text=Ada |
        | `Answer Proactive Command` | SELECT ITEM | reply_text=Games |
        | `Answer Proactive Command` | OPEN CHANNEL | reply_result=BIP ERROR | reply_additional=01 |
        """
        expectations, reply_fields = {}, {}
        for field, value in fields.items():
            if field.startswith(_REPLY_PREFIX):
                reply_fields[field.removeprefix(_REPLY_PREFIX)] = value
            else:
                expectations[field] = value
        if result is not None and "result" in reply_fields:
            raise UsageError("result= is an older name for reply_result=; give one of them.")
        chosen = ChosenResponse(reply_fields.pop("result", result), reply_fields)
        command = self._expect_command(self._expected(name, expectations, strict))
        reply = self._respond(chosen)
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

    @keyword("Let Time Pass")
    def let_time_pass(self, time: str | int, *, poll: bool = True) -> None:
        """Moves the phone's clock on, without waiting: the card's timers expire, and the phone polls.

        ``time`` is like ``90 s``, ``1 h 30 min`` or ``01:30:00``. The phone sends ENVELOPE (timer
        expiration) and STATUS in the order in which they fall due. It polls every 30 seconds, or as
        POLL INTERVAL and POLLING OFF have said. ``poll=False`` leaves the polls out.

        When the card announces a proactive command, the clock stops and the command is left to the
        test. The rest of the time passes as soon as that proactive session has ended.

        Example:
        | `Let Time Pass` | 1 h 30 min |
        | `Let Time Pass` | 30 days | poll=False |
        | `Expect No Proactive Command` |
        """
        span, terminal = to_time(time, "time"), self._bench.terminal
        self._bench.set_for_scope(terminal.clock, "date", terminal.clock.date)
        terminal.let_time_pass(span, poll)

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

    def _respond(self, chosen: ChosenResponse) -> Reply:
        terminal = self._bench.terminal
        if chosen.data is not None and terminal.unanswered is None:
            self._lifecycle.warnings.reply_is_odd(
                "No phone would send this response: no command has been fetched."
            )
            return terminal.respond(chosen.data)
        command = terminal.command_to_answer()
        response = chosen.to(command, terminal.phone)
        if not chosen.is_usual and (reasons := oddities(command, response, terminal.phone)):
            self._lifecycle.warnings.reply_is_odd(
                f"No phone would send this response to {command.name}: {'; '.join(reasons)}."
            )
        if chosen.technologies and command.type == CommandType.PROVIDE_LOCAL_INFORMATION:
            self._bench.set_for_scope(terminal, "technologies", chosen.technologies)
        return terminal.respond(response)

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
            self._skip_if_packet_was_too_long(command)
            raise self._redacted(mismatch)
        return command

    def _skip_if_packet_was_too_long(self, command: ProactiveCommand) -> None:
        """In place of a script's action, the card may send the PoR that says it had no room."""
        bench = self._bench
        if command.type != CommandType.SEND_SHORT_MESSAGE or not bench.has_built("bearers"):
            return
        exchange = bench.bearers.server.latest
        if exchange and exchange.por is None and parts_of(len(exchange.packet.raw)) > 1:
            with suppress(CardFault):
                bench.terminal.answer_all()
                bench.bearers.server.examine().skip_if_too_long()

    def _redacted(self, fault: CardFault) -> CardFault:
        return reworded(fault, self._bench.journal.redact(str(fault)))
