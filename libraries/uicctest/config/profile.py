"""What a suite must know of a card: its keys, PINs, TARs, file identifiers and AIDs."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from ipaddress import IPv4Address
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    IPvAnyAddress,
    PlainValidator,
    ValidationInfo,
    model_validator,
)

from uicctest.codec import hexstring
from uicctest.codec.bip import DEFAULT_BEARER
from uicctest.codec.errors import CodecError
from uicctest.codec.scp81.tls import CIPHER_SUITES
from uicctest.errors import UsageError
from uicctest.locations import DATA, typed_path
from uicctest.toml_file import BadFile, EntryProblems, Table, read_toml, suggestion

T = TypeVar("T")

BUILT_IN = "simulator"
MAX_BASES = 16

STANDARD_FILES = {
    "MF": "3F00",
    "ADF": "7FFF",
    "EF_DIR": "2F00",
    "EF_ICCID": "2FE2",
    "DF_TELECOM": "7F10",
    "DF_GSM": "7F20",
    "EF_SST": "6F38",
    "EF_SMS": "6F3C",
    "EF_CBMID": "6F48",
    "EF_SUME": "6F54",
    "EF_AC_GBAUAPI": "6F0A",
    "EF_GBABP": "6FD6",
    "EF_GBANL": "6FDA",
    "EF_RMA": "6F53",
}
"""Identifiers that the core standards fix, so that no profile has to list them."""

# The low nibble of KIc and KID for each algorithm and key length (TS 102 225 5.1.2, 5.1.3).
_ALGORITHM_CODES = {
    "des": {8: 0x1},
    "3des": {16: 0x5, 24: 0x9},
    "aes": {16: 0x2, 24: 0x2, 32: 0x2},
}


class MissingEntry(UsageError):
    """A keyword needs something that the profile does not have."""

    def __init__(self, path: Path | None, key: str, hint: str = "") -> None:
        super().__init__(f"The profile {path} has no entry {key}{f'; {hint}' if hint else '.'}")


class Entries(Mapping[str, T]):
    """A table of the profile. Names ignore case, and an absent one raises `MissingEntry`."""

    def __init__(self, path: Path | None, table: str, values: Mapping[str, T]) -> None:
        self._path, self._table, self._names = path, table, list(values)
        self._values = {name.casefold(): value for name, value in values.items()}

    def __getitem__(self, name: str) -> T:
        if name not in self:
            raise MissingEntry(self._path, f"{self._table}.{name}", suggestion(name, self))
        return self._values[name.casefold()]

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name.casefold() in self._values

    def get(self, name: str, default: Any = None) -> Any:
        return self._values.get(name.casefold(), default)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _as_entries(values: Mapping[str, object], info: ValidationInfo) -> Entries[object]:
    folded = Counter(name.casefold() for name in values)
    if twice := [name for name in values if folded[name.casefold()] > 1]:
        raise ValueError(f"{' and '.join(twice)} are the same name")
    if info.field_name == "files":
        standard = {n: v for n, v in STANDARD_FILES.items() if n.casefold() not in folded}
        values = {**{name: bytes.fromhex(id_) for name, id_ in standard.items()}, **values}
    return Entries(info.context, str(info.field_name), values)


def _hex(expected: str, *sizes: int) -> PlainValidator:
    def read(value: object) -> bytes:
        if not isinstance(value, str):
            raise ValueError(f"expected {expected}, as hex in quotes")
        try:
            data = hexstring.parse(value)
        except CodecError as error:
            raise ValueError(f"expected {expected}; this is {error}") from None
        if not data:
            raise ValueError(f"expected {expected}; it is not filled in")
        if len(data) not in sizes:
            raise ValueError(f"expected {expected}, got {len(data)} bytes")
        return data

    return PlainValidator(read)


def _as_serial(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9_-]{0,32}", text):  # it becomes a part of file names
        raise ValueError("expected up to 32 letters, digits, hyphens and underscores")
    return text.lower()


def _as_iccid(text: str) -> str:
    digits = "".join(text.split()).upper()
    if not re.fullmatch(r"[0-9A-F]{0,20}", digits):
        raise ValueError("expected up to 20 digits, as they are printed on the card")
    return digits.rstrip("F") or digits[:1]


_ANY_CASE = BeforeValidator(lambda word: word.strip().lower() if isinstance(word, str) else word)
_ENTRIES = AfterValidator(_as_entries)
Key = Annotated[bytes, _hex("a key of 8, 16, 24 or 32 bytes", 8, 16, 24, 32)]
Pin = Annotated[bytes, _hex("8 bytes (the digits in ASCII, then FF to fill)", 8)]
Tar = Annotated[bytes, _hex("a TAR of 3 bytes", 3)]
Spi = Annotated[bytes, _hex("an SPI of 2 bytes", 2)]
FileId = Annotated[bytes, _hex("a file identifier of 2 bytes", 2)]
Aid = Annotated[bytes, _hex("an AID of 5 to 16 bytes", *range(5, 17))]


class KeySetEntry(Table):
    version: int = Field(ge=1, le=127, description="the key version, 1 to 127")
    algorithm: Annotated[Literal["des", "3des", "aes"], _ANY_CASE] = Field(
        description='"des", "3des" or "aes"'
    )
    stated_kic: Key | None = Field(default=None, alias="kic", repr=False)
    kid: Key = Field(repr=False, description="the checksum key, as hex")
    dek: Key | None = Field(default=None, repr=False)
    mac_length: Literal[4, 8] = 8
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


class Sms(Table):
    header_in_every_part: bool = False
    """Whether each part of a concatenated packet has the element `70 00`, not just the first."""


Port = Annotated[int, Field(ge=1, le=0xFFFF)]
Visible = Annotated[str, Field(pattern=r"^[!-~]+$", max_length=127)]


class Bip(Table):
    """What the card is told to put in OPEN CHANNEL. The terminal connects to nothing."""

    address: IPvAnyAddress = IPv4Address("127.0.0.1")
    bearer_description: Annotated[bytes, _hex("1 to 32 bytes", *range(1, 33))] = Field(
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
    psk: Annotated[bytes, _hex("a key of 16 to 64 bytes", *range(16, 65))] = Field(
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
    domains: Annotated[Mapping[str, TlsKeys], _ENTRIES] = Field(
        description="a table of TLS keys for the target ram"
    )

    @model_validator(mode="after")
    def _suites_are_known(self) -> Self:
        if not self.cipher_suites or not set(self.cipher_suites) <= CIPHER_SUITES.keys():
            raise EntryProblems(f"cipher_suites: expected some of {', '.join(CIPHER_SUITES)}")
        return self


class Probe(Table):
    aid_prefix: Annotated[bytes, _hex("the first 12 bytes of an AID", 12)] = Field(
        default="A0 00 00 00 09 00 05 FF FF FF FF 89"  # type: ignore[assignment]
    )
    envelope_tag: Annotated[bytes, _hex("a tag of 1 byte", 1)] = Field(default="CF")  # type: ignore[assignment]


class Gba(Table):
    """The USIM's MILENAGE keys, for the tests of GBA_U."""

    k: Annotated[bytes, _hex("a key of 16 bytes", 16)] = Field(repr=False, description="K, as hex")
    opc: Annotated[bytes, _hex("a key of 16 bytes", 16)] = Field(
        repr=False, description="OPc, as hex"
    )
    impi: str = Field(default="probe@ims.invalid", max_length=100)
    mac_hash: Literal["sha256", "sha1"] = "sha256"


