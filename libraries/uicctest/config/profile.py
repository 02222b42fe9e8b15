"""What a suite must know of a card: its keys, PINs, TARs, file identifiers and AIDs."""

from __future__ import annotations

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    Field,
    model_validator,
)

from uicctest.codec.toml_text import shown_key
from uicctest.config.key_columns import ICCID, as_entry, columns_for
from uicctest.config.key_file import read_card_secrets
from uicctest.config.profile_file import (
    BUILT_IN,
    CHANNELS,
    ProfileFile,
    locate_profile,
    overlay,
    read_profile_file,
    table_at,
)
from uicctest.config.profile_tables import (
    Bip,
    CatTp,
    Gba,
    Https,
    KeySetEntry,
    Milenage,
    Probe,
    Scp02,
    Scp03,
    SecurityLimits,
    Simulator,
    Sms,
    Target,
)
from uicctest.config.profile_values import (
    ANY_CASE,
    ENTRIES,
    Aid,
    Entries,
    FileId,
    MissingEntry,
    Pin,
    as_iccid,
    as_serial,
)
from uicctest.config.unfilled import reasons, take_out_unfilled
from uicctest.tables.header import key_of
from uicctest.toml_file import BadFile, EntryProblems, Table

__all__ = [
    "BUILT_IN",
    "Https",
    "MissingEntry",
    "Profile",
    "Target",
    "locate_profile",
    "profile_for",
]


