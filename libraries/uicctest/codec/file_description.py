"""All that SELECT tells of a file, and the same in words (TS 102 221 11.1.1.4, TS 51.011 9.2.1)."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from uicctest.codec.access_rules import (
    ALWAYS,
    NEVER,
    PIN1,
    PIN2,
    Condition,
    Operation,
    Rule,
    decode_compact,
    decode_expanded,
)
from uicctest.codec.access_text import UNNAMED_ADM, UNNAMED_KEY, show_condition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import (
    COMPACT_RULE,
    EXPANDED_RULE,
    FCP_TEMPLATE,
    REFERENCED_RULE,
    SFIS,
    SHAREABLE,
    Structure,
)
from uicctest.codec.file_info import FileInfo
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import Tlv, find, parse_ber, read_padded_ber

_STRUCTURE_NAMES = {
    Structure.TRANSPARENT: "transparent",
    Structure.LINEAR: "linear",
    Structure.CYCLIC: "cyclic",
    Structure.BER_TLV: "BER-TLV",
    Structure.DF: "DF",
}
_STRUCTURES = {name.replace("-", "").lower(): each for each, name in _STRUCTURE_NAMES.items()} | {
    "linearfixed": Structure.LINEAR,
    "mf": Structure.DF,
    "adf": Structure.DF,
}
_USUAL_ENVIRONMENT = 0x01  # the application PIN is not replaced (TS 102 221 table 9.0d)
_SIM_LEVELS = {0x0: ALWAYS, 0x1: (frozenset({PIN1}),), 0x2: (frozenset({PIN2}),), 0xF: NEVER}


def parse_structure(text: str) -> Structure:
    if (word := re.sub(r"[\W_]", "", text.lower())) not in _STRUCTURES:
        raise CodecError(f"expected one of {', '.join(_STRUCTURE_NAMES.values())}")
    return _STRUCTURES[word]


def structure_name(structure: Structure) -> str:
    return _STRUCTURE_NAMES[structure]


@dataclass(frozen=True, slots=True, repr=False)
class FileDescription:
    """Its properties have the names of the arguments of `Expect File Description`."""

    info: FileInfo
    file_id: bytes | None
    sfi: int | None = None
    aid: bytes | None = None
    is_shareable: bool | None = None
    rule: Rule | None = None
    """None while it is not known: the FCP has none, or only a reference."""
    rule_reference: tuple[bytes, int] | None = None
    """The identifier of an EF_ARR, and a record."""
    is_of_sim: bool = False
    fcp: bytes = field(default=b"", compare=False)

    @classmethod
    def from_fcp(cls, response: bytes) -> FileDescription:
        info = FileInfo.from_fcp(response)
        template = find(read_padded_ber(response, "the FCP"), FCP_TEMPLATE)
        objects = list(read_padded_ber(template or b"", "the FCP"))
        file_id, is_df = find(objects, 0x83), info.structure is Structure.DF
        if info.structure is Structure.BER_TLV:  # tag 80 has only what is in use (11.1.1.4.1)
            info = replace(info, size=0)
        return cls(
            info,
            file_id,
            None if is_df else _sfi(find(objects, 0x88), file_id),
            find(objects, 0x84),
            bool((find(objects, 0x82) or b"\0")[0] & SHAREABLE),
            _own_rule(objects),
            _reference(find(objects, REFERENCED_RULE)),
            fcp=response,
        )

    @classmethod
    def from_sim(cls, response: bytes) -> FileDescription:
        info = FileInfo.from_gsm(response)
        if info.structure is Structure.DF:
            return cls(info, response[4:6], is_of_sim=True)
        levels = {
            Operation.READ: response[8] >> 4,
            Operation.UPDATE: response[8] & 0x0F,
            Operation.ACTIVATE: response[10] >> 4,
            Operation.DEACTIVATE: response[10] & 0x0F,
        }
        if info.structure is Structure.CYCLIC and response[7] & 0x40:
            levels[Operation.INCREASE] = response[9] >> 4
        adm = (frozenset({UNNAMED_ADM}),)
        rule = {operation: _SIM_LEVELS.get(level, adm) for operation, level in levels.items()}
        return cls(info, response[4:6], rule=rule, is_of_sim=True)

    @property
    def identifier(self) -> str:
        """As a path has it, such as `2FE2`. An ADF may have none."""
        return (self.file_id or b"").hex().upper()

    @property
    def tags(self) -> str:
        """Those of the FCP's objects in their order, such as `82 83 8A`. Padding is not skipped."""
        template = find(parse_ber(self.fcp, "the FCP"), FCP_TEMPLATE)
        return " ".join(f"{each.tag:02X}" for each in parse_ber(template or b"", "the FCP"))

    @property
    def structure(self) -> str:
        return structure_name(self.info.structure)

    @property
    def size(self) -> int:
        return self.info.size

    @property
    def record_length(self) -> int:
        return self.info.record_length

    @property
    def records(self) -> int:
        return self.info.record_count

    @property
    def access(self) -> dict[str, str]:
        """The condition of each operation in words. It is empty while the rule is not known."""
        if self.rule is None:
            return {}
        return {
            op.name.lower(): show_condition(self.rule.get(op, NEVER)) for op in self._operations
        }

    @property
    def _operations(self) -> list[Operation]:
        on_any = [Operation.DEACTIVATE, Operation.ACTIVATE]
        on_any += [] if self.is_of_sim else [Operation.DELETE]
        if self.info.structure is Structure.DF:
            return on_any
        increase = [Operation.INCREASE] * (self.info.structure is Structure.CYCLIC)
        return [Operation.READ, Operation.UPDATE, *increase, *on_any]

    def facts(self) -> dict[str, str]:
        """Return what there is to say, each under its heading."""
        info, reference = self.info, self.rule_reference
        pins = (
            f"{show_condition((frozenset({key}),))} {'enabled' if is_enabled else 'disabled'}"
            for key, is_enabled in info.enabled_pins.items()
        )
        facts = {
            "Identifier": show(self.file_id or b""),
            "AID": show(self.aid or b""),
            "Structure": self.structure + ", shareable" * bool(self.is_shareable),
            "Size": f"{self.size} bytes" if self.size and info.structure != Structure.DF else "",
            "Records": f"{self.records} of {self.record_length} bytes" if self.records else "",
            "SFI": f"{self.sfi:02X}" if self.sfi else "",
            "State": "activated" if info.is_active else "deactivated or terminated",
            "Access rule": f"record {reference[1]} of {show(reference[0])}" if reference else "",
            "Access": ", ".join(f"{name} {words}" for name, words in self.access.items()),
            "PINs": ", ".join(pins),
        }
        return {heading: text for heading, text in facts.items() if text}

    def __repr__(self) -> str:
        return "; ".join(f"{heading}: {text}" for heading, text in self.facts().items())


def _sfi(coded: bytes | None, file_id: bytes | None) -> int | None:
    """Without tag 88 it is the end of the identifier (11.1.1.4.8)."""
    if coded is None:
        return sfi if file_id and (sfi := file_id[-1] & 0x1F) in SFIS else None
    return coded[0] >> 3 if coded else None


def _own_rule(objects: list[Tlv]) -> Rule | None:
    if (compact := find(objects, COMPACT_RULE)) is not None:
        return {operation: _unnamed(keys) for operation, keys in decode_compact(compact).items()}
    expanded = find(objects, EXPANDED_RULE)
    return None if expanded is None else decode_expanded(expanded)


def _unnamed(condition: Condition) -> Condition:
    return tuple(frozenset({UNNAMED_KEY}) if keys else keys for keys in condition)


def _reference(value: bytes | None) -> tuple[bytes, int] | None:
    """Table 9.0c: one record, or one for each security environment."""
    if value is None:
        return None
    if len(value) != 3 and (len(value) < 4 or len(value) % 2):
        raise CodecError(f"a reference to EF_ARR cannot have {len(value)} bytes")
    records = dict(zip(value[2::2], value[3::2], strict=False))
    return value[:2], records.get(_USUAL_ENVIRONMENT, value[-1])
