"""Which codes a card has refused, kept between runs. No code can be found from it."""

from __future__ import annotations

import hmac
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from uicctest.bench.storage.data_folder import (
    FOLDER_VARIABLE,
    data_folder,
    read_stored,
    write_whole,
)
from uicctest.errors import CardUnavailable
from uicctest.terminal.codes.guard import CodeStore, Refusal
from uicctest.terminal.codes.presentations import UNBLOCK_CODES

_MAX_SIZE = 1 << 16


class StoredCodes(BaseModel, defer_build=True):
    format: Literal[1]
    refusals: list[Refusal] = []
    accepted: dict[str, int | None] = {}
    """The PINs whose value in the profile the card has accepted, each with its check byte."""


def any_card_has_codes() -> bool:
    return any((data_folder() / "codes").glob("*.json"))


class CodeFile(CodeStore):
    def __init__(
        self, codes: Mapping[str, bytes], keys: Iterable[bytes], card_name: Callable[[], str]
    ) -> None:
        self._codes, self._key, self._card_name = codes, b"".join(keys), card_name

    @cached_property
    def path(self) -> Path:
        return data_folder() / "codes" / f"{self._card_name()}.json"

    @property
    def refusals(self) -> list[Refusal]:
        return self._stored.refusals

    def note_accepted(self, code: str) -> None:
        if code in UNBLOCK_CODES and not self.was_accepted(code):
            self._write(accepted={**self._stored.accepted, code: self._check_byte(code)})

    def was_accepted(self, code: str) -> bool:
        accepted = self._stored.accepted
        return code in accepted and accepted[code] == self._check_byte(code)

    def _check_byte(self, code: str) -> int | None:
        """It shows that the profile's value was edited. It takes the card's keys to compute."""
        return hmac.digest(self._key, self._codes[code], "sha256")[0] if self._key else None

    @cached_property
    def _stored(self) -> StoredCodes:
        try:
            return StoredCodes.model_validate_json(read_stored(self.path, _MAX_SIZE))
        except FileNotFoundError:
            return StoredCodes(format=1)
        except OSError as error:
            raise self._unusable(f"cannot be read ({error.strerror})") from None
        except ValidationError as error:
            is_other = error.errors()[0]["loc"] == ("format",)
            raise self._unusable("does not have format 1" if is_other else "is damaged") from None

    def _keep(self, refusals: list[Refusal]) -> None:
        self._write(refusals=refusals)

    def _write(self, **changes: object) -> None:
        stored = self._stored.model_copy(update=changes)
        try:
            write_whole(self.path, stored.model_dump_json(indent=1) + "\n")
        except OSError as error:
            raise self._unusable(f"cannot be written ({error.strerror})") from None
        self._stored = stored

    def _unusable(self, reason: str) -> CardUnavailable:
        return CardUnavailable(
            f"The code file {self.path} {reason}. Without it a wrong PIN could be presented "
            f"again, so none is. Mend or delete it, or point {FOLDER_VARIABLE} at another folder."
        )
