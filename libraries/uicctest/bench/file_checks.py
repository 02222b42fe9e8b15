"""How a file's description differs from what a test, a sheet or a standard expects."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field

from uicctest.codec.access_rules import NEVER, Operation
from uicctest.codec.access_text import ExpectedCondition, show_condition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import SFIS, Structure
from uicctest.codec.file_description import FileDescription, structure_name
from uicctest.codec.frozen import frozen
from uicctest.config.standard_files import StandardFile
from uicctest.errors import CardFault

NO_SFI = 0


@frozen
class Difference:
    subject: str
    expected: object
    actual: object

    def __str__(self) -> str:
        return f"{self.subject}: expected {self.expected}, got {self.actual}"


def require_same(file: str, differences: list[Difference]) -> None:
    """Fail with every difference, one to a line."""
    if differences:
        first, joint = differences[0], "\n" if len(differences) > 1 else " "
        raise CardFault(
            f"{file} differs.{joint}" + "\n".join(f"{each}." for each in differences),
            subject=f"{file}: {first.subject}",
            expected=first.expected,
            actual=first.actual,
        )


def parse_sfi(text: str) -> int:
    if text.strip().lower() == "none":
        return NO_SFI
    try:
        if (sfi := int(text, 16)) in SFIS:
            return sfi
    except ValueError:
        pass
    raise CodecError("expected 01 to 1E in hex, or none")


def show_sfi(sfi: int | None) -> str:
    return f"{sfi:02X}" if sfi else "none"


@frozen
class ExpectedDescription:
    """What is None, or not in `access`, is not checked."""

    structure: Structure | None = None
    size: int | None = None
    record_length: int | None = None
    records: int | None = None
    sfi: int | None = None
    access: Mapping[Operation, ExpectedCondition] = field(default_factory=dict)

    def differences(self, found: FileDescription) -> Iterator[Difference]:
        if self.structure not in (None, found.info.structure):
            yield Difference("Structure", structure_name(self.structure), found.structure)
        for subject, expected, actual in (
            ("Size", self.size, found.size),
            ("Record length", self.record_length, found.record_length),
            ("Records", self.records, found.records),
        ):
            if expected not in (None, actual):
                yield Difference(subject, expected, actual)
        if self.sfi not in (None, found.sfi or NO_SFI):
            yield Difference("SFI", show_sfi(self.sfi), show_sfi(found.sfi))
        for operation, condition in self.access.items():
            if found.rule is None or not condition.accepts(found.rule.get(operation, NEVER)):
                yield _access_difference(operation, condition, found)


def departures(standard: StandardFile, found: FileDescription) -> Iterator[Difference]:
    """Yield what the file's own clause does not allow."""
    yield from ExpectedDescription(standard.structure).differences(found)
    if found.file_id != standard.ids[-1]:
        actual = (found.file_id or b"").hex().upper() or "none"
        yield Difference("Identifier", standard.ids[-1].hex().upper(), actual)
    if found.info.structure is not standard.structure or standard.structure is Structure.DF:
        return
    has_records = standard.structure.has_records
    if not standard.size.allows(size := found.record_length if has_records else found.size):
        yield Difference("Record length" if has_records else "Size", standard.size, size)
    if not found.is_of_sim and not _is_lawful_sfi(standard, found.sfi):
        yield Difference("SFI", show_sfi(standard.sfi), show_sfi(found.sfi))
    for operation, words in standard.access.items():
        condition = ExpectedCondition.parse(words)
        actual_condition = (found.rule or {}).get(operation, NEVER)
        if found.rule is None or not condition.accepts_from_issuer(actual_condition):
            yield _access_difference(operation, condition, found)


def _is_lawful_sfi(standard: StandardFile, sfi: int | None) -> bool:
    if standard.sfi is None:  # TS 31.102 4: a USIM's file has an SFI only where its clause says so
        return sfi is None or standard.sfi_is_optional or not standard.is_in_adf
    return sfi == standard.sfi or (sfi is None and standard.sfi_is_optional)


def _access_difference(
    operation: Operation, expected: ExpectedCondition, found: FileDescription
) -> Difference:
    actual = "no rule that can be read"
    if found.rule is not None:
        actual = show_condition(found.rule.get(operation, NEVER))
    return Difference(f"Access to {operation.name.lower()}", expected, actual)
