"""Who tested which sample. The lab states it with Robot's option `--metadata`."""

from __future__ import annotations

from collections.abc import Mapping

from uicctest.tables.header import key_of

LABELS = ("Lab", "Tester", "Sample", "OS version")
_LABELS_BY_KEY = {key_of(label): label for label in LABELS} | {"os": "OS version"}


def details_in(metadata: Mapping[str, str]) -> dict[str, str]:
    named = ((_LABELS_BY_KEY.get(key_of(name)), value.strip()) for name, value in metadata.items())
    return {label: value for label, value in named if label and value}