class Profile(Table):
    format: Literal[1] = Field(description="1, the version of the profile format")
    extends: str | None = None
    name: str = ""
    iccid: Annotated[str, AfterValidator(as_iccid)] = ""
    """The one card that the keys and PINs may be sent to."""
    serial: Annotated[str, AfterValidator(as_serial)] = ""
    """Tells apart cards that have the same ICCID."""
    key_file: str = ""
    """The vendor's file with the secrets of a batch. `for_card` takes those of one card."""
    key_columns: Mapping[str, Annotated[str, AfterValidator(as_entry)]] = {}
    allow_destructive: bool = False
    managed_by: Annotated[Literal["sms", "cat_tp", "https", "scp02", "scp03"], ANY_CASE] | None = (
        None
    )
    stated_release: int | None = Field(default=None, alias="release", ge=4, le=99)
    pins: Annotated[Mapping[str, Pin], ENTRIES] = Field(default={}, repr=False)
    key_sets: Annotated[Mapping[str, KeySetEntry], ENTRIES] = {}
    targets: Annotated[Mapping[str, Target], ENTRIES] = {}
    files: Annotated[Mapping[str, FileId], ENTRIES] = {}
    aids: Annotated[Mapping[str, Aid], ENTRIES] = {}
    scp02: Scp02 | None = None
    scp03: Scp03 | None = None
    security: SecurityLimits = SecurityLimits()
    sms: Sms = Sms()
    bip: Bip = Bip()
    cat_tp: CatTp | None = None
    https: Https | None = None
    probe: Probe = Probe()
    authentication: Milenage | None = None
    gba: Gba | None = None
    simulator: Simulator = Simulator()
    _path: Path | None = None
    _file: ProfileFile
    _unfilled: Mapping[str, str] = {}
    _why_absent: Mapping[str, str] = {}
    _other_secrets: tuple[bytes, ...] = ()
    _warnings: tuple[str, ...] = ()

    def model_post_init(self, path: Path | None, /) -> None:
        self._path = path

    @classmethod
    def _of(cls, file: ProfileFile, key_file_row: str = "") -> Profile:
        entries = deepcopy(file.entries)
        if entries.get("key_file") and not key_file_row:
            _await_key_file(entries)
        unfilled = take_out_unfilled(entries)
        sources = "".join(f" over {base}" for base in file.bases)
        sources += f" with {key_file_row}," if key_file_row else ""
        profile = cls.check(entries, file.path, "profile", sources)
        profile._file, profile._unfilled = file, unfilled
        profile._why_absent = reasons(unfilled) | {
            f"pins.{code}": f"did you mean it by pins.{shown_key(name)}?"
            for code, name in file.misspelt.items()
        }
        for table in (profile.pins, profile.key_sets, profile.targets, profile.aids):
            if isinstance(table, Entries):
                table.why_absent = profile._why_absent
        for name, key_set in profile.key_sets.items():
            key_set._lacks_kic = profile.missing(f"key_sets.{name}.kic")
        return profile

    def for_card(self, iccid: str) -> Profile:
        """Return the profile with this card's row of the key file, and for this card alone."""
        columns = columns_for(self._file.entries, self.key_columns)
        secrets = read_card_secrets(Path(self.key_file), columns, iccid)
        entries = {**self._file.entries, "iccid": iccid}
        for entry, value in _with_whole_milenage(secrets.entries, entries).items():
            change: Any = value.hex()
            for key in reversed(entry.split(".")):
                change = {key: change}
            entries = overlay(entries, change)
        profile = self._of(replace(self._file, entries=entries), secrets.place)
        profile._other_secrets = (*secrets.unused, *filter(None, secrets.entries.values()))
        profile._warnings = self._warnings
        return profile

    @property
    def unfilled(self) -> list[str]:
        """The entries that are still `""`."""
        return list(dict.fromkeys(self._unfilled.values()))

    def is_unfilled(self, entry: str) -> bool:
        """Say whether an entry is absent because it, or one that it needs, is still `""`."""
        return entry.casefold() in self._unfilled

    @property
    def issuer_key_set(self) -> str:
        """That of the target `ram`. A card that is only managed directly has no such target."""
        if "ram" not in self.targets and not self.is_unfilled("targets.ram"):
            provider = self.targets.get("provider")
            of_provider = (provider.key_set if provider else "provider").casefold()
            names = [name for name in self.key_sets if name.casefold() != of_provider]
            if names and (self.scp02 or self.scp03):
                return names[0]
        return self.targets["ram"].key_set

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._warnings

    @model_validator(mode="after")
    def _key_columns_are_distinct(self) -> Self:
        headings = {key_of(heading): entry for heading, entry in self.key_columns.items()}
        filled = [entry for entry in headings.values() if entry]
        if len(headings) < len(self.key_columns) or len(set(filled)) < len(filled):
            raise EntryProblems("key_columns: expected each heading and each entry only once")
        if ICCID in headings and ICCID not in filled:
            raise EntryProblems(f'key_columns: expected a heading for "{ICCID}"')
        return self

    @model_validator(mode="after")
    def _targets_name_key_sets(self) -> Self:
        if problems := [
            f"targets.{name}.{entry}: expected the name of a key set; "
            f"known: {', '.join(self.key_sets) or 'none'}."
            for name, target in self.targets.items()
            for entry, names in (("key_set", [target.key_set]), ("key_sets", target.key_sets or ()))
            if not all(each in self.key_sets for each in names)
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

    @model_validator(mode="after")
    def _gba_has_keys(self) -> Self:
        needs_own = self.gba is not None and self.authentication is None
        if problems := [
            f"gba.{name.lower()}: missing; expected {name}, as hex, here or in [authentication]"
            for name in ("K", "OPc")
            if needs_own and getattr(self.gba, name.lower()) is None
        ]:
            raise EntryProblems(*problems)
        return self

    @property
    def milenage(self) -> Milenage:
        if self.authentication:
            return self.authentication
        # A blank key must not fall back on those that a base profile has for GBA.
        if self.gba and self.gba.k and self.gba.opc and "authentication" not in self._unfilled:
            return Milenage.model_validate({"k": self.gba.k.hex(), "opc": self.gba.opc.hex()})
        raise self.missing("authentication", "it holds k and opc.")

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

    def missing(self, key: str, hint: str = "") -> MissingEntry:
        """Return the error for an optional entry that a keyword needs, such as a DEK."""
        return MissingEntry(self._path, key, self._why_absent.get(key.casefold(), hint))

    def secrets(self) -> list[bytes]:
        return [*self.pins.values(), *self.secret_keys(), *self._other_secrets]

    def secret_keys(self) -> list[bytes]:
        keys = [key for s in self.key_sets.values() for key in (s.stated_kic, s.kid, s.dek) if key]
        keys += filter(None, (self.gba.k, self.gba.opc) if self.gba else ())
        if given := self.authentication:
            keys += filter(None, (given.k, given.opc, given.op))
        for domain in self.https.domains.values() if self.https else ():
            keys += filter(None, (domain.psk, domain.dek))
        for channel in (self.scp02, self.scp03):
            keys += filter(None, (channel.enc, channel.mac, channel.dek) if channel else ())
        return keys


def _await_key_file(entries: dict[str, Any]) -> None:
    """Until the card is known, a key that the file may give counts as not filled in."""
    for name in table_at(entries, "key_sets"):
        table_at(entries, "key_sets", name).setdefault("kid", "")
    for name in table_at(entries, "https", "domains"):
        table_at(entries, "https", "domains", name).setdefault("psk", "")
    for table, key in product(CHANNELS, ("enc", "mac")):
        table_at(entries, table).setdefault(key, "")
    for key in ("k", "opc"):
        table_at(entries, "gba").setdefault(key, "")
        table_at(entries, "authentication").setdefault(key, "")


def _with_whole_milenage(given: dict[str, bytes], entries: dict[str, Any]) -> dict[str, bytes]:
    """The card's OPc goes before any OP. A K without either serves another algorithm."""
    k, opc, op = (f"authentication.{name}" for name in ("k", "opc", "op"))
    stated = table_at(entries, "authentication")
    if not given.keys() & {k, opc, op}:
        return given
    blanks = {} if "k" in stated else {k: b""}
    if given.get(opc):
        return blanks | given | {op: b""}
    if given.get(op) or not stated.keys() & {"opc", "op"}:
        return blanks | given | {opc: b""}
    return blanks | given


def profile_for(card: str, profile: str | None) -> Profile:
    """Return the profile that the variables `CARD` and `PROFILE` choose."""
    if profile is None and card.partition(":")[0].strip().lower() == "pcsc":
        # The built-in keys and PINs would count as failed attempts on a real card.
        raise BadFile(
            "A card in a reader needs its own keys and PINs: add --variable PROFILE:<file>.toml, "
            f"or PROFILE:{BUILT_IN} if the reader holds the simulator."
        )
    file = read_profile_file(locate_profile(profile or BUILT_IN, Path()))
    # The base's code would count as a failed attempt on any card but the built-in one.
    is_harmless = card.strip().lower() == BUILT_IN
    if file.misspelt and not is_harmless:
        blanks = {"pins": dict.fromkeys(file.misspelt, "")}
        file = replace(file, entries=overlay(file.entries, blanks))
    checked = Profile._of(file)
    outcome = "still holds" if is_harmless else "is not used"
    checked._warnings = tuple(
        f"The profile {file.path} has pins.{shown_key(name)}: did you mean {code}? "
        f"The {code} of the profile that it extends {outcome}. If you mean both, state {code} too."
        for code, name in file.misspelt.items()
    )
    return checked
