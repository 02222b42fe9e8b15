"""Explains bytes from a log or a trace, with their keys and PINs hidden."""

from __future__ import annotations

from uicctest.codec.errors import CodecError
from uicctest.config.profile import Profile
from uicctest.lab.decoding.decoder import Decoder
from uicctest.lab.decoding.forms import FORMS, TOLD_BY_START, doubt_about, likely_forms
from uicctest.terminal.journal import Journal

__all__ = ["FORMS", "explain"]

_NAME_IT = "If you know the form, name it with --as"


def explain(data: bytes, form: str | None = None, profile: Profile | None = None) -> str:
    """Raise `CodecError` if `data` is not of this form or, without one, if the form is unclear."""
    decoder, journal = Decoder(profile), Journal()
    journal.conceal(*profile.secrets() if profile else ())

    def read(name: str) -> str:
        return journal.redact("\n".join(getattr(decoder, name.replace("-", "_"))(data)))

    if form:
        return read(form)
    errors: dict[str, CodecError] = {}
    doubtful: dict[str, str] = {}
    for tried in likely_forms(data):
        try:
            text = read(tried)
        except CodecError as error:
            errors[tried] = error
            continue
        if not (doubt := doubt_about(tried, data)):
            return text
        doubtful[tried] = f"{text}\nThe form is not certain: {doubt}. {_NAME_IT}."
    if len(doubtful) == 1:
        return doubtful.popitem()[1]
    if doubtful:
        raise CodecError(f"these bytes may be {' or '.join(map(repr, doubtful))}. {_NAME_IT}")
    nearest = next((name for name in TOLD_BY_START if name in errors), None)
    raise CodecError(
        "this is no APDU, envelope, proactive command, secured packet, script or response. "
        + (f"Read as '{nearest}', {errors[nearest]}. " if nearest else "")
        + _NAME_IT
    )
