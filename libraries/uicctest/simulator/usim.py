"""AUTHENTICATE in the GSM, 3G and GBA contexts (TS 31.102 7.1), and RUN GSM ALGORITHM."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from uicctest.codec import aka, hexstring
from uicctest.codec.access_rules import PIN1
from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.codec.tlv import Reader, lv, tlv
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.files.tree import Body
from uicctest.simulator.personalisation import load_part

_EF_UST, _EF_GBABP, _EF_GBANL, _EF_AC_GBAUAPI = 0x6F38, 0x6FD6, 0x6FDA, 0x6F0A
_DF_GSM = 0x7F20
_GSM_ACCESS, _GSM_SECURITY_CONTEXT, _GBA_SERVICE = 27, 38, 68
_NAF_ID, _B_TID, _ACCESS_CONTROL = 0x80, 0x81, 0x80
_AUTN_SIZE = 16
_INDEX_BITS = 5  # of SQN (TS 33.102 C.3.2)


class Usim:
    def __init__(self, files: FileSystem, variants: Iterable[str]) -> None:
        part = load_part("usim", variants)
        self.aid, self._k, self._opc = (hexstring.parse(part[key]) for key in ("aid", "k", "opc"))
        self._files = files
        self._highest_sqn = [0] * (1 << _INDEX_BITS)
        self._bootstrapped: aka.BootstrappedKey | None = None
        self._internal_keys: dict[bytes, bytes] = {}
        """Ks_int_NAF by NAF_ID, the least recently derived first."""

    @property
    def has_gba(self) -> bool:
        return self._has_service(_GBA_SERVICE)

    @property
    def is_bootstrapped(self) -> bool:
        return self._bootstrapped is not None

    def allows(self, applet_aid: bytes, naf_id: bytes) -> bool:
        """Whether EF_AC_GBAUAPI lets this applet use this NAF's key (TS 31.130 10.1)."""
        wanted = tlv(_ACCESS_CONTROL, lv(applet_aid), lv(naf_id))
        return any(record.startswith(wanted) for record in self._body(_EF_AC_GBAUAPI).records)

    def internal_key(self, naf_id: bytes) -> bytes | None:
        """Ks_int_NAF serves only while EF_GBANL lists its NAF (TS 31.130 10.0)."""
        return None if self._record_of(naf_id) is None else self._internal_keys.get(naf_id)

    def authenticate(self, at: Selection, command: Command) -> Response:
        if at.df.adf_aid != self.aid:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the current directory is not the USIM's")
        if command.p1 or not command.p2 & 0x80:
            raise Refusal(Sw.INCORRECT_P1_P2)
        if not at.rights.meets((frozenset({PIN1}),)):
            raise Refusal(Sw.SECURITY_NOT_SATISFIED)
        data = Reader(command.data, "AUTHENTICATE")
        try:
            if command.p2 == aka.UMTS_CONTEXT:
                return Response(self._challenge(data, is_gba=False))
            if command.p2 == aka.GSM_CONTEXT and self._has_service(_GSM_SECURITY_CONTEXT):
                return Response(self._gsm_challenge(data))
            if command.p2 != aka.GBA_CONTEXT or not self.has_gba:
                raise Refusal(Sw.CONTEXT_NOT_SUPPORTED)
            mode = data.byte("the mode")
            if mode == aka.BOOTSTRAPPING:
                return Response(self._challenge(data, is_gba=True))
            if mode == aka.NAF_DERIVATION:
                return Response(self._derive(data))
        except CodecError as error:
            raise Refusal(Sw.WRONG_LENGTH, str(error)) from None
        raise Refusal(Sw.WRONG_DATA, f"GBA has no mode {mode:02X}")

    def run_gsm_algorithm(self, at: Selection, command: Command) -> Response:
        """TS 51.011 8.16 and 9.2.16. The SIM has the USIM's keys."""
        if command.p1 or command.p2:
            raise Refusal(Sw.WRONG_P1_P2)
        if len(command.data) != aka.RAND_SIZE:
            raise Refusal(Sw.WRONG_LENGTH | aka.RAND_SIZE)
        if self._files.mf.children.get(_DF_GSM) not in at.df.lineage():
            raise Refusal(Sw.GSM_WRONG_FILE_STRUCTURE, "the current directory is not in DF_GSM")
        if not at.rights.meets((frozenset({PIN1}),)):
            raise Refusal(Sw.GSM_ACCESS_DENIED)
        functions = aka.Milenage(self._k, self._opc, command.data)
        return Response(functions.sres + functions.kc)

    def _has_service(self, number: int) -> bool:
        return bool(int.from_bytes(self._body(_EF_UST).data, "little") >> number - 1 & 1)

    def _gsm_challenge(self, data: Reader) -> bytes:
        rand = data.lv("RAND")
        data.end()
        if len(rand) != aka.RAND_SIZE:
            raise Refusal(Sw.WRONG_LENGTH, "RAND has 16 bytes")
        functions = aka.Milenage(self._k, self._opc, rand)
        return lv(functions.sres) + lv(functions.kc)

    def _challenge(self, data: Reader, is_gba: bool) -> bytes:
        rand, autn = data.lv("RAND"), data.lv("AUTN")
        data.end()
        if (len(rand), len(autn)) != (aka.RAND_SIZE, _AUTN_SIZE):
            raise Refusal(Sw.WRONG_LENGTH, "RAND and AUTN have 16 bytes each")
        functions = aka.Milenage(self._k, self._opc, rand)
        sqn, amf, mac = aka.xor(autn[:6], functions.ak), autn[6:8], autn[8:]
        if is_gba:
            mac = aka.gba_mac(mac, functions.ik, "sha256")
        if mac != functions.mac(sqn, amf):
            raise Refusal(Sw.AUTHENTICATION_ERROR)
        if not self._accept(int.from_bytes(sqn)):
            own = max(self._highest_sqn).to_bytes(aka.SQN_SIZE)
            concealed = aka.xor(own, functions.resynchronisation_ak)
            return tlv(aka.OUT_OF_SEQUENCE, concealed, functions.resynchronisation_mac(own))
        if not is_gba:
            kc = lv(functions.kc) if self._has_service(_GSM_ACCESS) else b""
            return tlv(aka.SUCCESS, functions.res) + lv(functions.ck) + lv(functions.ik) + kc
        self._bootstrapped = aka.BootstrappedKey(functions.ck + functions.ik, rand)
        parameters = self._body(_EF_GBABP)
        parameters.data = (lv(rand) + parameters.data[1 + len(rand) :])[: len(parameters.data)]
        return tlv(aka.SUCCESS, aka.gba_res(functions.res))

    def _accept(self, sqn: int) -> bool:
        index = sqn % len(self._highest_sqn)
        is_fresh = sqn >> _INDEX_BITS > self._highest_sqn[index] >> _INDEX_BITS
        if is_fresh:
            self._highest_sqn[index] = sqn
        return is_fresh

    def _derive(self, data: Reader) -> bytes:
        naf_id, impi = data.lv("NAF_ID"), data.lv("IMPI")
        data.end()
        if self._bootstrapped is None:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "there has been no bootstrapping")
        nafs = self._body(_EF_GBANL)
        entry = tlv(_NAF_ID, naf_id) + tlv(_B_TID, self._b_tid())
        if len(entry) > nafs.record_length:
            raise Refusal(Sw.NOT_ENOUGH_MEMORY, "NAF_ID and B-TID do not fit EF_GBANL")
        nafs.records[self._record_for(naf_id)] = entry.ljust(nafs.record_length, b"\xff")
        self._internal_keys.pop(naf_id, None)
        self._internal_keys[naf_id] = self._bootstrapped.internal_key(impi, naf_id)
        return tlv(aka.SUCCESS, self._bootstrapped.external_key(impi, naf_id))

    def _b_tid(self) -> bytes:
        parameters = Reader(self._body(_EF_GBABP).data)
        with suppress(CodecError):  # the terminal has not written one
            parameters.lv("RAND")
            return parameters.lv("B-TID")
        return b""

    def _record_of(self, naf_id: bytes) -> int | None:
        records, start = self._body(_EF_GBANL).records, tlv(_NAF_ID, naf_id)
        return next((n for n, record in enumerate(records) if record.startswith(start)), None)

    def _record_for(self, naf_id: bytes) -> int:
        """Its own record, else an empty one, else that of the oldest key (7.1.1.5)."""
        records = self._body(_EF_GBANL).records
        empty = [n for n, record in enumerate(records) if record[0] == 0xFF]
        choices = [self._record_of(naf_id), *empty, *map(self._record_of, self._internal_keys)]
        return next((number for number in choices if number is not None), 0)

    def _body(self, fid: int) -> Body:
        adf = self._files.adf(self.aid)
        return adf.children[fid].body if adf and fid in adf.children else Body()
