"""uicc.access.fileadministration (TS 102 241 clause 8)."""

from __future__ import annotations

from uicctest.simulator.api.access.uicc_access import (
    ADMIN_BER_TLV_VIEW,
    ADMIN_VIEW,
    ADMINISTRATION,
    ViewBuilder,
    context_of,
    uicc_exception,
)
from uicctest.simulator.api.access.views import Binder, View
from uicctest.simulator.api.toolkit.binder import activation_of
from uicctest.simulator.api.toolkit.uicc_toolkit import TOOLKIT_EXCEPTION
from uicctest.simulator.files import administration
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.toolkit.errors import ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.triggering import Handler
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = ADMINISTRATION
ADMIN_EXCEPTION = PACKAGE.exception("AdminException", 1, CARD_RUNTIME_EXCEPTION)
ViewBuilder(ADMIN_BER_TLV_VIEW, lambda rights: rights.admin).declare(
    PACKAGE.define("AdminFileViewBuilder", 2),
    "AdminFileView",
    "getTheUICCAdminFileView",
    "getTheAdminFileView",
)

_REASONS = {
    Problem.WRONG_DATA: 1,  # INCORRECT_PARAMETERS
    Problem.FILE_EXISTS: 2,  # FILE_ALREADY_EXISTS
    Problem.NOT_POSSIBLE: 3,  # CONDITIONS_OF_USE_NOT_SATISFIED
    Problem.NO_MEMORY: 4,  # NOT_ENOUGH_MEMORY_SPACE
    Problem.NAME_EXISTS: 5,  # DF_NAME_ALREADY_EXISTS
}


def _thrown(vm: JavaCard, problem: Problem) -> Exception:
    if problem in _REASONS:
        return ADMIN_EXCEPTION.error(_REASONS[problem])
    return uicc_exception(vm, problem)


_FACE = Binder(ADMIN_VIEW, lambda vm, this: context_of(this), _thrown)


def _content(vm: JavaCard, handler: JavaObject | None) -> bytes:
    state = vm.accessible(handler).state
    try:
        objects = activation_of(vm).handler(state) if isinstance(state, Handler) else state
    except ToolkitError as error:
        raise TOOLKIT_EXCEPTION.error(error.reason) from None
    if not isinstance(objects, TlvList):
        raise FileRefusal(Problem.WRONG_DATA, "the handler is not one of the system's")
    return bytes(objects.data)


@_FACE.method(12, "void deleteFile(short)", writes=True)
def delete_file(vm: JavaCard, view: View, fid: int) -> None:
    administration.delete(view, fid & 0xFFFF)


@_FACE.method(13, "void createFile(ViewHandler)", writes=True)
def create_file(vm: JavaCard, view: View, handler: JavaObject | None) -> None:
    administration.create(view, _content(vm, handler))


@_FACE.method(14, "void resizeFile(ViewHandler)", writes=True)
def resize_file(vm: JavaCard, view: View, handler: JavaObject | None) -> None:
    administration.resize(view, _content(vm, handler))
