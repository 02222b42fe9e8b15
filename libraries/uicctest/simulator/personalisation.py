"""Reads the card's personalisation from data/cards."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from uicctest.codec import toml_text
from uicctest.codec.errors import CodecError
from uicctest.locations import DATA, is_variant_file, typed_path
from uicctest.simulator.variant_check import check_complete, check_variant

CARDS = DATA / "cards"
FORMAT = 1


class PersonalisationError(ValueError):
    """A data file of the simulator is missing or wrong."""


def load_part(part: str, variants: Iterable[str] = ()) -> Mapping[str, Any]:
    """Return default/PART.toml with each variant's table of that name laid over it.

    The result is shared between cards and must not be changed.
    """
    document = read_document(CARDS / "default" / f"{part}.toml")
    variants = tuple(variants)
    for name in variants:
        document = _merged(document, _variant(name).get(part, {}))
    try:
        check_complete(part, document)
    except CodecError as error:
        raise PersonalisationError(f"{', '.join(variants)}: {error}") from None
    return document


def _variant(name: str) -> Mapping[str, Any]:
    path = _variant_file(name)
    document = read_document(path)
    try:
        check_variant(document, _default_parts())
    except CodecError as error:
        raise PersonalisationError(f"{path}: {error}") from None
    return document


@cache
def _default_parts() -> dict[str, Mapping[str, Any]]:
    folder = CARDS / "default"
    paths = sorted(folder.rglob("*.toml"))
    return {
        path.relative_to(folder).with_suffix("").as_posix(): read_document(path) for path in paths
    }


def _variant_file(name: str) -> Path:
    if is_variant_file(name):
        return typed_path(name)
    path = CARDS / "variants" / f"{name}.toml"
    if not path.is_file():
        known = ", ".join(sorted(file.stem for file in (CARDS / "variants").glob("*.toml")))
        raise PersonalisationError(
            f"the simulator has no variant {name!r}; name one of {known}, or a .toml file"
        )
    return path


def read_document(path: Path) -> Mapping[str, Any]:
    try:
        with path.open("rb") as file:
            return _parse(path, file.read(toml_text.MAX_SIZE + 1))
    except OSError as error:
        raise PersonalisationError(f"{path}: {error.strerror}") from None
    except CodecError as error:
        raise PersonalisationError(f"{path}: {error}") from None


@cache
def _parse(path: Path, content: bytes) -> Mapping[str, Any]:
    toml_text.check_size(content)
    document = toml_text.parse_toml(toml_text.decode(content))
    if document.pop("format", None) != FORMAT:
        raise PersonalisationError(f"{path}: expected `format = {FORMAT}`")
    return document


def _merged(base: Any, overlay: Any) -> Any:
    if not (isinstance(base, Mapping) and isinstance(overlay, Mapping)):
        return overlay
    if not overlay:
        return base
    return {**base, **{key: _merged(base.get(key), value) for key, value in overlay.items()}}
