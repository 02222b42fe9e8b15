"""Makes the files that a card lacks, by remote file management (TS 102 226 7, TS 102 222 6.3)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from uicctest.bench.bench import Bench
from uicctest.codec.access_rules import NEVER, Operation, Rule, encode_expanded
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.file_control import (
    EXPANDED_RULE,
    FCP_TEMPLATE,
    REFERENCED_RULE,
    SHAREABLE,
    LifeCycle,
    Structure,
)
from uicctest.codec.file_set import Location
from uicctest.codec.selection import (
    MF,
    select_file,
)
from uicctest.codec.status import Sw
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, CommandRefused
from uicctest.lab.needs import RULE_FILES, NeededFile, path_to
from uicctest.lab.survey import Condition, FileFinding, rules_on_card, shape
from uicctest.terminal.files import FilePath, SelectedFile, tag_bytes
from uicctest.terminal.ota.script import is_error

_DATA_CODING = 0x21
_REPEAT_PATTERN = 0xC2
_PREVIOUS, _ABSOLUTE = 0x03, 0x04
_BLOCK = 0xFF
_FILE_ALLOWANCE = 64
"""What a DF reserves for each of its files besides the content, where a card reserves at all."""
_HINTS: dict[int, str] = {
    Sw.SECURITY_NOT_SATISFIED: "The access domain of the target {target} does not allow it.",
    Sw.NOT_ENOUGH_MEMORY: "The card has too little free memory.",
    Sw.INS_NOT_SUPPORTED: "The card has no TS 102 222 commands: ask its supplier for the files.",
}


@dataclass(frozen=True, slots=True)
class Job:
    """One file in one script, so that an interruption leaves no file half made."""

    file: NeededFile
    is_new: bool
    commands: tuple[Command, ...]
    rule_cure: str = ""
    """What to do if the card refuses an access rule that is not a reference."""

    def __str__(self) -> str:
        file = self.file
        kind = shape(file.structure, file.size, file.record_length)
        return f"create {file}: {kind}" if self.is_new else f"rewrite {file}"


def plan(bench: Bench, findings: Sequence[FileFinding], *, overwrite: bool) -> list[Job]:
    """Nothing is ever deleted, and only with `overwrite` is a file that exists written."""
    roots = {finding.file.location.root for finding in findings}
    rules = {root: rules_on_card(bench, root) for root in roots}
    jobs = []
    for finding in findings:
        file = finding.file
        if finding.condition is Condition.ABSENT:
            room = sum(
                each.file.size + _FILE_ALLOWANCE
                for each in findings
                if str(each.file.location).startswith(f"{file.location}/")
            )
            jobs.append(_creation(file, rules[file.location.root], room, _shadow(file, findings)))
        elif finding.condition is Condition.ALTERED and overwrite:
            jobs.append(Job(file, False, tuple(_rewriting(bench, finding))))
    for job in jobs:  # a target that the profile lacks stops it before the first change
        _route(bench, job)
    return jobs


def _route(bench: Bench, job: Job) -> tuple[str, tuple[Command, ...]]:
    """Return the target, and the script that starts where its sessions do (TS 102 226 7.2, 7.3)."""
    targets, is_shared = bench.profile.targets, job.file.location.root == "MF"
    if is_shared and "rfm" in targets:
        return "rfm", job.commands
    if "adf_rfm" not in targets:
        raise bench.profile.missing("targets.rfm" if is_shared else "targets.adf_rfm")
    to_root = [select_file(MF)] if is_shared else []
    return "adf_rfm", (*to_root, *job.commands)


def carry_out(bench: Bench, job: Job) -> None:
    # A script cannot have a file that is not shareable while the terminal has it.
    SelectedFile(bench.link, FilePath("the MF", (MF,)))
    target, commands = _route(bench, job)
    outcome = bench.ota_server.run(commands, target)
    bench.terminal.answer_all()
    count, sw = outcome.executed or 0, outcome.responses[-1].sw
    if is_error(sw) and 0 < count <= len(commands):
        command = commands[count - 1]
        hint = _hint(job, command, sw).format(target=target)
        raise CommandRefused(f"{command.name} for {job.file}", sw, hint)
    if count != len(commands):
        raise CardFault(
            f"The script for {job.file} has {len(commands)} commands, but the card reports "
            f"{count} executed."
        )


def _hint(job: Job, command: Command, sw: int) -> str:
    if sw in _HINTS or not job.rule_cure or command.ins != Ins.CREATE_FILE:
        return _HINTS.get(sw, "")
    return f"If the card takes access rules only by reference, {job.rule_cure}"


def _shadow(file: NeededFile, findings: Sequence[FileFinding]) -> NeededFile | None:
    """Return the file that a reference to EF_ARR would find before it (TS 102 221 9.2.7)."""
    root, fids = file.location.root, file.location.fids
    nearer = [Location(root, (*fids[:n], RULE_FILES[root])) for n in range(1, len(fids) + 1)]
    return next((each.file for each in findings if each.file.location in nearer), None)


def _selections(file: NeededFile, depth: int | None = None) -> Iterator[Command]:
    for fid in file.location.fids[:depth]:
        yield select_file(fid.to_bytes(2))


def _creation(
    file: NeededFile, rules: Mapping[int, Rule], room: int, shadow: NeededFile | None
) -> Job:
    # Most cards take a rule only as a record of EF_ARR, so an equal one there is preferred.
    number = next((n for n, rule in rules.items() if _is_same(rule, file.rule)), None)
    root, cure = file.location.root, ""
    arr = RULE_FILES[root]
    if number and not shadow:
        security = tlv(REFERENCED_RULE, arr.to_bytes(2), bytes((number,)))
    else:
        record = encode_expanded(file.rule)
        security = tlv(EXPANDED_RULE, record)
        cure = f"add this record to EF_ARR ({root}/{arr:04X}) and run again: {record.hex().upper()}"
        if shadow:
            cure = f"give {shadow} an identifier other than EF_ARR's in the profile."
    template = _template(file, security, room)
    commands = [*_selections(file, -1), Command(0x00, Ins.CREATE_FILE, data=template)]
    is_blank = set(b"".join(file.definition.content)) <= {0xFF}  # as every new file is (6.3.1)
    if _is_writable(file) and not is_blank:
        commands += _updates(file)
    return Job(file, True, (*commands, *_deactivation(file)), cure)


def _is_same(one: Rule, other: Rule) -> bool:
    return all(set(one.get(op, NEVER)) == set(other.get(op, NEVER)) for op in Operation)


def _is_writable(file: NeededFile) -> bool:
    return file.rule.get(Operation.UPDATE, NEVER) != NEVER


def _template(file: NeededFile, security: bytes, room: int) -> bytes:
    control, content = file.definition.control, file.definition.content
    descriptor = bytes((file.structure | (SHAREABLE if control.shareable else 0), _DATA_CODING))
    if file.structure.has_records:
        descriptor += file.record_length.to_bytes(2)
    objects = [
        tlv(0x82, descriptor),
        tlv(0x83, file.location.fids[-1].to_bytes(2)),
        tlv(0x8A, bytes((LifeCycle.ACTIVATED,))),
        security,
    ]
    if file.structure is Structure.DF:
        pin1_status = tlv(0xC6, tlv(0x90, b"\x80"), tlv(0x83, b"\x01"))
        return tlv(FCP_TEMPLATE, *objects, tlv(0x81, room.to_bytes(2)), pin1_status)
    sfi = bytes((control.sfi << 3,)) if control.sfi else b""
    objects += [tlv(0x80, file.size.to_bytes(2)), tlv(0x88, sfi)]
    if file.structure is Structure.BER_TLV:
        objects.append(tlv(0xA5, tlv(0x86, file.size.to_bytes(2))))
    elif not _is_writable(file):  # it can get its content only now
        objects.append(tlv(0xA5, tlv(_REPEAT_PATTERN, content[0])))
    return tlv(FCP_TEMPLATE, *objects)


def _updates(file: NeededFile) -> Iterator[Command]:
    content = file.definition.content
    if file.structure is Structure.CYCLIC:
        for record in reversed(content):
            yield Command(0x00, Ins.UPDATE_RECORD, 0, _PREVIOUS, record)
    elif file.structure is Structure.LINEAR:
        for number, record in enumerate(content, 1):
            yield Command(0x00, Ins.UPDATE_RECORD, number, _ABSOLUTE, record)
    elif file.structure is Structure.TRANSPARENT:
        for at in range(0, file.size, _BLOCK):
            yield Command(0x00, Ins.UPDATE_BINARY, *divmod(at, 256), content[0][at : at + _BLOCK])


def _deactivation(file: NeededFile) -> Iterator[Command]:
    if file.definition.control.life_cycle is LifeCycle.DEACTIVATED:
        yield Command(0x00, Ins.DEACTIVATE_FILE)


def _rewriting(bench: Bench, finding: FileFinding) -> Iterator[Command]:
    file = finding.file
    yield from _selections(file)
    if not finding.is_active:
        yield Command(0x00, Ins.ACTIVATE_FILE)
    elif file.structure is Structure.BER_TLV:
        for tag in SelectedFile(bench.link, path_to(file.location, bench.profile)).tags():
            yield Command(0x80, Ins.SET_DATA, 0, 0x80, tag_bytes(tag))  # a tag alone deletes
    yield from _updates(file)
    yield from _deactivation(file)
