"""Searches a run's files for secrets, in each spelling and inside what is compressed."""

import base64
import re
import zipfile
import zlib

_ENOUGH = 6
"""So many bytes from either end of a key are a leak."""
_COMPRESSED = re.compile(rb'"(eN[A-Za-z0-9+/]+=*)"')  # Robot's strings, in zlib and base64
_IN_BETWEEN = b" \t\r\n:,-\\"


def _unpacked(path):
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as archive:
            return b"\n".join(map(archive.read, archive.namelist()))
    content = path.read_bytes()
    strings = _COMPRESSED.findall(content) if path.suffix in (".html", ".js") else []
    return b"\n".join([content, *(zlib.decompress(base64.b64decode(s)) for s in strings)])


def _squeezed(text):
    """Drop case, and all that can stand between two bytes: separators, escapes and cell borders."""
    return (
        text.lower().translate(None, _IN_BETWEEN).replace(b"</arg><arg>", b"").replace(b"0x", b"")
    )


def _spellings(secret):
    """Return those to look for as they are, and those to look for in squeezed text."""
    parts = [secret] if secret.isdigit() else [secret[:_ENOUGH], secret[-_ENOUGH:]]
    exact = {base64.b64encode(secret[:_ENOUGH]), *parts}
    exact |= {part.decode("latin-1").encode() for part in parts}
    squeezed = {part.hex().encode() for part in parts}
    squeezed |= {_squeezed(repr(part)[2:-1].encode()) for part in parts if not part.isdigit()}
    return exact, squeezed


def leaks_in(path, secrets):
    """Return the names of the secrets that the file shows."""
    content = _unpacked(path)
    texts = content, _squeezed(content)
    return {
        name
        for name, secret in secrets.items()
        for text, spellings in zip(texts, _spellings(secret), strict=True)
        if any(spelling in text for spelling in spellings)
    }
