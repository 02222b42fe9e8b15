"""The parameters of INSTALL (GlobalPlatform 11.5.2.3.7, TS 102 226 8.2.1.3)."""

from __future__ import annotations

from dataclasses import replace

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, Tlv, lv, parse_ber, tlv

FULL_ACCESS = b"\x00"
NO_ACCESS = b"\xff"
MINIMUM_SPI1 = 0x01
NO_LIMIT = 0xFFFF
"""As an amount of memory. Two bytes count up to 32767 only, so `FF FF` names no amount."""

TAR_SIZE = 3


@frozen
class MenuEntry:
    """Where an entry goes in the menu, and its item identifier. 0 leaves either to the card."""

    position: int = 0
    identifier: int = 0


@frozen
class ToolkitParameters:
    """The toolkit resources of one applet instance (TS 102 226 8.2.1.3.2.2.1)."""

    priority: int = 1
    timers: int = 0
    text_length: int = 0
    menu: tuple[MenuEntry, ...] = ()
    channels: int = 0
    msl: bytes = b""
    tars: tuple[bytes, ...] = ()
    services: int = 0
    """Not part of the SIM form."""

    @classmethod
    def parse(cls, value: bytes) -> ToolkitParameters:
        """Read the value of tag 80. Bytes after the last field are ignored, as a card must."""
        return cls.read(Reader(value, "the toolkit parameters"))

    @classmethod
    def read(cls, reader: Reader, *, sim: bool = False) -> ToolkitParameters:
        priority = reader.byte("the priority")
        timers = reader.byte("the number of timers")
        text_length = reader.byte("the menu text length")
        menu = tuple(
            MenuEntry(*reader.take(2, "a menu entry"))
            for _ in range(reader.byte("the number of menu entries"))
        )
        channels = reader.byte("the number of channels")
        msl = reader.lv("the minimum security level")
        values = reader.lv("the TAR values")
        if len(values) % TAR_SIZE:
            raise CodecError(f"{len(values)} bytes of TAR values are not a multiple of 3")
        tars = tuple(values[n : n + TAR_SIZE] for n in range(0, len(values), TAR_SIZE))
        services = 0 if sim else reader.byte("the number of services")
        return cls(priority, timers, text_length, menu, channels, msl, tars, services)

    def __bytes__(self) -> bytes:
        return b"".join(self.fields())

    def fields(self) -> list[bytes]:
        """Return the coded fields, in their order."""
        if wrong := [tar for tar in self.tars if len(tar) != TAR_SIZE]:
            raise CodecError(f"a TAR has 3 bytes, not {len(wrong[0])}")
        entries = (
            _byte(entry.position, "a menu position") + _byte(entry.identifier, "an item identifier")
            for entry in self.menu
        )
        return [
            _byte(self.priority, "the priority"),
            _byte(self.timers, "the number of timers"),
            _byte(self.text_length, "the menu text length"),
            _byte(len(self.menu), "the number of menu entries") + b"".join(entries),
            _byte(self.channels, "the number of channels"),
            lv(self.msl),
            lv(b"".join(self.tars)),
            _byte(self.services, "the number of services"),
        ]

    @property
    def minimum_spi1(self) -> int | None:
        return self.msl[1] if len(self.msl) == 2 and self.msl[0] == MINIMUM_SPI1 else None


@frozen
class SimParameters:
    """The value of tag CA, for `sim.toolkit` and `sim.access` (TS 102 226 8.2.1.3.2.1)."""

    access_domain: bytes = NO_ACCESS
    toolkit: ToolkitParameters = ToolkitParameters()
    fields_left_out: int = 0
    """Early releases end before the TARs (1), the minimum security level (2) or channels (3)."""

    @classmethod
    def parse(cls, value: bytes) -> SimParameters:
        # A field that is left out means the same as one that is zero.
        reader = Reader(value + bytes(3), "the SIM toolkit parameters")
        access_domain = reader.lv("the access domain")
        toolkit = ToolkitParameters.read(reader, sim=True)
        left_out = max(0, reader.offset - len(value))
        if toolkit.fields()[-1 - left_out : -1] != [b"\0"] * left_out:
            raise CodecError("the SIM toolkit parameters are cut short within a field")
        return cls(access_domain, toolkit, left_out)

    def __bytes__(self) -> bytes:
        kept = self.toolkit.fields()[: -1 - self.fields_left_out]
        return lv(self.access_domain) + b"".join(kept)