class Simulator(Table):
    variants: tuple[str, ...] = Field(default=(), strict=False)


class Profile(Table):
    format: Literal[1] = Field(description="1, the version of the profile format")
    extends: str | None = None
    name: str = ""
    iccid: Annotated[str, AfterValidator(_as_iccid)] = ""
    """The one card that the keys and PINs may be sent to."""
    serial: Annotated[str, AfterValidator(_as_serial)] = ""
    """Tells apart cards that have the same ICCID."""
    allow_destructive: bool = False
    stated_release: int | None = Field(default=None, alias="release", ge=4, le=99)
    pins: Annotated[Mapping[str, Pin], _ENTRIES] = Field(default={}, repr=False)
    key_sets: Annotated[Mapping[str, KeySetEntry], _ENTRIES] = {}
    targets: Annotated[Mapping[str, Target], _ENTRIES] = {}
    files: Annotated[Mapping[str, FileId], _ENTRIES] = {}
    aids: Annotated[Mapping[str, Aid], _ENTRIES] = {}
    sms: Sms = Sms()
    bip: Bip = Bip()
    cat_tp: CatTp | None = None
    https: Https | None = None
    probe: Probe = Probe()
    gba: Gba | None = None
    simulator: Simulator = Simulator()
    _path: Path | None = None

    def model_post_init(self, path: Path | None, /) -> None:
        self._path = path
        for name, key_set in self.key_sets.items():
            key_set._lacks_kic = self.missing(f"key_sets.{name}.kic")

    @model_validator(mode="after")
    def _targets_name_key_sets(self) -> Self:
        if problems := [
            f"targets.{name}.key_set: expected the name of a key set; "
            f"known: {', '.join(self.key_sets) or 'none'}."
            for name, target in self.targets.items()
            if target.key_set not in self.key_sets
        ]:
            raise EntryProblems(*problems)
        return self

    @model_validator(mode="after")
    def _bearers_name_targets(self) -> Self:
        named = {f"https.domains.{name}": name for name in self.https.domains} if self.https else {}
        named |= {"cat_tp.target": self.cat_tp.target} if self.cat_tp else {}
        if problems := [
            f"{entry}: expected the name of a target; known: {', '.join(self.targets) or 'none'}."
            for entry, name in named.items()
            if name not in self.targets
        ]:
            raise EntryProblems(*problems)
        return self

    @property
    def release(self) -> int:
        if self.stated_release is None:
            raise self.missing("release")
        return self.stated_release

    def without_shared_rfm(self) -> Profile:
        """Let the ADF's RFM application stand in for the shared one (TS 103 481 4.5.4)."""
        if "adf_rfm" not in self.targets:
            return self
        targets = {name: target for name, target in self.targets.items() if name.lower() != "rfm"}
        entries = Entries(self._path, "targets", {**targets, "rfm": self.targets["adf_rfm"]})
        return self.model_copy(update={"targets": entries})

    def missing(self, key: str) -> MissingEntry:
        """Return the error for an optional entry that a keyword needs, such as a DEK."""
        return MissingEntry(self._path, key)

    def secrets(self) -> list[bytes]:
        return [*self.pins.values(), *self.secret_keys()]

    def secret_keys(self) -> list[bytes]:
        keys = [key for s in self.key_sets.values() for key in (s.stated_kic, s.kid, s.dek) if key]
        keys += [self.gba.k, self.gba.opc] if self.gba else []
        for domain in self.https.domains.values() if self.https else ():
            keys += filter(None, (domain.psk, domain.dek))
        return keys


