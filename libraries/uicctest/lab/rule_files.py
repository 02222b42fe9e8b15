"""Finds or makes the record of an EF_ARR that a new file refers to (TS 102 221 9.2.7)."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

from uicctest.bench.bench import Bench
from uicctest.codec.access_rules import (
    ALWAYS,
    NEVER,
    Operation,
    Rule,
    decode_expanded,
    encode_expanded,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import REFERENCED_RULE, LifeCycle, Structure
from uicctest.codec.file_set import Location
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault
from uicctest.lab.needs import RULE_FILES, NeededFile, path_to
from uicctest.terminal.files import Fallback, SelectedFile
from uicctest.terminal.kept_files import exists

_MARK = bytes.fromhex("80 01 7F 97 00 84 01 00 97 00")
"""Record 1 of an EF_ARR that was made here: it allows nothing. No other one is ever written."""
_LEVELS = (0x2F00, 0x6F00, 0x4F00)  # as in TS 51.011 6.2, so none hides one further up
_UNASSIGNED = (0xAB, 0xAC, 0xAA)


def _is_same(one: Rule, other: Rule) -> bool:
    return all(set(one.get(op, NEVER)) == set(other.get(op, NEVER)) for op in Operation)


def _reference(file_id: int, record: int) -> bytes:
    return tlv(REFERENCED_RULE, file_id.to_bytes(2), bytes((record,)))


def _rules(records: Iterable[bytes]) -> dict[int, Rule]:
    rules = {}
    for number, record in enumerate(records, 1):
        with suppress(CodecError):
            if set(record) != {0xFF}:  # the issuer may fill a free record later
                rules[number] = decode_expanded(record)
    return rules


class RuleFiles:
    """The card's own EF_ARR is only read: on real cards all its records are in use."""

    def __init__(
        self,
        bench: Bench,
        files: Sequence[NeededFile],
        create: Callable[[NeededFile, bytes], None],
        if_denied: Fallback,
    ) -> None:
        """`create` makes a file that has this security attribute."""
        self._bench = bench
        self._files = files
        self._create = create
        self._if_denied = if_denied
        self._rules_of_root: dict[str, dict[int, Rule]] = {}

    def on_card(self, file: NeededFile) -> bytes | None:
        """Return a reference to an equal record of the card's EF_ARR, if the file can have one."""
        root = file.location.root
        if self._home(file).fids == file.location.fids[:-1]:
            for number, rule in self._card_rules(root).items():
                if _is_same(rule, file.rule):
                    return _reference(RULE_FILES[root], number)
        return None

    def provide(self, file: NeededFile) -> bytes:
        """Return a reference to a record of an EF_ARR beside the file, and make what is missing."""
        home, wanted = self._home(file), encode_expanded(file.rule)
        level = _LEVELS[min(len(home.fids) + (home.root != "MF"), len(_LEVELS) - 1)]
        taken = {fid for each in self._files for fid in each.location.fids}
        taken |= {int.from_bytes(fid) for fid in self._bench.profile.files.values()}
        for file_id in (level | low for low in _UNASSIGNED if level | low not in taken):
            location = Location(home.root, (*home.fids, file_id))
            if not exists(self._bench.link, path_to(location, self._bench.profile)):
                self._make(location, like=file)
            arr = self._open(location)
            if arr.info.structure is not Structure.LINEAR or arr.info.record_length < len(wanted):
                continue
            records = [
                arr.read_record(n).rstrip(b"\xff") for n in range(1, arr.info.record_count + 1)
            ]
            if records[0] != _MARK:
                continue
            if wanted in records:
                return _reference(file_id, records.index(wanted) + 1)
            if b"" in records:
                arr.update_record(number := records.index(b"") + 1, wanted)
                return _reference(file_id, number)
        raise CardFault(f"No identifier is free in {home} for an EF_ARR.")

    def _home(self, file: NeededFile) -> Location:
        """Return its directory, or one above if a test file there has EF_ARR's identifier."""
        root, fids = file.location.root, file.location.fids[:-1]
        locations = {each.location for each in self._files}
        for depth in range(1, len(fids) + 1):
            if Location(root, (*fids[:depth], RULE_FILES[root])) in locations:
                return Location(root, fids[: depth - 1])
        return Location(root, fids)

    def _make(self, location: Location, like: NeededFile) -> None:
        home = self._home(like)
        rules = {encode_expanded(each.rule) for each in self._files if self._home(each) == home}
        length = max(map(len, (_MARK, *rules)))
        content = (_MARK.ljust(length, b"\xff"), *[b"\xff" * length] * len(rules))
        control = replace(
            like.definition.control,
            structure=Structure.LINEAR,
            life_cycle=LifeCycle.ACTIVATED,
            shareable=True,
            sfi=None,
        )
        definition = replace(
            like.definition,
            name="EF_ARR",
            location=location,
            control=control,
            content=content,
            capacity=0,
        )
        number, rule = self._rule_for_own_file(location.root)
        file = NeededFile(definition, rule, is_standard=False)
        self._create(file, _reference(RULE_FILES[location.root], number))

    def _rule_for_own_file(self, root: str) -> tuple[int, Rule]:
        """Borrow the record that suits best. A file that refers to itself starts with no rule."""

        def suitability(record: tuple[int, Rule]) -> tuple[bool, ...]:
            rule = record[1]
            return (
                bool(rule.get(Operation.DELETE)),
                rule[Operation.READ] == ALWAYS,
                rule[Operation.UPDATE] != ALWAYS,
            )

        usable = [
            (number, rule)
            for number, rule in self._card_rules(root).items()
            if rule.get(Operation.READ) and rule.get(Operation.UPDATE)
        ]
        if not usable:
            raise CardFault(
                "The card takes access rules only by reference, and its EF_ARR "
                f"({root}/{RULE_FILES[root]:04X}) has no record that allows READ and UPDATE."
            )
        return max(usable, key=suitability)

    def _open(self, location: Location) -> SelectedFile:
        bench = self._bench
        return SelectedFile(bench.link, path_to(location, bench.profile), self._if_denied)

    def _card_rules(self, root: str) -> dict[int, Rule]:
        if root not in self._rules_of_root:
            self._rules_of_root[root] = {}
            with suppress(CardFault):
                arr = self._open(Location(root, (RULE_FILES[root],)))
                numbers = range(1, arr.info.record_count + 1)
                self._rules_of_root[root] = _rules(map(arr.read_record, numbers))
        return self._rules_of_root[root]
