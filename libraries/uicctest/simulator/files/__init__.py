"""The file system of TS 102 221 and TS 102 222, shared by the terminal, RFM and the file APIs."""

from uicctest.simulator.files.context import FileContext
from uicctest.simulator.files.rights import FULL_ACCESS, NO_ACCESS, AccessDomain, AppletRights
from uicctest.simulator.files.selection import FileUpdate, Origin
from uicctest.simulator.files.system import FileSystem
from uicctest.simulator.files.tree import File

__all__ = [
    "FULL_ACCESS",
    "NO_ACCESS",
    "AccessDomain",
    "AppletRights",
    "File",
    "FileContext",
    "FileSystem",
    "FileUpdate",
    "Origin",
]
