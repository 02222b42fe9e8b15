"""The tables of a profile: key sets, targets, bearers, the probe."""

from __future__ import annotations

from collections.abc import Mapping
from ipaddress import IPv4Address
from typing import Annotated, ClassVar, Literal, Self

from pydantic import (
    Field,
    IPvAnyAddress,
    model_validator,
)

from uicctest.codec import aka
from uicctest.codec.bip import DEFAULT_BEARER
from uicctest.codec.scp81.tls import CIPHER_SUITES
from uicctest.config.profile_values import (
    ANY_CASE,
    ENTRIES,
    Aid,
    Key,
    MissingEntry,
    Spi,
    Tar,
    hex_value,
)
from uicctest.errors import UsageError
from uicctest.toml_file import EntryProblems, Table

# The low nibble of KIc and KID for each algorithm and key length (TS 102 225 5.1.2, 5.1.3).
_ALGORITHM_CODES = {
    "des": {8: 0x1},
    "3des": {16: 0x5, 24: 0x9},
    "aes": {16: 0x2, 24: 0x2, 32: 0x2},
}


class KeySetEntry(Table):
    version: int = Field(ge=1, le=127, description="the key version, 1 to 127")
    algorithm: Annotated[Literal["des", "3des", "aes"], ANY_CASE] = Field(
        description='"des", "3des" or "aes"'
    )
    stated_kic: Key | None = Field(default=None, alias="kic", repr=False)
    kid: Key = Field(repr=False, description="the checksum key, as hex")
    dek: Key | None = Field(default=None, repr=False)
    mac_length: Literal[4, 8] = 8
    implicit_algorithm: bool = False
    """Whether KIc and KID leave the algorithm unnamed (TS 102 225 5.1.2, 5.1.3.1)."""
    counter: int = Field(default=0, ge=0, lt=1 << 40)
    """The last value that the card accepted."""
    _lacks_kic: MissingEntry | None = None

    @model_validator(mode="after")
    def _keys_suit_the_algorithm(self) -> Self:
        sizes = _ALGORITHM_CODES[self.algorithm]
        expected = f"expected {' or '.join(map(str, sizes))} bytes for {self.algorithm}"
        if problems := [
            f"{name}: {expected}, got {len(key)}"
            for name, key in (("kic", self.stated_kic), ("kid", self.kid))
            if key and len(key) not in sizes
        ]:
            raise EntryProblems(*problems)
        return self

    @property
    def kic(self) -> bytes:
        if self.stated_kic is None:
            raise self._lacks_kic or UsageError("The key set has no kic.")
        return self.stated_kic

    @property
    def kic_byte(self) -> int:
        """The KIc field of a packet ciphered with this key set."""
        return self._key_field(self.kic)

    @property
    def kid_byte(self) -> int:
        """The KID field of a packet that has a cryptographic checksum by this key set."""
        return self._key_field(self.kid)

    def _key_field(self, key: bytes) -> int:
        if self.version > 0x0F:
            raise UsageError(f"A secured packet names key versions 1 to 15, not {self.version}.")
        return self.version << 4 | _ALGORITHM_CODES[self.algorithm][len(key)]


class Target(Table):
    """An application that takes secured packets."""

    tar: Tar = Field(description="a TAR of 3 bytes")
    expanded_tar: Tar | None = None
    aid: Aid | None = None
    """How HTTPS names it, unless it is a security domain with sessions of its own."""
    key_set: str = Field(description="the name of one of key_sets")
    spi: Spi = Field(default="16 21")  # type: ignore[assignment]
    key_sets: tuple[str, ...] | None = Field(default=None, strict=False)
    """The other key sets that open it. The campaign `security` reads this entry and those below."""
    minimum_spi1: Annotated[bytes, hex_value("an SPI1 of 1 byte", 1)] | None = None
    access_domain: Annotated[bytes, hex_value("00, FF, or 02 and 3 bytes", 1, 4)] | None = None
    scratch_file: str = ""
    """A transparent file whose first byte a script may change, in place of EF_TARU."""


_ENC, _MAC = "the ENC key, as hex", "the MAC key, as hex"
_DesKey = Annotated[bytes, hex_value("a triple DES key of 16 bytes", 16)]
_AesKey = Annotated[bytes, hex_value("an AES key of 16, 24 or 32 bytes", 16, 24, 32)]


class _Channel(Table):
    """A secure channel of the issuer security domain."""

    key_version: int = Field(ge=0, le=0xFF, description="the key version, such as 0x20")
    i: int | None = Field(default=None, ge=0, le=0x7F)
    longest_data: int = Field(default=0xFF, ge=0x40, le=0xFF)
    level: int = 0x03
    logical_channel: bool = True
    _levels: ClassVar[tuple[int, ...]]

    @model_validator(mode="after")
    def _level_is_known(self) -> Self:
        if self.level not in self._levels:
            known = " or ".join(f"0x{level:02X}" for level in self._levels)
            raise EntryProblems(f"level: expected {known}")
        return self


