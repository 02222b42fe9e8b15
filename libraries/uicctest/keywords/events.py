"""The keyword that causes a toolkit event by the name that the APIs give it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from inspect import Parameter, signature
from typing import Any

from robot.api.deco import keyword

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import Envelope, EnvelopeTag, Event
from uicctest.codec.file_control import Structure
from uicctest.codec.selection import (
    end_application_session,
    select_file,
)
from uicctest.errors import UsageError
from uicctest.keywords.arguments import Cell
from uicctest.keywords.downloads import DownloadKeywords
from uicctest.keywords.envelopes import EnvelopeKeywords
from uicctest.keywords.session import SessionKeywords
from uicctest.keywords.sms import SmsKeywords, send_script
from uicctest.keywords.toolkit_arguments import look_up, normalised
from uicctest.terminal.files import SelectedFile
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import PorRequest, Security
from uicctest.terminal.session import Application

Cause = Callable[..., object]

_UNFORMATTED_DATA = bytes((1, 2, 3))
_EXTENDED_CHANNELS = bytes.fromhex("A9 02 81 00")  # TS 102 221 11.1.19.2.2
_ABSOLUTE = 0x04
_API_SPELLINGS = {
    "EVENT_BROWSING_STATUS": Event.BROWSING_STATUS,
    "EVENT_EVENT_BROWSING_STATUS": Event.BROWSING_STATUS,
    "EVENT_EVENT_DOWNLOAD_DISPLAY_PARAMETER_CHANGED": Event.DISPLAY_PARAMETERS_CHANGED,
    "EVENT_EVENT_DOWNLOAD_CSG_CELL_SELECTION_EVENT": Event.CSG_CELL_SELECTION,
}


class EventKeywords(DownloadKeywords, EnvelopeKeywords, SessionKeywords, SmsKeywords):
    @keyword("Cause Event")
    def cause_event(self, event: str, *, to: str | None = None, **details: Cell) -> None:
        """Sends the usual envelope or command for an event, named as in any of the toolkit APIs.

        It leaves a ``91 XX`` to the test. ``to`` is the target of a formatted
        message, by default the probe; other events log that they do not use it, so that a table can always give it.

        | =Event= | =What is sent= | =Details= |
        | ``EVENT_FORMATTED_…`` | an unsecured packet with no data | |
        | ``EVENT_UNFORMATTED_…`` | ``01 02 03`` | |
        | ``EVENT_MENU_SELECTION``, ``…_HELP_REQUEST`` | the first item of the menu, but for residents that are set aside | ``item``, ``text`` |
        | ``EVENT_TIMER_EXPIRATION`` | timer 1 | ``timer`` |
        | ``EVENT_EVENT_DOWNLOAD_…``, call and SMS control | as their keywords do | ``channel``, data objects |
        | ``EVENT_PROFILE_DOWNLOAD`` | the full terminal profile | |
        | ``EVENT_STATUS_COMMAND``, ``EVENT_PROACTIVE_HANDLER_AVAILABLE`` | STATUS | |
        | ``EVENT_FIRST_COMMAND_AFTER_ATR``, ``…_SELECT`` | a reset and the session's SELECT; no terminal profile | |
        | ``EVENT_APPLICATION_DESELECT`` | SELECT that ends the USIM's session | |
        | ``EVENT_EXTERNAL_FILE_UPDATE``, ``EVENT_REMOTE_FILE_UPDATE`` | an update that leaves the file as it is | ``file``, required |

        Examples:
        | `Install Probe` | Applet2 |
        | `Cause Event` | EVENT_UNFORMATTED_SMS_CB |
        | `Cause Event` | EVENT_FORMATTED_USSD | to=Applet2 |
        | `Cause Event` | EVENT_TIMER_EXPIRATION | timer=2 |
        """
        cause = look_up(event, self._causes(to), "a toolkit event")
        parameters = signature(cause).parameters.values()
        if not any(parameter.kind is Parameter.VAR_KEYWORD for parameter in parameters):
            known = [parameter.name for parameter in parameters]
            if unknown := [name for name in details if name not in known]:
                raise UsageError(f"{event} takes no {unknown[0]}=.")
        if to is not None and not normalised(event).startswith("EVENTFORMATTED"):
            self._bench.journal.note(f"{event} has no target, so to={to} is not used.")
        cause(**details)

    def _causes(self, to: str | None) -> dict[str, Cause]:
        causes: dict[str, Cause] = {
            "EVENT_PROFILE_DOWNLOAD": _plain(self.send_terminal_profile),
            "EVENT_STATUS_COMMAND": _plain(self.send_status),
            "EVENT_PROACTIVE_HANDLER_AVAILABLE": _plain(self.send_status),
            "EVENT_UNRECOGNIZED_ENVELOPE": _plain(self.send_envelope_unrecognized),
            "EVENT_MENU_SELECTION": partial(self._choose_item, False),
            "EVENT_MENU_SELECTION_HELP_REQUEST": partial(self._choose_item, True),
            "EVENT_TIMER_EXPIRATION": self._expire_timer,
            "EVENT_FIRST_COMMAND_AFTER_ATR": self._switch_on,
            "EVENT_FIRST_COMMAND_AFTER_SELECT": self._switch_on,
            "EVENT_APPLICATION_DESELECT": self._deselect,
            "EVENT_EXTERNAL_FILE_UPDATE": self._update_file,
            "EVENT_REMOTE_FILE_UPDATE": self._update_file_remotely,
            "EVENT_TERMINAL_CAPABILITY": self._send_capability,
            "EVENT_TERMINAL_APPLICATIONS": _plain(
                self.send_envelope, bytes(Envelope.build(EnvelopeTag.TERMINAL_APPLICATIONS))
            ),
        }
        for by in ("SIM", "NAA"):
            causes[f"EVENT_CALL_CONTROL_BY_{by}"] = self.send_envelope_call_control
            causes[f"EVENT_MO_SHORT_MESSAGE_CONTROL_BY_{by}"] = (
                self.send_envelope_mo_short_message_control
            )
        bearers: dict[str, Cause] = {
            "SMS_PP_ENV": self.send_envelope_sms_pp,
            "SMS_PP_UPD": self.send_update_record_sms_pp,
            "SMS_CB": self.send_envelope_cell_broadcast,
            "USSD": self.send_envelope_ussd,
        }
        for name, send in bearers.items():
            causes[f"EVENT_FORMATTED_{name}"] = _plain(send, to=to)
            causes[f"EVENT_UNFORMATTED_{name}"] = _plain(send, _UNFORMATTED_DATA, formatted=False)
        downloads = {f"EVENT_EVENT_DOWNLOAD_{code.name}": code for code in Event} | _API_SPELLINGS
        for name, code in downloads.items():
            causes[name] = partial(self.send_envelope_event_download, code)
        return causes

    def _choose_item(self, wants_help: bool, /, **details: Any) -> None:
        if "help" in details:
            raise UsageError("EVENT_MENU_SELECTION_HELP_REQUEST asks for help; drop help=.")
        if "item_identifier" in details and not details.keys() & {"item", "text"}:
            details["item"] = details.pop("item_identifier")
        if "item" not in details and "text" not in details:
            terminal = self._bench.terminal
            terminal.settle()
            taken = self._bench.residents.set_aside.item_identifiers
            details["item"] = next((item[0] for item in terminal.menu if item[0] not in taken), 1)
        self.send_envelope_menu_selection(help=wants_help, **details)

    def _expire_timer(self, **details: Any) -> None:
        self.send_envelope_timer_expiration(
            **{"timer": details.get("timer_identifier", 1), **details}
        )

    def _switch_on(self) -> None:
        self.start_card_session(profile=None, answer_proactive=False)
        if self._bench.session.kind.application is Application.NONE:
            self.send_status()

    def _send_watched(self, command: Command) -> None:
        self._bench.refusals.watch(command, self._bench.link.send(command))

    def _deselect(self) -> None:
        aid = self._bench.profile.aids["ADF1"]
        self._send_watched(end_application_session(aid))

    def _send_capability(self) -> None:
        self._send_watched(Command(0x80, Ins.TERMINAL_CAPABILITY, data=_EXTENDED_CHANNELS))

    def _update_file(self, file: str | None = None) -> None:
        self._send_watched(self._idle_update(file)[-1])

    def _update_file_remotely(self, file: str | None = None) -> None:
        script = Script.compact(self._idle_update(file))
        send_script(self._bench, script, "rfm", Security(por=PorRequest.DELIVER_REPORT))

    def _idle_update(self, file: str | None) -> list[Command]:
        """Select the file; return the SELECTs that reach it and an update that changes nothing."""
        if file is None:
            raise UsageError("Name the file to update with file=.")
        link, path = self._bench.link, self._bench.files.path(file)
        cla = link.class_byte(0x00)
        with link.housekeeping():
            selected = SelectedFile(link, path)
            if selected.info.structure is Structure.TRANSPARENT:
                update = Command(cla, Ins.UPDATE_BINARY, data=selected.read(0, 1))
            elif selected.info.structure is Structure.LINEAR:
                update = Command(cla, Ins.UPDATE_RECORD, 1, _ABSOLUTE, selected.read_record(1))
            else:
                raise UsageError(f"{file} is neither transparent nor linear fixed.")
        return [*(select_file(file_id, is_gsm=link.is_gsm) for file_id in path.ids), update]


def _plain(send: Cause, *arguments: object, **named: object) -> Cause:
    """Return a cause that takes no details."""
    return lambda: send(*arguments, **named)
