"""Where what is known of real cards is kept between runs."""

from __future__ import annotations

import errno
import os
from contextlib import suppress
from pathlib import Path

from uicctest.retrying import when_file_is_free

FOLDER_VARIABLE = "UICCTEST_DATA"


def data_folder() -> Path:
    from platformdirs import user_data_path

    chosen = os.environ.get(FOLDER_VARIABLE)
    return Path(chosen) if chosen else user_data_path("uicctest", appauthor=False)


def read_stored(path: Path, max_size: int) -> bytes:
    with path.open("rb") as file:
        if len(content := file.read(max_size + 1)) > max_size:
            raise OSError(errno.EFBIG, f"it has more than {max_size} bytes")
    return content


def write_whole(path: Path, text: str) -> None:
    """Write for the user's eyes only. A kill leaves the old file or the new one, never half."""
    draft = path.with_suffix(f".{os.getpid()}.new")
    draft.parent.mkdir(parents=True, exist_ok=True)
    draft.touch(mode=0o600)
    try:
        with when_file_is_free(lambda: draft.open("w", encoding="utf-8")) as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        when_file_is_free(lambda: draft.replace(path))
    except OSError:
        with suppress(OSError):
            draft.unlink()
        raise
