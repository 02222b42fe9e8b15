"""One probe package on the card: its controller, its arrays, its script and its record."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from uicctest.codec.cap import Cap
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.parameters import (
    InstallParameters,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.status import describe, is_success
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, UsageError
from uicctest.probe.api import APPLETS, Api
from uicctest.probe.calls import Call
from uicctest.probe.wire import (
    ArrayKey,
    Block,
    Triggered,
    array_keys,
    encode_array_list,
    encode_script,
    read_record,
    record_size,
)
from uicctest.terminal.link import Reply
from uicctest.terminal.management.manager import CardManager, read_package
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

# As in Store.java.
SCRIPT_SIZE = 3072
RECORD_SIZE = 4096
MAX_ARRAYS = 127
_OVERFLOWED = RECORD_SIZE
_END_OF_SCRIPT = bytes(2)

OBJECTS_SIZE = 8_600
"""The bytes that a package's script, record and usual arrays take on the simulator."""
TEST_SIZE = 2_000
"""The most that a shipped test adds to that, in instances and further arrays."""

MAX_PACKAGES = 16
_FIRST_PACKAGE = 0x70
_LONGEST_WRITE = 238
_ANY_SIMPLE_TAG = 0x01
_MAX_KEPT_SHELVES = 4
_INSTALL_OVERHEAD = 88
"""The longest INSTALL of a controller or a shelf, with C7 and C8, but for its list of arrays."""
_USUAL_ARRAYS: list[ArrayKey] = [(False, n, 0) for n in (*range(23), 32, 34, 255, 256)]
_USUAL_ARRAYS += [(False, 3, 1), (False, 4, 1)]


class AppletClass(IntEnum):
    PROBE = 1
    SECOND_PROBE = 2
    CONTROLLER = 3
    SHELF = 4


class _Control(IntEnum):
    WRITE_SCRIPT = 1
    READ_RECORD = 2
    RELEASE_ARRAYS = 3


@frozen
class ProbeSettings:
    """What the profile says of the probe."""

    aid_prefix: bytes
    envelope_tag: int

    def aid(self, package: int, applet_class: int = 0, instance: int = 0) -> bytes:
        """The three bytes after the prefix are an instance's TAR (TS 101 220 clause 4)."""
        last = instance or int(bool(applet_class))
        return self.aid_prefix + bytes((_FIRST_PACKAGE + package, applet_class, instance, last))

    @property
    def clock_aid(self) -> bytes:
        return self.aid(-1)

    @property
    def package_aids(self) -> list[bytes]:
        """All that the probe may load, in an order in which they can be deleted."""
        return [*map(self.aid, range(MAX_PACKAGES)), self.clock_aid]

    def memory_for(self, *apis: Api) -> int:
        """Return the non-volatile bytes for a test that uses one package of each of these APIs."""
        names = ("clock", *(api.folder.name for api in apis))
        code = sum(len(self.read(name, 0).load_file()) for name in names)
        return code + OBJECTS_SIZE * len(apis) + TEST_SIZE

    def read(self, name: str, package: int) -> Cap:
        """Return a shipped CAP file with the profile's AIDs in place of its own."""
        shipped = ProbeSettings(bytes.fromhex("A0000000090005FFFFFFFF89"), self.envelope_tag)
        aids = {shipped.aid(0, n): self.aid(package, n) for n in (0, *AppletClass)}
        aids[shipped.clock_aid] = self.clock_aid
        return read_package(APPLETS / name / f"{name}.cap").with_aids(aids)


