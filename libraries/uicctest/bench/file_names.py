"""From a path in words to a file: the profile's names first, then those of the standards."""

from __future__ import annotations

import re

from uicctest.codec.selection import MF
from uicctest.config import standard_files
from uicctest.config.profile import Profile
from uicctest.config.standard_files import ADF_USIM, Ids, StandardFile
from uicctest.errors import UsageError
from uicctest.terminal.files import CURRENT_ADF, FilePath
from uicctest.toml_file import suggestion

_FILE_ID = re.compile(r"[0-9A-Fa-f]{4}")
_AID = re.compile(r"(?:[0-9A-Fa-f]{2}){5,16}")


def file_path(profile: Profile, text: str, *, is_sim: bool = False) -> FilePath:
    """Read names and identifiers between slashes. `is_sim` says whose EF_IMSI is meant."""
    names = text.replace("/", " ").split()
    if not names:
        raise UsageError("The file's path is empty; expected, for example, DF_TEST/EF_TARU.")
    aid, ids = _start(profile, names[0], is_sim)
    for name in names[1:]:
        parent = _standard_ids(profile, FilePath(text, ids, aid))
        ids += (file_id(profile, name, is_sim=is_sim, parent=parent),)
    return FilePath(text, ids, aid)


def file_id(profile: Profile, name: str, *, is_sim: bool = False, parent: Ids = ()) -> bytes:
    if _FILE_ID.fullmatch(name):
        return bytes.fromhex(name)
    if name not in profile.files:
        if name.upper() == ADF_USIM:
            return CURRENT_ADF
        if files := standard_files.named(name, is_sim=is_sim):
            return next((file for file in files if file.ids[:-1] == parent), files[0]).ids[-1]
        standard = (file.name for file in standard_files.all_files(is_sim=is_sim))
        known = [*profile.files, ADF_USIM, *standard]
        whole = name if name.upper().startswith(("EF", "DF", "ADF")) else f"EF_{name}"
        if (hint := suggestion(whole, known)).endswith("?"):
            raise profile.missing(f"files.{name}", hint)
    return profile.files[name]


def standard_file(profile: Profile, path: FilePath, *, is_sim: bool) -> StandardFile | None:
    return standard_files.file_at(_standard_ids(profile, path), is_sim=is_sim)


def path_text(profile: Profile, file: StandardFile) -> str:
    """Return a path that leads to the file even where the profile gives its name to another."""
    steps = zip(file.path, file.ids, strict=True)
    return "/".join(
        name if profile.files.get(name, own) == own else own.hex().upper() for name, own in steps
    )


def _start(profile: Profile, name: str, is_sim: bool) -> tuple[bytes | None, Ids]:
    if name in profile.aids:
        return profile.aids[name], ()
    if name not in profile.files and name.upper() == ADF_USIM:
        return profile.aids["ADF1"], (CURRENT_ADF,)
    if name not in profile.files and _AID.fullmatch(name):
        return bytes.fromhex(name), (CURRENT_ADF,)
    for file in standard_files.named(name, is_sim=is_sim):
        if profile.files.get(name, file.ids[-1]) == file.ids[-1]:
            return profile.aids["ADF1"] if file.is_in_adf else None, file.ids
    first = file_id(profile, name, is_sim=is_sim)
    return None, (MF,) if first == MF else (MF, first)


def _standard_ids(profile: Profile, path: FilePath) -> Ids:
    """Return the path as the standards' files have it, or nothing in another application."""
    if path.aid and path.aid != profile.aids.get("ADF1"):
        return ()
    if CURRENT_ADF in path.ids:
        return path.ids[path.ids.index(CURRENT_ADF) :]
    return (CURRENT_ADF, *path.ids) if path.aid else path.ids
