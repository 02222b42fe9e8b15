"""An application gets the wrong TARs (TS 102 226 8.2.1.3.2.7)."""

from __future__ import annotations

from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.parameters import InstallParameters, ToolkitParameters, tar_in
from uicctest.simulator.platform import resources
from uicctest.simulator.platform.registry import Registry

_AREAS = "ts31213/5.3.6.2 ts103481/6.5.3.2"


def _given(parameters: InstallParameters) -> tuple[bytes, ...]:
    return parameters.toolkit.tars if parameters.toolkit else ()


def _has_several(parameters: InstallParameters, *_rest: object) -> bool:
    return len(_given(parameters)) > 1


@fault("only the first TAR counts", _AREAS, resources, "tars", _has_several)
def first_alone(original: Original, *arguments: object) -> Any:
    return original(*arguments)[:1]


@fault("only the last TAR counts", _AREAS, resources, "tars", _has_several)
def last_alone(original: Original, *arguments: object) -> Any:
    return original(*arguments)[-1:]


@fault(
    "the TAR is read from the AID a byte early",
    _AREAS,
    resources,
    "tars",
    when=lambda parameters, *_rest: bool(parameters.toolkit) and not _given(parameters),
)
def misread(original: Original, parameters: object, aid: bytes, registry: Registry) -> Any:
    return original(parameters, b"\0" + aid[:-1], registry)


def _differs_from_aid(parameters: InstallParameters, aid: bytes, _registry: Registry) -> bool:
    return bool(_given(parameters)) and tar_in(aid) not in (None, *_given(parameters))


@fault("the AID's TAR counts beside the given one", _AREAS, resources, "tars", _differs_from_aid)
def both(original: Original, parameters: object, aid: bytes, registry: Registry) -> Any:
    return (*original(parameters, aid, registry), tar_in(aid))


@fault("the AID's TAR replaces the given one", _AREAS, resources, "tars", _differs_from_aid)
def aid_wins(_original: Original, _parameters: object, aid: bytes, _registry: Registry) -> Any:
    return (tar_in(aid),)


def _is_taken(parameters: InstallParameters, _aid: bytes, registry: Registry) -> bool:
    return any(map(registry.owner_of, _given(parameters)))


@fault("a TAR is given twice", _AREAS, resources, "tars", _is_taken)
def not_unique(_original: Original, parameters: InstallParameters, *_rest: object) -> Any:
    return _given(parameters)


@fault("a broken TAR field is passed over", "ts31213/5.3.6.2", ToolkitParameters, "parse")
def length_unchecked(original: Original, cls: type, value: bytes) -> Any:
    try:
        return original(cls, value)
    except CodecError:
        return ToolkitParameters()