class ProbePackage:
    def __init__(
        self,
        number: int,
        api: Api,
        settings: ProbeSettings,
        terminal: ProactiveTerminal,
        manager: CardManager,
    ) -> None:
        self.number = number
        self.api = api
        self.is_stale = False
        """Whether the card has had a command since the record was last read."""
        self.keeps_shelves = True
        """Whether the card has the memory for the shelves of earlier tests."""
        self._settings = settings
        self._terminal = terminal
        self._manager = manager
        self._arrays: list[ArrayKey] = []
        self._shelf_starts: list[int] = []
        self._calls: dict[int, Call] = {}
        self._has_empty_block = False
        self._is_in_doubt = False
        """Whether a failed exchange has left it unknown what the card holds."""
        self.must_clear = False
        """Whether the next `arm` drops the unread entries and the waiting calls."""
        self._script_length = 0
        self._record_offset = 0

    def aid(self, applet_class: int = 0, instance: int = 0) -> bytes:
        return self._settings.aid(self.number, applet_class, instance)

    def load(self) -> None:
        self._manager.load(self._settings.read(self.api.folder.name, self.number))
        self._arrays = _USUAL_ARRAYS[: self._arrays_per_install()]
        own = bytes((self.number, self._settings.envelope_tag)) + encode_array_list(0, self._arrays)
        if self.api.family == "sim":
            parameters = InstallParameters(own, sim=SimParameters())
        else:
            parameters = InstallParameters(own, uicc=UiccParameters(ToolkitParameters()))
        self._install(AppletClass.CONTROLLER, 1, parameters)

    def remove(self) -> None:
        # An instance cannot be deleted while a static field reaches its objects.
        self._remove_shelves()
        self._control(_Control.RELEASE_ARRAYS, 0)
        self._manager.delete(self.aid(AppletClass.CONTROLLER, 1), self.aid(), if_present=True)

    def drop_spare_shelves(self) -> None:
        """Call it only while the package has no instance: a selected one bars any deletion."""
        if self._shelf_starts and not self.keeps_shelves:
            self.must_clear = True
            self._remove_shelves()

    def begin_test(self) -> None:
        """Have the next `arm` drop what earlier tests left in the script and the record."""
        is_roomy = self._script_length < SCRIPT_SIZE // 4 and self._record_offset < RECORD_SIZE // 4
        self.must_clear |= not (self._is_spent and is_roomy)
        self.must_clear |= len(self._shelf_starts) > _MAX_KEPT_SHELVES

    def drop_unread(self) -> None:
        self.must_clear = True

    def needs_arming(self, blocks: Sequence[Block], *, to_read: bool) -> bool:
        """What is about to be dropped is not read, so that can wait for the next command."""
        return bool(blocks) or (self.must_clear and not to_read)

    @property
    def has_news(self) -> bool:
        return self.is_stale and not self.must_clear

    def arm(self, blocks: Sequence[Block]) -> None:
        kept_record = RECORD_SIZE
        if self.must_clear or self._is_spent:
            self._start_afresh(blocks)
            kept_record = self._record_offset
        try:
            self._write(blocks, kept_record)
        except Exception:
            self.must_clear = self._is_in_doubt = True
            raise

    def _start_afresh(self, blocks: Sequence[Block]) -> None:
        """Go on behind what is used up, within the first quarter, to spread the card's wear."""
        script_end = self._script_length + len(encode_script(blocks, 0, lambda _key: 0)[0])
        if self._is_in_doubt or not self._has_run or script_end > SCRIPT_SIZE // 4:
            self._script_length = 0
        if self._is_in_doubt or self._record_offset + record_size(blocks) > RECORD_SIZE // 4:
            self._record_offset = 0
        self._calls.clear()
        # Within a test an applet may still hold a shelf's array, so only a shortage removes it.
        is_short = len(self._arrays) > MAX_ARRAYS * 2 // 3
        may_remove = self.must_clear or is_short
        self.must_clear = self._is_in_doubt = self._has_empty_block = self.is_stale = False
        if may_remove and len(self._shelf_starts) > _MAX_KEPT_SHELVES:
            self._remove_shelves()

    def _write(self, blocks: Sequence[Block], kept_record: int) -> None:
        self._provide_arrays([key for b in blocks for c in b.calls for key in array_keys(c) if key])
        start = self._script_length
        script, calls = encode_script(blocks, start, self._arrays.index)
        if start + len(script) > SCRIPT_SIZE:
            raise UsageError(
                f"The calls need {start + len(script)} bytes, and the probe holds {SCRIPT_SIZE}. "
                "Check the results of some before you queue more."
            )
        ended = script + _END_OF_SCRIPT
        for at in range(0, len(ended), _LONGEST_WRITE):
            data = kept_record.to_bytes(2) + ended[at : at + _LONGEST_WRITE]
            self._control(_Control.WRITE_SCRIPT, start + at, data)
        self._script_length += len(script)
        self._calls |= calls
        self._has_empty_block |= not all(block.calls for block in blocks)

    def read(self) -> list[Triggered]:
        """Give each call that has run its outcome, and return the new triggerings."""
        triggerings = []
        was_in_doubt, self._is_in_doubt = self._is_in_doubt, True
        try:
            for entry in read_record(self._fetch_record(), self._calls, self.api):
                if isinstance(entry, Triggered):
                    triggerings.append(entry)
                else:
                    entry[0].outcome = entry[1]
        except CodecError as error:
            raise CardFault(f"The card garbled the probe's answer: {error}.") from None
        self.is_stale, self._is_in_doubt = False, was_in_doubt
        return triggerings

    @property
    def _has_run(self) -> bool:
        """Whether no block of the script can still be waiting."""
        return all(call.outcome for call in self._calls.values()) and not self._has_empty_block

    @property
    def _is_spent(self) -> bool:
        return self._has_run and not self.is_stale

    def _fetch_record(self) -> bytes:
        record = b""
        while True:
            reply = self._control(_Control.READ_RECORD, self._record_offset)
            if len(reply.data) < 4 or int.from_bytes(reply.data[:2]) != self._script_length:
                raise self._silence(reply)
            length, chunk = int.from_bytes(reply.data[2:4]), reply.data[4:]
            if length == _OVERFLOWED:
                raise UsageError(
                    f"The probe's record is full ({RECORD_SIZE} bytes). "
                    "Check the results of some calls before you queue more."
                )
            record += chunk
            self._record_offset += len(chunk)
            if self._record_offset == length:
                return record
            if not chunk or not self._record_offset < length <= RECORD_SIZE:
                raise self._silence(reply)

    def _control(self, command: _Control, offset: int, data: bytes = b"") -> Reply:
        message = tlv(_ANY_SIMPLE_TAG, bytes((self.number, command)), offset.to_bytes(2), data)
        reply = self._terminal.send_envelope(tlv(self._settings.envelope_tag, message))
        if not is_success(reply.sw):
            raise self._silence(reply)
        return reply

    def _silence(self, reply: Reply) -> CardFault:
        if self._terminal.profile is None:
            cure = "This card may need a TERMINAL PROFILE first."
        else:
            cure = (
                "If the card has its own use for that tag, set probe.envelope_tag in the profile."
            )
        return CardFault(
            f"The probe did not answer its envelope (tag {self._settings.envelope_tag:02X}) as it "
            f"should: {len(reply.data)} bytes and {describe(reply.sw)}. {cure}"
        )

    def _provide_arrays(self, keys: Sequence[ArrayKey]) -> None:
        missing = sorted(set(keys).difference(self._arrays))
        if not missing:
            return
        if len(self._arrays) + len(missing) > MAX_ARRAYS or len(missing) > MAX_ARRAYS // 3:
            raise UsageError("These calls need arrays of more lengths than the probe can hold.")
        most = self._arrays_per_install()
        for some in (missing[at : at + most] for at in range(0, len(missing), most)):
            parameters = InstallParameters(encode_array_list(len(self._arrays), some))
            self._install(AppletClass.SHELF, len(self._shelf_starts) + 1, parameters)
            self._shelf_starts.append(len(self._arrays))
            self._arrays += some

    def _arrays_per_install(self) -> int:
        """A card may take no more than one short message."""
        return (self._manager.script_size() - _INSTALL_OVERHEAD) // 2

    def _remove_shelves(self) -> None:
        if self._shelf_starts:
            self._control(_Control.RELEASE_ARRAYS, self._shelf_starts[0])
            numbers = range(len(self._shelf_starts), 0, -1)
            self._manager.delete(*(self.aid(AppletClass.SHELF, number) for number in numbers))
            del self._arrays[self._shelf_starts[0] :]
            self._shelf_starts.clear()

    def _install(self, kind: AppletClass, instance: int, parameters: InstallParameters) -> None:
        self._manager.install(self.aid(), self.aid(kind), self.aid(kind, instance), parameters)