@frozen
class FileAccess:
    """An applet's access domain in one file system (TS 102 226 8.2.1.3.2.2.2)."""

    adf: bytes = b""
    """The ADF's AID, or nothing for the shared file system."""
    domain: bytes = FULL_ACCESS
    dap: bytes = b""

    @classmethod
    def parse_all(cls, value: bytes) -> tuple[FileAccess, ...]:
        reader = Reader(value, "the access parameters")
        found = []
        while reader:
            found.append(
                cls(reader.lv("an ADF's AID"), reader.lv("an access domain"), reader.lv("its DAP"))
            )
        return tuple(found)

    def __bytes__(self) -> bytes:
        return lv(self.adf) + lv(self.domain) + lv(self.dap)


@frozen
class UiccParameters:
    """The value of tag EA, for the `uicc.*` APIs (TS 102 226 8.2.1.3.2.2)."""

    toolkit: ToolkitParameters | None = None
    access: tuple[FileAccess, ...] = ()
    admin_access: tuple[FileAccess, ...] = ()
    toolkit_dap: bytes | None = None
    toolkit_extension: bytes = b""
    """Bytes after the last toolkit parameter. They mean nothing, but the DAP covers them."""

    @classmethod
    def parse(cls, value: bytes) -> UiccParameters:
        fields = _fields(value, "the UICC parameters (EA)")
        toolkit = ToolkitParameters.parse(fields[0x80]) if 0x80 in fields else None
        return cls(
            toolkit,
            FileAccess.parse_all(fields.get(0x81, b"")),
            FileAccess.parse_all(fields.get(0x82, b"")),
            fields.get(0xC3),
            fields[0x80][len(bytes(toolkit)) :] if toolkit else b"",
        )

    @property
    def toolkit_field(self) -> bytes | None:
        return bytes(self.toolkit) + self.toolkit_extension if self.toolkit else None

    def __bytes__(self) -> bytes:
        return _join(
            (0x80, self.toolkit_field),
            (0xC3, self.toolkit_dap),
            (0x81, b"".join(map(bytes, self.access)) or None),
            (0x82, b"".join(map(bytes, self.admin_access)) or None),
        )


@frozen
class ReaderTypeB:
    afi: int = 0
    higher_layer_data: bytes = b""

    @classmethod
    def parse(cls, value: bytes) -> ReaderTypeB:
        reader = Reader(value, "the type B reader parameters")
        found = cls(reader.byte("the AFI"), reader.lv("the higher layer data"))
        reader.end()
        return found

    def __bytes__(self) -> bytes:
        return _byte(self.afi, "the AFI") + lv(self.higher_layer_data)


@frozen
class ContactlessParameters:
    """The value of tag B0 (TS 102 226 8.2.1.3.2.8)."""

    type_a_data_rate: int | None = None
    type_b: ReaderTypeB | None = None
    clt_observer: int | None = None

    @classmethod
    def parse(cls, value: bytes) -> ContactlessParameters:
        fields = _fields(value, "the contactless parameters (B0)")
        type_b = ReaderTypeB.parse(fields[0x87]) if 0x87 in fields else None
        return cls(_number(fields, 0x86, 1), type_b, _number(fields, 0x88, 1))

    def __bytes__(self) -> bytes:
        rate, observer = self.type_a_data_rate, self.clt_observer
        return _join(
            (0x86, None if rate is None else _byte(rate, "the data rate")),
            (0x87, bytes(self.type_b) if self.type_b else None),
            (0x88, None if observer is None else _byte(observer, "the CLT observer setting")),
        )


@frozen
class LoadParameters:
    """The memory that a load file needs, in bytes (GlobalPlatform table 11-48)."""

    code: int | None = None
    volatile: int | None = None
    non_volatile: int | None = None

    @classmethod
    def parse(cls, field: bytes) -> LoadParameters:
        template = _fields(field, "the load parameters").get(0xEF, b"")
        system = _fields(template, "the system parameters (EF)")
        return cls(*(_number(system, tag, 2, 4) for tag in (0xC6, 0xC7, 0xC8)))

    def __bytes__(self) -> bytes:
        amounts = zip(
            (0xC6, 0xC7, 0xC8), (self.code, self.volatile, self.non_volatile), strict=True
        )
        return _join((0xEF, _join(*((tag, _amount(size)) for tag, size in amounts)) or None))


