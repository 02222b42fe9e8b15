"""Refuses a named argument that is given twice."""

from __future__ import annotations

from robot import result, running


class RepeatedArguments:
    """A listener. Of two named arguments with one name, Robot would drop the first in silence."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, library: object) -> None:
        self._library = library

    def start_library_keyword(
        self, data: running.Keyword, called: running.LibraryKeyword, _outcome: result.Keyword
    ) -> None:
        if len(data.args) < 2 or called.owner.code is not type(self._library):
            return
        names = [
            cell.partition("=")[0] for cell in data.args if isinstance(cell, str) and "=" in cell
        ]
        for name in names:
            is_argument = name in called.args.named or (
                called.args.var_named and name.isidentifier()
            )
            if is_argument and names.count(name) > 1:
                called.error = f"{name}= is given twice, and only the last would count."
