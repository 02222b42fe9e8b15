"""The needs that SELECT and READ decide. No PIN is presented."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from uicctest.bench.bench import Bench
from uicctest.codec import file_values
from uicctest.codec.atr import Atr
from uicctest.codec.file_description import FileDescription
from uicctest.codec.file_set import Location
from uicctest.codec.status import Sw
from uicctest.errors import CommandRefused
from uicctest.lab.contact import FAULTS
from uicctest.lab.facts.lack import Lack, unless
from uicctest.lab.needs import path_to
from uicctest.terminal.access import describe
from uicctest.terminal.files import SelectedFile

_USUAL_CONDITIONS = {"ALWAYS", "PIN1", "PIN2", "ADM1", "KEY"}  # a compact rule names no code
_FULL_ACCESS = (None, b"\x00")


@dataclass(frozen=True)
class FileFacts:
    """They hold for one kind of session, which the caller has started."""

    bench: Bench
    working_targets: set[str]

    def logical_channels(self) -> Lack | None:
        has_channels = Atr.parse(self.bench.link.atr or b"").has_logical_channels
        return unless(has_channels, "the ATR announces no logical channels")

    def partial_name(self) -> Lack | None:
        is_announced = Atr.parse(self.bench.link.atr or b"").takes_partial_name
        return unless(
            is_announced or None, "the card has one application, and wants its whole name"
        )

    def file(self, *paths: str) -> Lack | None:
        return unless(any(map(self._described, paths)), f"the card has no {' or '.join(paths)}")

    def records(self, count: str, length: str, *paths: str) -> Lack | None:
        files = filter(None, map(self._described, paths))
        is_met = any(f.records >= int(count) and f.record_length >= int(length) for f in files)
        size = f" of {length} bytes" if int(length) > 1 else ""
        return unless(is_met, f"the card has no {count} records{size} in {' or '.join(paths)}")

    def usual_access(self, path: str, operation: str) -> Lack | None:
        if not (file := self._described(path)) or operation not in file.access:
            return Lack("no PIN1, PIN2 or ADM1 opens the file that they take", is_sure=False)
        is_usual = bool(_USUAL_CONDITIONS.intersection(file.access[operation].split("|")))
        return unless(is_usual, f"no PIN1, PIN2 or ADM1 lets them {operation} {path}")

    def service(self, number: str) -> Lack | None:
        table = "EF_SST" if self.bench.link.is_gsm else "EF_UST"
        if self._services is None:
            return Lack(f"{table}, which cannot be read without a PIN, lacks a service", False)
        return unless(int(number) in self._services, f"{table} lacks service {number}")

    def issuer_access(self, root: str) -> Lack | None:
        profile = self.bench.profile
        target = self.bench.files.remote.target_for(path_to(Location(root, ()), profile))
        if target and target in self.working_targets:
            is_full = profile.targets[target].access_domain in _FULL_ACCESS
            return unless(is_full or None, f"the access domain of {target} bars a file")
        target = "targets.rfm" if root == "MF" else "targets.adf_rfm"
        if "adm1" not in profile.pins:  # a file may still be open to a PIN
            return Lack(f"a file needs pins.adm1 or {target}, which the profile lacks", False)
        if self.bench.link.is_gsm:  # only presenting it would tell
            return Lack(f"the card takes no adm1 in class A0, and there is no {target}", False)
        return None

    def _described(self, path: str) -> FileDescription | None:
        try:
            return describe(self.bench.link, self.bench.files.path(path))
        except CommandRefused as refusal:
            if refusal.sw in (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND):
                return None
            raise

    @cached_property
    def _services(self) -> list[int] | None:
        """Behind an enabled PIN1, the table is read by remote file management."""
        link, files = self.bench.link, self.bench.files
        path = files.path("MF/7F20/6F38" if link.is_gsm else "ADF_USIM/6F38")
        fallback = files.remote.send
        can_send = files.remote.target_for(path) in self.working_targets
        with suppress(*FAULTS):
            table = SelectedFile(link, path, fallback if can_send else None).read()
            return (file_values.sim_services if link.is_gsm else file_values.services)(table)
        return None
