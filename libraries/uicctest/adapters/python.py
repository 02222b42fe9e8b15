"""A card object of the user's own: `CARD:python:<module>.<Class>`."""

from __future__ import annotations

from importlib import import_module
from traceback import walk_tb

from uicctest.adapters.card import Card
from uicctest.errors import CardUnavailable

_METHODS = ("reset", "transmit", "close")


def raised_by_card_object(error: Exception) -> str | None:
    """Describe an error that came out of a card object's method; return None for any other."""
    for frame, line in walk_tb(error.__traceback__):
        code = frame.f_code
        if code.co_argcount and isinstance(frame.f_locals.get(code.co_varnames[0]), Card):
            return (
                f"The card object's {code.co_name}() raised {type(error).__name__}: {error} "
                f"({code.co_filename}, line {line})."
            )
    return None


def open_python_card(dotted_name: str) -> Card:
    def unavailable(problem: str) -> CardUnavailable:
        return CardUnavailable(f"CARD:python:{dotted_name} cannot be used: {problem}.")

    module_name, _, class_name = dotted_name.rpartition(".")
    if not module_name or not class_name:
        raise unavailable("expected python:<module>.<Class>")
    try:
        module = import_module(module_name)
    except ModuleNotFoundError as error:
        raise unavailable(f"{error}. Install it, or give its folder with --pythonpath") from error
    except Exception as error:
        raise unavailable(f"importing {module_name} raised {error!r}") from error
    if not hasattr(module, class_name):
        raise unavailable(f"the module {module_name} has no {class_name}")
    try:
        card: Card = getattr(module, class_name)()
    except Exception as error:
        raise unavailable(f"{class_name}() raised {error!r}") from error
    if lacking := [name for name in _METHODS if not callable(getattr(card, name, None))]:
        raise unavailable(f"{class_name} has no method {' and no '.join(lacking)}")
    return card
