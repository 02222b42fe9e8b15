"""The Card Application Toolkit's messages (TS 102 223, TS 31.111, TS 51.014)."""

from uicctest.codec.cat.constants import (
    CommandType,
    Device,
    EnvelopeTag,
    Event,
    Result,
    Tag,
)
from uicctest.codec.cat.messages import Envelope, ProactiveCommand, TerminalResponse, required
from uicctest.codec.cat.text import Alphabet, alpha, read_alpha, read_text_string, text_string

__all__ = [
    "Alphabet",
    "CommandType",
    "Device",
    "Envelope",
    "EnvelopeTag",
    "Event",
    "ProactiveCommand",
    "Result",
    "Tag",
    "TerminalResponse",
    "alpha",
    "read_alpha",
    "read_text_string",
    "required",
    "text_string",
]
