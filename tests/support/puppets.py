"""Scripts for the toolkit applets in tests/applets/puppet, and a phone that drives them."""

from functools import cache
from pathlib import Path

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cap import Cap
from uicctest.codec.gp import commands
from uicctest.codec.gp.commands import Install, LoadFile, Purpose
from uicctest.codec.gp.parameters import (
    InstallParameters,
    MenuEntry,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import lv, tlv
from uicctest.simulator import SimulatedCard
from uicctest.simulator.errors import Refusal

H = bytes.fromhex
APPLETS = Path(__file__).parents[1] / "applets"
OK = "90 00"
VERIFY_ADM1 = "00 20 00 0A 08" + " 35" * 8
FULL_PROFILE = "FF" * 20
UNKNOWN = "01 04 82 02 82 81"
CALL_CONTROL = "D4 08 82 02 82 81 86 02 81 21"
DISPLAY = "21 00 02"  # a command is written as its type, qualifier, destination and parameters


def _step(operation, coding=None):
    if coding is None:
        return bytes((operation, 0))
    return lambda argument: bytes((operation,)) + lv(coding(argument))


def _short(number):
    return number.to_bytes(2, signed=True)


set_event = _step(1, _short)
clear_event = _step(2, _short)
is_set = _step(3, _short)
add_item = _step(4, str.encode)  # an item whose text starts with ? offers help
disable_item = _step(5, _short)
TAKE_TIMER = _step(6)
poll = _step(7, _short)
GET_POLL = _step(8)
send = _step(9, H)
post = _step(10, H)
refuse = _step(11, H)
COPY_ENVELOPE = _step(12)
HANDLERS = _step(13)  # logs 1, 2, 4 and 8 for the envelope, response and two proactive handlers
check = _step(14, _short)
throw = _step(15, H)
BEGIN = _step(16)
note = _step(17, lambda number: bytes((number,)))
SPIN = _step(18)
TAKE_SERVICE = _step(19)
watch = _step(20, lambda path: H("7C 01" + path))
watch_remotely = _step(20, lambda path: H("7D 01" + path))
MESSAGE = _step(21)
build = _step(22, _short)
KEEP_VOLATILE = _step(23)


def on(event, *steps):
    return _step(0, _short)(event) + b"".join(steps)


def when(event, *steps):
    """Register for the event during installation, and then do the steps each time it comes."""
    return on(0, set_event(event)) + on(event, *steps)


def failed(reason):
    return bytes((0xEE, reason))


def envelope(data, cla="80"):
    return f"{cla} C2 00 00 {show(lv(H(data)))}"


def download(code, objects=""):
    return show(tlv(0xD6, H(f"99 01 {code:02X} 82 02 82 81 {objects}")))


def menu_selection(item, wants_help=False):
    return show(tlv(0xD3, H(f"82 02 01 81 90 01 {item:02X}" + "95 00" * wants_help)))


@cache
def _cap(name):
    return Cap.parse((APPLETS / name / f"{name}.cap").read_bytes())


class Phone:
    """Toolkit commands go through the card's contacts. Management and the log go around them."""

    def __init__(self, *variants):
        self.card = SimulatedCard(variants)
        self.toolkit = self.card._parts.toolkit
        self.cla = "80"
        self._platform = self.card._parts.applications
        self._loaded = set()
        self._applets = []
        self._status = OK
        self._details = b""
        self.start()

    def _manage(self, command):
        return self._platform.execute(self._platform.issuer, 1, command).sw

    def install(self, *script, sim=False, menu=(), **resources):
        cap = _cap("puppet_sim" if sim else "puppet_uicc")
        if cap.aid not in self._loaded:
            self._loaded.add(cap.aid)
            self._manage(Install(Purpose.LOAD, cap.aid).command)
            for block in LoadFile(cap.load_file()).commands(255):
                self._manage(block)
        entries = tuple(MenuEntry(*entry) for entry in menu)
        toolkit = ToolkitParameters(text_length=10, menu=entries, **resources)
        family = (
            {"sim": SimParameters(toolkit=toolkit)} if sim else {"uicc": UiccParameters(toolkit)}
        )
        parameters = bytes(InstallParameters(b"".join(script), **family))
        aid = cap.applet_aids[0] + bytes((len(self._applets),))
        names = cap.aid, cap.applet_aids[0], aid
        purpose = Purpose.INSTALL_AND_MAKE_SELECTABLE
        self._manage(Install(purpose, *names, privileges=b"\0", parameters=parameters).command)
        self._applets.append(aid)
        return aid

    def lock(self, aid, locked=True):
        self._manage(commands.set_lock(aid, locked=locked))

    def delete(self, aid):
        try:
            return self._manage(commands.delete(aid))
        except Refusal as refusal:
            return refusal.sw

    def log(self):
        """Return and empty the log, through the applet installed last."""
        response = self._platform.select(Command(3, Ins.SELECT, 4, 0, self._applets[-1]))
        self._platform.deselect(3)
        assert response.sw == 0x9000
        return response.data

    def raw(self, apdu):
        answer = show(self.card.transmit(H(apdu)))
        self._status = answer[-5:]
        return answer

    def send(self, apdu):
        answer = self.raw(apdu)
        return self.raw(f"00 C0 00 00 {answer[3:]}") if answer.startswith("61") else answer

    def start(self, profile="01"):
        self.card.reset()
        return self.send(f"{self.cla} 10 00 00 {show(lv(H(profile)))}")

    def status(self):
        return self.send("80 F2 00 0C 00")

    def envelope(self, data):
        return self.send(envelope(data, self.cla))

    def fetch(self):
        assert self._status.startswith("91")
        command = H(self.raw(f"{self.cla} 12 00 00 {self._status[3:]}"))[:-2]
        self._details = command[2:7]
        assert (command[:5], command[7:10]) == (
            bytes((0xD0, len(command) - 2, 0x81, 3, 1)),
            H("820281"),
        )
        return show(command[5:7] + command[10:])

    def respond(self, result="00"):
        """`result` is the general result, and then any further objects."""
        data = self._details + H("82 02 82 81 83 01" + result)
        return self.send(f"{self.cla} 14 00 00 {show(lv(data))}")

    def answer_all(self, result="00"):
        fetched = []
        while self._status != OK:
            fetched.append(self.fetch())
            self.respond(result)
        return fetched