class Scp02(_Channel):
    enc: _DesKey = Field(repr=False, description=_ENC)
    mac: _DesKey = Field(repr=False, description=_MAC)
    dek: _DesKey | None = Field(default=None, repr=False)
    _levels: ClassVar[tuple[int, ...]] = (0x01, 0x03)


class Scp03(_Channel):
    enc: _AesKey = Field(repr=False, description=_ENC)
    mac: _AesKey = Field(repr=False, description=_MAC)
    dek: _AesKey | None = Field(default=None, repr=False)
    _levels: ClassVar[tuple[int, ...]] = (0x01, 0x03, 0x11, 0x13, 0x33)


class SecurityLimits(Table):
    max_failed_checksums: int | None = Field(default=None, ge=0)
    """How many packets that the card cannot authenticate the campaign may send in one run."""


class Sms(Table):
    header_in_every_part: bool = False
    """Whether each part of a concatenated packet has the element `70 00`, not just the first."""


Port = Annotated[int, Field(ge=1, le=0xFFFF)]
Visible = Annotated[str, Field(pattern=r"^[!-~]+$", max_length=127)]


class Bip(Table):
    """What the card is told to put in OPEN CHANNEL. The terminal connects to nothing."""

    address: IPvAnyAddress = IPv4Address("127.0.0.1")
    bearer_description: Annotated[bytes, hex_value("1 to 32 bytes", *range(1, 33))] = Field(
        default=DEFAULT_BEARER.hex()  # type: ignore[assignment]
    )
    buffer_size: int = Field(default=1400, ge=64, le=0xFFFF)
    access_point: str = Field(
        default="", pattern=r"^([A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*)?$", max_length=63
    )


class CatTp(Table):
    target: str = Field(description="the name of the target that takes PUSH")
    udp_port: Port = 8000
    port: Port = 1024


class TlsKeys(Table):
    identity: str = Field(pattern=r"^[ -~]+$", max_length=127, description="the PSK identity")
    psk: Annotated[bytes, hex_value("a key of 16 to 64 bytes", *range(16, 65))] = Field(
        repr=False, description="the pre-shared key, as hex"
    )
    key_version: int = Field(default=0x40, ge=1, le=127)
    key_identifier: int = Field(default=1, ge=0, le=127)
    dek: Key | None = Field(default=None, repr=False)
    dek_algorithm: Literal["3des", "aes"] = "aes"


class Https(Table):
    port: Port = 443
    host: Visible = "localhost"
    agent_id: Visible = "uicctest"
    uri: str = Field(default="/admin", pattern=r"^/[!-~]*$", max_length=127)
    retries: int = Field(default=2, ge=0, le=10)
    cipher_suites: tuple[str, ...] = Field(default=tuple(CIPHER_SUITES), strict=False)
    domains: Annotated[Mapping[str, TlsKeys], ENTRIES] = Field(
        description="a table of TLS keys for the target ram"
    )

    @model_validator(mode="after")
    def _suites_are_known(self) -> Self:
        if not self.cipher_suites or not set(self.cipher_suites) <= CIPHER_SUITES.keys():
            raise EntryProblems(f"cipher_suites: expected some of {', '.join(CIPHER_SUITES)}")
        return self


class Probe(Table):
    aid_prefix: Annotated[bytes, hex_value("the first 12 bytes of an AID", 12)] = Field(
        default="A0 00 00 00 09 00 05 FF FF FF FF 89"  # type: ignore[assignment]
    )
    envelope_tag: Annotated[bytes, hex_value("a tag of 1 byte", 1)] = Field(default="CF")  # type: ignore[assignment]


MilenageKey = Annotated[bytes, hex_value("a key of 16 bytes", 16)]


class Milenage(Table):
    """The subscriber's keys."""

    k: MilenageKey = Field(repr=False, description="K, as hex")
    stated_opc: MilenageKey | None = Field(default=None, alias="opc", repr=False)
    op: MilenageKey | None = Field(default=None, repr=False)
    amf: Annotated[bytes, hex_value("an AMF of 2 bytes", 2)] = Field(default="00 00")  # type: ignore[assignment]

    @model_validator(mode="after")
    def _has_opc_or_op(self) -> Self:
        if self.stated_opc is None and self.op is None:
            raise EntryProblems("opc: missing; expected OPc as hex, or else op")
        return self

    @property
    def opc(self) -> bytes:
        return self.stated_opc or aka.opc_of(self.k, self.op or b"")


class Gba(Table):
    """For the tests of GBA_U. It needs K and OPc only where there is no `[authentication]`."""

    k: MilenageKey | None = Field(default=None, repr=False)
    opc: MilenageKey | None = Field(default=None, repr=False)
    impi: str = Field(default="probe@ims.invalid", max_length=100)
    mac_hash: Literal["sha256", "sha1"] = "sha256"


class Simulator(Table):
    variants: tuple[str, ...] = Field(default=(), strict=False)
