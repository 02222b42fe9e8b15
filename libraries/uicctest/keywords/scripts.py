"""Keywords for remote scripts (TS 102 226 clause 5)."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from robot.api.deco import keyword

from uicctest.codec.apdu import Response
from uicctest.codec.cat import ProactiveCommand
from uicctest.codec.cat.constants import PROACTIVE_COMMAND_TAG
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.ota.script import Action, Chaining, CommandTag
from uicctest.codec.status import describe
from uicctest.codec.tlv import Reader, find, parse_ber, tlv
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.options import pick, with_options
from uicctest.keywords.sms import send_script
from uicctest.keywords.steps import read_steps
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.script import Script, describe_outcome, is_error
from uicctest.terminal.ota.sender import Security


def _action_value(command: bytes | None, record: int | None) -> bytes:
    if record is None:
        is_whole = command and command[0] == PROACTIVE_COMMAND_TAG
        return ProactiveCommand.parse(command).body if command and is_whole else command or b""
    if command is not None:
        raise UsageError("An action is a proactive command or a record of EF_RMA, not both.")
    if not 1 <= record <= 0x7F:
        raise UsageError(f"An action names record 1 to 127 of EF_RMA, not {record}.")
    return bytes((record,))


class ScriptKeywords(Topic):
    @keyword("Send Compact Script")
    @with_options(Security)
    def send_compact_script(self, to: str | bytes, *steps: Any, **options: Any) -> None:
        """Sends a script in the compact format to a target of the profile, or to a TAR.

        This is remote file or application management (RFM, RAM) over the air (OTA). By default the
        script goes in a secured SMS (SCP80: TS 102 225, once GSM 03.48).

        A step is an APDU in hex, what a ``Build`` keyword returned, or one of these. Files, AIDs
        and PINs have the profile's names; a file can also be given by its identifier.

        | =Step= | =Options= |
        | ``SELECT EF_TARU``, ``SELECT DF_TEST/EF_TARU``, ``SELECT MF/DF_TEST``, ``SELECT ADF1`` | ``return=FCP`` |
        | ``READ BINARY`` | ``offset=0 length=0`` |
        | ``UPDATE BINARY 01 02`` | ``offset=0`` |
        | ``READ RECORD``, ``UPDATE RECORD 01 02``, ``SEARCH RECORD 01`` | ``record=1``, or ``next``, ``previous``, ``current``; ``length=0`` to read |
        | ``INCREASE 01``, ``SET DATA 81 01 00``, ``RETRIEVE DATA 81`` | |
        | ``GET RESPONSE`` | ``length=0`` |
        | ``ACTIVATE FILE``, ``DEACTIVATE FILE``, ``DELETE FILE EF_CREATED`` | |
        | ``CREATE FILE EF_CREATED size=5 rule=EF_ARR:1``, ``RESIZE FILE EF_CREATED size=3`` | ``shareable=no`` to create |
        | ``VERIFY PIN pin1``, ``DISABLE PIN pin1``, ``ENABLE PIN pin1`` | ``value=`` another entry to present |
        | ``CHANGE PIN pin1 to=spare``, ``UNBLOCK PIN pin1`` | ``value=``, ``to=`` |
        | ``RAW 23 05 00`` | bytes that go in as they are |

        For the named arguments, see `Send Envelope SMS-PP`. A refused packet, an error or a warning
        that no step expects fails the test. What a script changes is not undone, unless `Keep File`
        or `Keep PIN` went before it.

        The script goes over the bearer that ``BEARER`` or `Use Bearer` has chosen. Over HTTPS, ``to``
        may be an AID, and the script is sent in the expanded format of indefinite length
        (TS 103 481 4.4.1); the expectations get its response in the compact form.

        Example:
        | `Send Compact Script` | rfm | SELECT DF_TEST | SELECT EF_TARU | UPDATE BINARY 01 01 offset=4 |
        | `Expect Response` | 03 90 00 |
        """
        script = Script.compact(read_steps(steps, self._bench.profile, is_expanded=False))
        send_script(self._bench, script, to, pick(Security, options))

    @keyword("Send Expanded Script")
    @with_options(Security)
    def send_expanded_script(
        self, to: str | bytes, *steps: Any, indefinite: bool = False, **options: Any
    ) -> None:
        """Sends a script in the expanded format, to the target's ``expanded_tar`` if it has one.

        The steps are those of `Send Compact Script`, each command in a C-APDU TLV, and the TLVs
        of `Build Script Chaining`, `Build Immediate Action` and `Build Error Action`. ``RAW`` gives
        a badly formed TLV. The proactive commands of an action are the suite's to answer, and
        the next expectation fetches the PoR.

        Example:
        | `Send Expanded Script` | rfm | SELECT MF | SELECT DF_TEST | indefinite=True |
        | `Expect Response` | AF 80 23 02 90 00 23 02 90 00 00 00 |
        """
        objects = read_steps(steps, self._bench.profile, is_expanded=True)
        script = Script.expanded(objects, is_definite=not indefinite)
        send_script(self._bench, script, to, pick(Security, options))

    @keyword("Build Script Chaining")
    def build_script_chaining(self, position: Chaining) -> bytes:
        """Returns a Script Chaining TLV: ``first`` (01), ``first_kept`` (11), ``subsequent`` (02) or ``last`` (03).

        Example:
        | ${first} = | `Build Script Chaining` | first |
        | `Send Expanded Script` | rfm | ${first} | SELECT DF_TEST |
        """
        return tlv(CommandTag.SCRIPT_CHAINING, bytes((position,)))

    @keyword("Build Immediate Action")
    def build_immediate_action(
        self, action: Action | bytes | None = None, *, record: int | None = None
    ) -> bytes:
        """Returns an Immediate Action TLV.

        ``action`` is a proactive command in hex, with or without its ``D0`` and length, or
        ``proactive_session_indication`` or ``early_response``. ``record`` names one in EF_RMA instead.

        Examples:
        | ${early} = | `Build Immediate Action` | early_response |
        | ${refresh} = | `Build Immediate Action` | record=2 |
        """
        value = _action_value(bytes((action,)) if isinstance(action, Action) else action, record)
        if not value:
            raise UsageError("An immediate action needs a proactive command, a name or record=.")
        return tlv(CommandTag.IMMEDIATE_ACTION, value)

    @keyword("Build Error Action")
    def build_error_action(
        self, command: bytes | None = None, *, record: int | None = None
    ) -> bytes:
        """Returns an Error Action TLV for a proactive command, for a record of EF_RMA, or for no action.

        Examples:
        | ${tone} = | `Build Error Action` | 81 03 01 20 00 82 02 81 03 |
        | ${nothing} = | `Build Error Action` |
        """
        return tlv(CommandTag.ERROR_ACTION, _action_value(command, record))

    @keyword("Expect Remote Status")
    def expect_remote_status(self, *status: Cell, executed: int | None = None) -> None:
        """Fails unless the latest script's last command ended with this status word.

        ``executed`` is the number of commands, or command TLVs, that the card must report.

        Example:
        | `Send Compact Script` | rfm | SELECT MF | SELECT 1234 |
        | `Expect Remote Status` | 6A 82 | executed=2 |
        """
        expected = Expected.status_words(status)
        with self._last_remote_response(executed) as last:
            self._compare_answer("The remote status word", expected, last.status, describe(last.sw))

    @keyword("Expect Remote Error")
    def expect_remote_error(self, *, executed: int | None = None) -> None:
        """Fails unless the latest script halted at an error, whichever, and returned no data with it.

        Example:
        | `Send Compact Script` | rfm | READ BINARY |
        | `Expect Remote Error` | executed=1 |
        """
        with self._last_remote_response(executed) as last:
            if not is_error(last.sw):
                ending = describe(last.sw)
                raise CardFault(
                    f"Expected an error, but the script ended with {ending}.",
                    subject="The script's ending",
                    expected="an error",
                    actual=ending,
                )
            self._compare("The data returned with the error", Expected.of(b""), last.data)

    @keyword("Expect Remote Data")
    def expect_remote_data(self, *data: Cell, inside: bytes | None = None) -> bytes:
        """Fails unless the latest script's last command succeeded with this data. Returns the data.

        It checks that command's data alone, without the count and the status word that
        `Expect Response` sees: see `Which expectation`.

        With ``inside``, it is the value of a BER-TLV object, found by the tags that lead to it.
        A warning, such as ``62 82``, needs `Expect Remote Status` too.

        Examples:
        | `Send Compact Script` | rfm | SELECT DF_TEST | SELECT EF_TARU | READ BINARY |
        | `Expect Remote Data` | FF*120 |
        | `Send Expanded Script` | rfm | SELECT MF return=FCP |
        | `Expect Remote Data` | 3F 00 | inside=62 83 |
        """
        with self._last_remote_response(None, checks_status=False) as last:
            if is_error(last.sw):
                raise CardFault(
                    f"Expected data, but the script ended with {describe(last.sw)}.",
                    subject="The script's ending",
                    expected="data",
                    actual=describe(last.sw),
                )
            actual = last.data if inside is None else _value_inside(last.data, inside)
            compare = self._compare_answer if inside is None else self._compare
            compare("The remote command's data", Expected.joined(data), actual)
        return actual

    @contextmanager
    def _last_remote_response(
        self, executed: int | None, *, checks_status: bool = True
    ) -> Iterator[Response]:
        exchange = self._bench.ota_server.examine()
        with exchange.examining():
            outcome = exchange.outcome()
            described = describe_outcome(outcome)
            if outcome.error is not None or not outcome.responses:
                raise CardFault(f"The script ended without a status word: {described}.")
            count = len(outcome.responses) if outcome.executed is None else outcome.executed
            if executed not in (None, count):
                raise CardFault(
                    f"Expected {executed} executed, got {described}.",
                    subject="The script's ending",
                    expected=f"{executed} executed",
                    actual=described,
                )
            yield outcome.responses[-1]
        if checks_status:
            exchange.examined_statuses.add(len(outcome.responses) - 1)


def _value_inside(data: bytes, tags: bytes) -> bytes:
    path = Reader(tags, "inside=")
    while path:
        tag = path.ber_tag()
        try:
            value = find(parse_ber(data, "the remote command's data"), tag)
        except CodecError as error:
            raise CardFault(f"Object {tag:02X} cannot be found: {error}.") from None
        if value is None:
            raise CardFault(f"There is no object {tag:02X} in {show(data) or 'empty data'}.")
        data = value
    return data
