"""GPSystem and GPRegistryEntry: life cycle states and privileges (GlobalPlatform 5.3, 9.6)."""

from __future__ import annotations

from uicctest.codec.gp.registry import LOCKED, CardState, Privilege, State
from uicctest.simulator.platform.applet_api import GP_SYSTEM, REGISTRY_ENTRY
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.platform.registry import Application
from uicctest.simulator.vm.binding import do_nothing
from uicctest.simulator.vm.errors import Unsupported
from uicctest.simulator.vm.framework import AID, SYSTEM_EXCEPTION, SystemReason
from uicctest.simulator.vm.heap import ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard

_PRIVILEGE_BYTES = 3

GP_SYSTEM.static(0, "void <init>()")(do_nothing)


def caller(vm: JavaCard) -> Application:
    """Return the registry's entry for the applet that is running."""
    applications = vm.service(Platform).registry.applications
    if vm.applet is None or vm.applet.aid not in applications:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_USE, "no registered applet is running")
    return applications[vm.applet.aid]


@GP_SYSTEM.static(1, "byte getCardContentState()")
def get_own_state(vm: JavaCard) -> int:
    return caller(vm).life_cycle_state


@GP_SYSTEM.static(2, "byte getCardState()")
def get_card_state(vm: JavaCard) -> int:
    return vm.service(Platform).registry.card_state


@GP_SYSTEM.static(5, "boolean lockCard()")
def lock_card(vm: JavaCard) -> bool:
    is_secured = vm.service(Platform).registry.card_state == CardState.SECURED
    return is_secured and _set_card_state(vm, CardState.CARD_LOCKED, Privilege.CARD_LOCK)


@GP_SYSTEM.static(6, "boolean terminateCard()")
def terminate_card(vm: JavaCard) -> bool:
    return _set_card_state(vm, CardState.TERMINATED, Privilege.CARD_TERMINATE)


def _set_card_state(vm: JavaCard, state: CardState, needed: Privilege) -> bool:
    if needed not in caller(vm).privileges:
        return False
    platform = vm.service(Platform)
    platform.registry.card_state = state
    platform.announce_states()
    return True


@GP_SYSTEM.static(7, "boolean setATRHistBytes(byte[], short, byte)")
def set_historical_bytes(vm: JavaCard, *arguments: object) -> bool:
    if Privilege.CARD_RESET in caller(vm).privileges:
        raise Unsupported("a change of the ATR by org.globalplatform.GPSystem.setATRHistBytes")
    return False


@GP_SYSTEM.static(8, "boolean setCardContentState(byte)")
def set_own_state(vm: JavaCard, state: int) -> bool:
    return _set_state(vm, caller(vm), state & 0xFF)


def _set_state(vm: JavaCard, target: Application, state: int) -> bool:
    """An applet may lock itself, or take a state of its own: one with the three lowest bits set."""
    platform, asking = vm.service(Platform), caller(vm)
    locks = bool(state & LOCKED)
    if target is asking and not locks:
        if not target.is_selectable or state & State.SELECTABLE != State.SELECTABLE:
            return False
        target.state = state
        return True
    may_lock = target is asking or Privilege.GLOBAL_LOCK in asking.privileges
    if not may_lock or target is platform.issuer or target.is_locked == locks:
        return False
    target.is_locked = locks
    platform.announce_states()
    return True


@GP_SYSTEM.static(9, "GPRegistryEntry getRegistryEntry(AID)")
def get_entry(vm: JavaCard, aid: JavaObject | None) -> JavaObject | None:
    asking, applications = caller(vm), vm.service(Platform).registry.applications
    found = applications.get(vm.accessible(aid).state) if aid else asking
    if found is None or not (found is asking or Privilege.GLOBAL_REGISTRY in asking.privileges):
        return None
    return entry_point(REGISTRY_ENTRY, found, temporary=False)


def _entry(vm: JavaCard, this: JavaObject) -> Application:
    entry: Application = this.state
    if vm.service(Platform).registry.applications.get(entry.aid) is not entry:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_USE, "the application has been deleted")
    return entry


@REGISTRY_ENTRY.method(1, "AID getAID()")
def get_aid(vm: JavaCard, this: JavaObject) -> JavaObject:
    aid = _entry(vm, this).aid
    if aid in vm.applets:
        return vm.applets[aid].aid_object
    return entry_point(AID, aid, temporary=False)


@REGISTRY_ENTRY.method(2, "short getPrivileges(byte[], short)")
def get_privileges(vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int) -> int:
    return vm.write(array, offset, _entry(vm, this).privileges.to_bytes(_PRIVILEGE_BYTES))


@REGISTRY_ENTRY.method(3, "byte getState()")
def get_state(vm: JavaCard, this: JavaObject) -> int:
    entry = _entry(vm, this)
    return entry.life_cycle_state if entry.parent else get_card_state(vm)


@REGISTRY_ENTRY.method(4, "boolean isAssociated(AID)")
def is_associated(vm: JavaCard, this: JavaObject, aid: JavaObject | None) -> bool:
    entry = _entry(vm, this)
    return aid is not None and vm.accessible(aid).state == (entry.parent or entry).aid


@REGISTRY_ENTRY.method(5, "boolean isPrivileged(byte)")
def is_privileged(vm: JavaCard, this: JavaObject, number: int) -> bool:
    """Privileges are numbered from the highest bit of their first byte (table 6-1)."""
    bits = f"{_entry(vm, this).privileges:0{8 * _PRIVILEGE_BYTES}b}"
    return 0 <= number < len(bits) and bits[number] == "1"


@REGISTRY_ENTRY.method(7, "boolean setState(byte)")
def set_state(vm: JavaCard, this: JavaObject, state: int) -> bool:
    return _set_state(vm, _entry(vm, this), state & 0xFF)
