"""Keeps the folders of the lab's machine out of a report that goes to a vendor."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path, PurePosixPath

from uicctest.report.output import Output

# A card's path or a URL's may start with a slash too, so the first folder has to be a usual one.
_ROOTS = "home Users root tmp var private opt usr srv mnt media run etc Volumes"
# A folder's name may have spaces, but what follows a file's name or a comma is the sentence.
_WORD = r"""[^\s/\\'"<>|]+"""
_FOLDER = rf"(?:(?!{_WORD}(?:\.[A-Za-z]\w{{1,4}}|[.,:;)]) ){_WORD} ){{0,3}}{_WORD}[/\\]+"


def path_remover(output: Output) -> Callable[[str], str]:
    """Return a function that leaves only the last name of each absolute path in a text."""
    files = [str(output.path.absolute()), *output.sources]
    files += [v for s in output.suites for use in s.cards for v in use.variables.values()]
    if command := output.command:
        files += [*command.paths, *command.variable_files, *command.variables.values()]
    paths = [
        PurePosixPath(file) for file in {*files, Path.cwd().as_posix()} if file.startswith("/")
    ]
    known = {str(folder) for path in paths for folder in path.parents if folder.name}
    known |= {f"/{root}" for root in _ROOTS.split()}
    starts = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    pattern = rf"(?<![\w./\\])(?:(?:{starts})/|[A-Za-z]:[/\\]+|\\\\+(?=\w)|~/)(?:{_FOLDER})*"
    remove = partial(re.compile(pattern).sub, "")
    return lambda text: remove(text) if "/" in text or "\\" in text else text