def locate_profile(name: str, folder: Path) -> Path:
    shipped = {path.stem: path for path in (DATA / "profiles").glob("*.toml")}
    return shipped.get(name) or folder / typed_path(name)


def _overlay(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    spelling = {key.casefold(): key for key in base}
    for key, value in changes.items():
        before = merged.pop(spelling.pop(key.casefold(), key), None)
        both_tables = isinstance(before, dict) and isinstance(value, dict)
        merged[key] = _overlay(before, value) if both_tables else value
    return merged


def _entries(path: Path, extenders: tuple[Path, ...] = ()) -> dict[str, Any]:
    """Return what the file says, laid over the profile that it extends."""
    entries = read_toml(path, "profile")
    if path.resolve() in extenders:
        raise BadFile(f"The profile {path} extends itself.")
    if len(extenders) > MAX_BASES:
        raise BadFile(
            f"The profile {extenders[0]} extends a chain of more than {MAX_BASES} others."
        )
    if not isinstance(base_name := entries.get("extends"), str):
        return entries
    base_path = locate_profile(base_name, path.parent)
    base = _entries(base_path, (*extenders, path.resolve()))
    Profile.check(base, base_path, "profile")
    return _overlay(base, entries)


def profile_for(card: str, profile: str | None) -> Profile:
    """Return the profile that the variables `CARD` and `PROFILE` choose."""
    if profile is None and card.partition(":")[0].strip().lower() == "pcsc":
        # The built-in keys and PINs would count as failed attempts on a real card.
        raise BadFile(
            "A card in a reader needs its own keys and PINs: add --variable PROFILE:<file>.toml, "
            f"or PROFILE:{BUILT_IN} if the reader holds the simulator."
        )
    path = locate_profile(profile or BUILT_IN, Path())
    return Profile.check(_entries(path), path, "profile")
