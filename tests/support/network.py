"""A server and a phone in one, which reach the simulator's remote management by APDUs alone."""

from dataclasses import dataclass, field
from pathlib import Path

from uicctest.codec import sms
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cap import Cap
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag, TerminalResponse
from uicctest.codec.gp.commands import Install, LoadFile, Purpose
from uicctest.codec.gp.parameters import (
    InstallParameters,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import CommandHeader, Framing, build_command, read_response
from uicctest.codec.ota.security import Keys, Spi
from uicctest.codec.tlv import lv, tlv
from uicctest.simulator import SimulatedCard

H = bytes.fromhex
APPLETS = Path(__file__).parents[1] / "applets"
RAM, RFM, ADF_RFM, APPLET = "000000", "B00000", "B00001", "A00001"
EXPANDED_RAM, EXPANDED_RFM, EXPANDED_ADF_RFM = "B20100", "B00120", "B00140"
USIM = "A0000000090005FFFFFFFF89E0000002"
SELECT_MF = "00 A4 00 0C 02 3F 00"
GET_RESPONSE = "00 C0 00 00 00"
SENDER = sms.Address.of("+1234")
CENTRE = "91 21 43"
KEYS = {
    1: Keys(H("0141427FDAE891A70241427FDAE891A7"), H("0123456789ABCDEFEFCDAB8967452301")),
    2: Keys(H("8C1F5E2A7B3D49C6A0E4D7125F68B39E"), H("3A9D71C4E60B58F2174CD8A5B2E9063F")),
    3: Keys(
        H("1F3D5B7991B3D5F70E2C4A6886A4C2E0132537495B6D7F91"),
        H("A1B3C4D6E9FB0D1F2A3B4C5D6E7F8091F1E3D5C7B9AB9D8F"),
    ),
}


def download(user_data, sender=SENDER, centre=CENTRE, **fields):
    """Return the SMS-PP download of one short message."""
    tpdu = bytes(sms.Deliver(user_data, sender, **fields))
    return tlv(0xD1, H("82 02 83 81"), tlv(0x86, H(centre)), tlv(0x8B, tpdu))


@dataclass
class Exchange:
    """All that followed a command packet."""

    sw: int
    """Of the ENVELOPE itself, before any GET RESPONSE."""
    report: object = None
    submitted: object = None
    commands: list = field(default_factory=list)

    @property
    def por(self):
        return self.submitted or self.report

    @property
    def data(self):
        assert self.por.status == 0
        return show(self.por.data)

    @property
    def types(self):
        return [command.type for command in self.commands]


class Network:
    def __init__(self, *variants, gsm=False, profile="FF"):
        self.card = SimulatedCard(variants=variants)
        self.cla = 0xA0 if gsm else 0x80
        self.counter = 0
        self.sw = 0x9000
        self._profile = H(profile)
        self._header = self._keys = None
        self._loaded = set()
        self._installed = 0
        self.restart()

    def restart(self):
        self.card.reset()
        self.send(Ins.TERMINAL_PROFILE, self._profile)
        self.answer_all()

    def apdu(self, apdu):
        """Send a command. Return its own status, with the data that GET RESPONSE may bring."""
        apdu = H(apdu) if isinstance(apdu, str) else apdu
        first = last = self._transmit(apdu)
        if first.sw1 in (0x61, 0x9E, 0x9F) or first.sw == 0x6200:
            cla = 0xA0 if apdu[0] == 0xA0 else apdu[0] & 0x03
            last = self._transmit(bytes((cla, Ins.GET_RESPONSE, 0, 0, first.sw2)))
        self.sw = last.sw
        return Response(last.data, first.sw)

    def _transmit(self, apdu):
        response = Response.parse(self.card.transmit(apdu))
        if response.sw1 == 0x6C:
            return Response.parse(self.card.transmit(apdu[:4] + bytes((response.sw2,))))
        return response

    def send(self, ins, data=b"", le=None):
        return self.apdu(Command(self.cla, ins, data=data, le=le).for_t0())

    def envelope(self, envelope):
        return self.send(Ins.ENVELOPE, envelope)

    def fetch(self):
        assert self.sw >> 8 == 0x91
        return ProactiveCommand.parse(self.send(Ins.FETCH, le=self.sw & 0xFF).data)

    def respond(self, command, result=0):
        self.send(Ins.TERMINAL_RESPONSE, bytes(TerminalResponse.to(command, result=result)))

    def answer_all(self):
        commands = []
        while self.sw >> 8 == 0x91:
            commands.append(self.fetch())
            self.respond(commands[-1])
        return commands

    def packet(
        self,
        data=SELECT_MF,
        tar=RFM,
        spi="16 01",
        kic=0x15,
        kid=None,
        counter=None,
        keys=None,
        framing=Framing.SMS,
        spoil=None,
    ):
        self.counter += 1
        kid = kic if kid is None else kid
        self._header = CommandHeader(Spi.parse(H(spi)), kic, kid, H(tar))
        self._keys = keys or KEYS.get(kic >> 4, KEYS[1])
        counter = self.counter if counter is None else counter
        data = H(data) if isinstance(data, str) else data
        return build_command(self._header, counter, data, self._keys, framing, spoil)

    def receipt(self, raw, framing=Framing.SMS):
        """Read a response to the latest packet."""
        return read_response(raw, self._header, self._keys, framing) if raw else None

    def submitted(self, commands):
        tpdus = [c.find(Tag.SMS_TPDU) for c in commands if c.type == CommandType.SEND_SHORT_MESSAGE]
        return self.receipt(b"".join(sms.Submit.parse(tpdu).user_data.body for tpdu in tpdus))

    def deliver(self, packet):
        """Send a packet, and leave the proactive commands waiting."""
        for part in sms.split(packet, 1, first=[sms.COMMAND_PACKET]):
            response = self.envelope(download(part))
        return Exchange(response.sw, self.receipt(response.data))

    def run(self, *arguments, **options):
        exchange = self.deliver(self.packet(*arguments, **options))
        exchange.commands = self.answer_all()
        exchange.submitted = self.submitted(exchange.commands)
        return exchange

    def manage(self, command):
        data = self.run(command.for_t0() + H(GET_RESPONSE), RAM).data
        assert data == "02 90 00 00", data

    def install(self, name, *script, tar=APPLET, msl=""):
        """Load and install one of tests/applets, and return the instance's AID."""
        cap = Cap.parse((APPLETS / name / f"{name}.cap").read_bytes())
        if cap.aid not in self._loaded:
            self._loaded.add(cap.aid)
            self.manage(Install(Purpose.LOAD, cap.aid).command)
            for block in LoadFile(cap.load_file()).commands(255):
                self.manage(block)
        toolkit = ToolkitParameters(tars=(H(tar),), msl=H(msl))
        family = (
            {"sim": SimParameters(toolkit=toolkit)}
            if name.endswith("_sim")
            else {"uicc": UiccParameters(toolkit)}
        )
        parameters = bytes(InstallParameters(b"".join(script), **family))
        self._installed += 1
        aid = cap.applet_aids[0] + bytes((self._installed,))
        names = cap.aid, cap.applet_aids[0], aid
        purpose = Purpose.INSTALL_AND_MAKE_SELECTABLE
        self.manage(Install(purpose, *names, privileges=b"\0", parameters=parameters).command)
        return aid

    def ask(self, aid, *apdus):
        """Select an applet on a channel of its own, and return all that it says."""
        assert self.apdu("00 70 00 00 01").data == b"\x01"
        said = [self.apdu(apdu).data for apdu in (H("01 A4 04 00") + lv(aid), *apdus)]
        self.apdu("00 70 80 01 00")
        return b"".join(said)

    def create_file(self, size, tar=RFM):
        """Make the transparent EF 4E77, which anyone may read and update, and fill it with FF."""
        fields = f"82 02 41 21 83 02 4E 77 8A 01 05 8C 03 03 00 00 80 02 {size:04X} 88 00"
        data = self.run(H("00 E0 00 00") + lv(tlv(0x62, H(fields))), tar).data
        assert data == "01 90 00", data