@frozen
class InstallParameters:
    """The whole parameters field of INSTALL [for install] (GlobalPlatform table 11-49)."""

    applet_data: bytes = b""
    """Tag C9, which the applet's `install` method receives."""
    sim: SimParameters | None = None
    uicc: UiccParameters | None = None
    non_volatile_quota: int | None = None
    volatile_quota: int | None = None
    contactless: ContactlessParameters | None = None
    other_system: tuple[Tlv, ...] = ()
    """Further objects in EF, such as A0 for card emulation (GlobalPlatform Amendment C)."""

    @classmethod
    def parse(cls, field: bytes) -> InstallParameters:
        fields = _fields(field, "the install parameters")
        if 0xC9 not in fields:
            raise CodecError(
                "the install parameters lack tag C9, which must be there even if empty"
            )
        system = _fields(fields.get(0xEF, b""), "the system parameters (EF)", may_repeat=(0xCF,))
        return cls(
            fields[0xC9],
            SimParameters.parse(system[0xCA]) if 0xCA in system else None,
            UiccParameters.parse(fields[0xEA]) if 0xEA in fields else None,
            _number(system, 0xC8, 2, 4),
            _number(system, 0xC7, 2, 4),
            ContactlessParameters.parse(system[0xB0]) if 0xB0 in system else None,
            tuple(Tlv(*item) for item in system.items() if item[0] not in (0xB0, 0xC7, 0xC8, 0xCA)),
        )

    def __bytes__(self) -> bytes:
        uicc = bytes(self.uicc) if self.uicc else None
        return _join((0xC9, self.applet_data), (0xEF, self._system() or None), (0xEA, uicc))

    def for_release_5(self) -> bytes:
        """TS 23.048 A.1.1.4.2: EF comes first, both amounts are there, and CA has no TAR field."""
        sim = self.sim
        if self.uicc or (sim and sim.toolkit.tars):
            return bytes(self)  # that standard has no coding for them
        if sim:
            sim = replace(sim, fields_left_out=sim.fields_left_out or 1)
        amounts = self.non_volatile_quota or 0, self.volatile_quota or 0
        early = replace(self, sim=sim, non_volatile_quota=amounts[0], volatile_quota=amounts[1])
        return _join((0xEF, early._system()), (0xC9, self.applet_data))

    def _system(self) -> bytes:
        return _join(
            (0xC8, _amount(self.non_volatile_quota)),
            (0xC7, _amount(self.volatile_quota)),
            (0xCA, bytes(self.sim) if self.sim else None),
            (0xB0, bytes(self.contactless) if self.contactless else None),
            *((item.tag, item.value) for item in self.other_system),
        )

    @property
    def toolkit(self) -> ToolkitParameters | None:
        """The toolkit parameters, in whichever form they came."""
        return self.sim.toolkit if self.sim else self.uicc.toolkit if self.uicc else None


def tar_in(aid: bytes) -> bytes | None:
    """Return the TAR that an AID carries in its bytes 13 to 15 (TS 101 220 clause 4.2)."""
    return aid[12:15] if len(aid) >= 15 else None


def _fields(data: bytes, subject: str, may_repeat: tuple[int, ...] = ()) -> dict[int, bytes]:
    fields: dict[int, bytes] = {}
    for item in parse_ber(data, subject):
        if item.tag in fields and item.tag not in may_repeat:
            raise CodecError(f"{subject} hold tag {item.tag:02X} twice")
        fields[item.tag] = item.value
    return fields


def _join(*fields: tuple[int, bytes | None]) -> bytes:
    return b"".join(tlv(tag, value) for tag, value in fields if value is not None)


def _number(fields: dict[int, bytes], tag: int, *sizes: int) -> int | None:
    if tag not in fields:
        return None
    if len(fields[tag]) not in sizes:
        allowed = " or ".join(map(str, sizes))
        raise CodecError(f"tag {tag:02X} takes {allowed} bytes, not {len(fields[tag])}")
    return int.from_bytes(fields[tag])


def _byte(value: int, name: str) -> bytes:
    if not 0 <= value <= 0xFF:
        raise CodecError(f"{name} is 0 to 255, not {value}")
    return bytes((value,))


def _amount(size: int | None) -> bytes | None:
    if size is None:
        return None
    if not 0 <= size < 1 << 32:
        raise CodecError(f"{size} is not an amount of memory")
    return size.to_bytes(2 if size <= 0x7FFF or size == NO_LIMIT else 4)
