"""The network's side of authentication with MILENAGE (TS 33.102 6.3, TS 31.102 7.1)."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field

from uicctest.codec import aka
from uicctest.codec.apdu import GSM_CLASS, Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import Reader, lv
from uicctest.errors import CannotRun, CardFault, CommandRefused, UsageError
from uicctest.terminal.link import Link

# One step of SEQ above an index of five bits (TS 33.102 C.3.2), or failing that of up to ten.
_SQN_STEPS = (1 << 5, 1 << 10)
_HIGHEST_SQN = (1 << 8 * aka.SQN_SIZE) - (1 << 28)
"""What lies above is left to the card's own network."""
_AUTS_SIZE = 14


@frozen
class Authentication:
    """What the card accepted. It holds no key, so it may be logged."""

    rand: bytes
    sqn: int | None
    has_kc: bool


@dataclass(slots=True)
class Network:
    """Asks the card for its sequence number before each challenge, and goes one step beyond it."""

    link: Link
    k: bytes = field(repr=False)
    opc: bytes = field(repr=False)
    amf: bytes
    wrong_keys: Exception
    """What a mismatch means until the card has shown that it has these keys."""
    are_keys_proved: bool = False
    _is_rejected: bool = False
    _accepted: Authentication | None = None

    def card_sqn(self) -> int:
        """SQN 0 is never fresh, so the card tells its own and stays as it is."""
        functions = self._functions()
        told = self._told_sqn(functions, self._challenge(functions, 0))
        return told or 0  # a test card may check no sequence numbers

    def authenticate(self, rand: bytes | None) -> Authentication:
        start, functions = self.card_sqn(), self._functions(rand)
        for step in _SQN_STEPS:
            answer = self._challenge(functions, sqn := _after(start, step))
            if self._told_sqn(functions, answer) is None:
                self._accepted = Authentication(functions.rand, sqn, len(_fields(answer[1:])) > 3)
                return self._accepted
        raise CardFault(f"The card has sequence number {start}, but calls {sqn} out of range.")

    def send_wrong_mac(self, rand: bytes | None) -> None:
        """All else is right, so a faulty card that accepts it moves by one step only."""
        sqn = _after(self.card_sqn(), _SQN_STEPS[0])
        functions = self._functions(rand)
        self._send(self._command(functions, sqn, mac_error=0x01))
        raise CardFault("The card did not refuse a wrong MAC (TS 33.102 6.3.3).")

    def replay(self) -> int:
        """Send the last accepted challenge again, and return the sequence number in AUTS."""
        if self._accepted is None or (sqn := self._accepted.sqn) is None:
            raise UsageError("There is no challenge to replay: use Authenticate first.")
        functions = self._functions(self._accepted.rand)
        if (told := self._told_sqn(functions, self._challenge(functions, sqn))) is None:
            raise CardFault("The card accepted the same challenge twice (TS 33.102 6.3.3).")
        if told < sqn:
            raise CardFault(f"AUTS has sequence number {told}, but the card has accepted {sqn}.")
        return told

    def authenticate_gsm(self, rand: bytes | None) -> Authentication:
        functions = self._functions(rand)
        if self.link.is_gsm:  # RUN GSM ALGORITHM (TS 51.011 9.2.16)
            answer = self._send(Command(GSM_CLASS, Ins.AUTHENTICATE, data=functions.rand))
            fields = [answer[:4], answer[4:]]
        else:
            data = lv(functions.rand)
            fields = _fields(self._send(Command(0, Ins.AUTHENTICATE, 0, aka.GSM_CONTEXT, data, 0)))
        if [len(each) for each in fields] != [4, 8]:
            raise CardFault("The answer to a GSM challenge is not SRES of 4 bytes and Kc of 8.")
        # TS 33.102 6.8.1.2 folds a RES of 4 bytes into itself.
        is_right = fields[0] in (functions.sres, functions.res[:4]), fields[1] == functions.kc
        if not any(is_right) and not self.link.is_gsm:
            self.card_sqn()  # it tells wrong keys from a wrong conversion
        self._judge(dict(zip(("SRES", "Kc"), is_right, strict=True)))
        return Authentication(functions.rand, None, has_kc=True)

    def _functions(self, rand: bytes | None = None) -> aka.Milenage:
        if rand is not None and len(rand) != aka.RAND_SIZE:
            raise UsageError(f"RAND has {aka.RAND_SIZE} bytes, not {len(rand)}.")
        return aka.Milenage(self.k, self.opc, rand or secrets.token_bytes(aka.RAND_SIZE))

    def _command(self, functions: aka.Milenage, number: int, mac_error: int = 0) -> Command:
        sqn = number.to_bytes(aka.SQN_SIZE)
        mac = aka.xor(functions.mac(sqn, self.amf), mac_error.to_bytes(8))
        data = lv(functions.rand) + lv(aka.xor(sqn, functions.ak) + self.amf + mac)
        return Command(0, Ins.AUTHENTICATE, 0, aka.UMTS_CONTEXT, data, 0)

    def _challenge(self, functions: aka.Milenage, sqn: int) -> bytes:
        if self._is_rejected:  # a card may count wrong MACs
            raise self.wrong_keys
        try:
            return self._send(self._command(functions, sqn))
        except CommandRefused as refusal:
            if refusal.sw != Sw.AUTHENTICATION_ERROR:
                raise
            if self.are_keys_proved:
                raise CardFault(
                    "The card refused a challenge with the right MAC (98 62)."
                ) from None
            self._is_rejected = True
            raise self.wrong_keys from None

    def _send(self, command: Command) -> bytes:
        with self.link.secret_replies():
            reply = self.link.send(command)
        if not is_success(reply.sw):
            raise CommandRefused(command.name, reply.sw)
        return reply.data

    def _told_sqn(self, functions: aka.Milenage, answer: bytes) -> int | None:
        """Check either kind of answer. Return the number in AUTS, or None for a success."""
        fields = _fields(answer[1:])
        if answer[:1] == bytes((aka.OUT_OF_SEQUENCE,)) and [*map(len, fields)] == [_AUTS_SIZE]:
            sqn = aka.xor(functions.resynchronisation_ak, fields[0])
            self.are_keys_proved = True  # the card checks the MAC before the sequence number
            self._judge({"MAC in AUTS": fields[0][6:] == functions.resynchronisation_mac(sqn)})
            return int.from_bytes(sqn)
        if answer[:1] != bytes((aka.SUCCESS,)) or len(fields) not in (3, 4):
            raise CardFault(
                "The answer to a 3G challenge is neither DB with RES, CK and IK, "
                "nor DC with AUTS of 14 bytes (TS 31.102 7.1.2.1)."
            )
        res, ck, ik, *kc = fields
        self.link.journal.conceal(ck, ik, *kc)
        self._judge(
            {
                "RES": len(res) >= 4 and functions.res.startswith(res),  # TS 33.102 6.3.7
                "CK": ck == functions.ck,
                "IK": ik == functions.ik,
            }
            | ({"Kc": kc == [functions.kc]} if kc else {})
        )
        return None

    def _judge(self, is_right: dict[str, bool]) -> None:
        self.are_keys_proved |= any(is_right.values())
        if not self.are_keys_proved:
            raise self.wrong_keys
        if wrong := [name for name in is_right if not is_right[name]]:
            raise CardFault(f"The card's answer differs from MILENAGE in {', '.join(wrong)}.")


def _after(sqn: int, step: int) -> int:
    if sqn + step > _HIGHEST_SQN:
        raise CannotRun("The card's sequence number is close to its end, so it is not raised.")
    return sqn + step


def _fields(data: bytes) -> list[bytes]:
    reader, fields = Reader(data, "the answer to AUTHENTICATE"), []
    try:
        while reader:
            fields.append(reader.lv("a field"))
    except CodecError as error:
        raise CardFault(f"The card's answer is malformed: {error}.") from None
    return fields
