"""Which parameter has made a card refuse a package or an applet. Its status word does not say."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.codec.cap import Cap
from uicctest.codec.cap.crash import Crash, Thrown
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.parameters import (
    FULL_ACCESS,
    NO_ACCESS,
    NO_LIMIT,
    InstallParameters,
    ToolkitParameters,
    tar_in,
)
from uicctest.codec.gp.registry import Entry
from uicctest.codec.package_names import package_name
from uicctest.codec.status import Sw
from uicctest.config.profile import Profile
from uicctest.errors import CommandRefused
from uicctest.lab.registry_calls import MENU, TIMER, TOOLKIT_APIS, registry_calls

# TS 102 226 8.2.1.3.2.1 and 8.2.1.3.2.2.1.
_MOST = {"timers": 8, "channels": 7, "services": 8}
_LAST_OWN_ITEM = 0x7F
_ACCESS_DOMAINS = ((FULL_ACCESS, 1), (NO_ACCESS, 1), (b"\x02", 4))
_NO_TIMER_AVAILABLE, _ALLOWED_LENGTH_EXCEEDED, _REGISTRY_ERROR = 11, 10, 5  # of ToolkitException
_FRAMEWORK = bytes.fromhex("A0000000620101")  # javacard.framework


@frozen
class CardContent:
    issuer: list[Entry]
    applications: list[Entry]
    packages: list[Entry]


def load_suspects(
    refusal: CommandRefused, cap: Cap, domain: bytes, content: CardContent, free: int | None
) -> Iterator[str]:
    if domain and domain not in (e.aid for e in (*content.issuer, *content.applications)):
        yield f"--domain: the card has no security domain {domain.hex().upper()}."
        return
    if refusal.sw == Sw.NOT_ENOUGH_MEMORY and free is not None:
        yield f"the size: the load file has {len(cap.load_file())} bytes, and {free} are free."
        return
    listed = {entry.aid: entry.version for entry in content.packages}
    for imported in cap.imports:
        name = package_name(imported.aid) or imported.aid.hex().upper()
        major, minor = imported.version
        if imported.aid not in listed:
            # A card need not list the packages of its API.
            if _FRAMEWORK in listed or not package_name(imported.aid):
                yield f"an import: the card does not list {name}."
        elif (has := listed[imported.aid] or b"")[1:] and (has[0] != major or has[1] < minor):
            yield (
                f"an import: it needs {name} {major}.{minor}, and the card has "
                f"{has[0]}.{has[1]}. Build against the card's export files."
            )


def install_suspects(
    sw: int,
    instance: bytes,
    parameters: InstallParameters,
    privileges: bytes,
    cap: Cap | None,
    content: CardContent,
    profile: Profile,
) -> list[str]:
    """Return what is surely wrong or, if nothing is, what an applet's install method may lack."""
    toolkit = parameters.toolkit
    found = [*_api(parameters, cap), *_access(parameters, profile)]
    if toolkit:
        found += [*_limits(toolkit), *_menu(toolkit, content)]
        found += _tars(toolkit, instance, content, profile)
    if sw == Sw.NOT_ENOUGH_MEMORY:
        return [*_quotas(parameters), *found] or ["the memory: `uicctest list` says what is free."]
    if any(privileges):
        found.append(f"--privileges: the card may not grant {privileges.hex().upper()}.")
    return found or [*_quotas(parameters), *_wants_of_the_applet(parameters, registry_calls(cap))]


def imports_toolkit(cap: Cap) -> bool:
    """A library of its own may do so for it, so any import beyond the standard ones counts."""
    names = [package_name(imported.aid) or "" for imported in cap.imports]
    return not all(name.startswith(("java", "org.globalplatform")) for name in names)


def _api(parameters: InstallParameters, cap: Cap | None) -> Iterator[str]:
    given = "sim" if parameters.sim else "uicc" if parameters.uicc else "none"
    imports = [imported.aid for imported in cap.imports] if cap else []
    needed = [name for name, aid in TOOLKIT_APIS.items() if aid in imports]
    if needed and given not in needed:
        yield f"--api: it is {given}, but the package imports {needed[0]}.toolkit."
    elif cap and not imports_toolkit(cap) and given != "none":
        yield "--api: the package imports no toolkit API. Try --api none."


def _limits(toolkit: ToolkitParameters) -> Iterator[str]:
    for name, most in _MOST.items():
        if (count := getattr(toolkit, name)) > most:
            yield f"--{name}: {count} is more than the {most} that TS 102 226 8.2.1.3.2 allows."
    if not toolkit.priority:
        yield "--priority: it is 1 to 255."
    if toolkit.msl and toolkit.minimum_spi1 is None:
        yield "--msl: it is 01 and then the lowest SPI1, such as 0112."


def _menu(toolkit: ToolkitParameters, content: CardContent) -> Iterator[str]:
    owners = {item.identifier: e.aid for e in content.applications for item in e.menu or ()}
    identifiers = [entry.identifier for entry in toolkit.menu if entry.identifier]
    for identifier in dict.fromkeys(identifiers):
        if identifier > _LAST_OWN_ITEM:
            yield f"--menu: the identifier {identifier} is above 127; those are the card's to give."
        elif identifier in owners:
            yield f"--menu: {owners[identifier].hex().upper()} has the identifier {identifier}."
        elif identifiers.count(identifier) > 1:
            yield f"--menu: the identifier {identifier} is there twice."


def _tars(
    toolkit: ToolkitParameters, instance: bytes, content: CardContent, profile: Profile
) -> Iterator[str]:
    owners = {tar_in(e.aid): f"the AID {e.aid.hex().upper()}" for e in content.applications}
    for name, target in profile.targets.items():
        owners |= dict.fromkeys((target.tar, target.expanded_tar), f"the target {name}")
    tars = toolkit.tars or tuple(filter(None, [tar_in(instance)]))
    source = "" if toolkit.tars else ", which is taken from the applet's AID,"
    for tar in dict.fromkeys(tars):
        if tar in owners:
            yield f"--tar: {tar.hex().upper()}{source} is that of {owners[tar]}."
        elif tars.count(tar) > 1:
            yield f"--tar: {tar.hex().upper()} is there twice."


def _access(parameters: InstallParameters, profile: Profile) -> Iterator[str]:
    if parameters.sim and parameters.sim.access_domain not in (FULL_ACCESS, NO_ACCESS):
        yield "--access: for sim.access, a card need only know full and none."
    if uicc := parameters.uicc:
        for option, entries in (("--access", uicc.access), ("--admin-access", uicc.admin_access)):
            for entry in entries:
                if entry.adf and entry.adf not in profile.aids.values():
                    yield f"{option}: is {entry.adf.hex().upper()} the whole AID of an ADF?"
                elif (entry.domain[:1], len(entry.domain)) not in _ACCESS_DOMAINS:
                    yield f"{option}: an access domain is 00, FF, or 02 and three bytes."


def _quotas(parameters: InstallParameters) -> Iterator[str]:
    quotas = {"non-volatile": parameters.non_volatile_quota, "volatile": parameters.volatile_quota}
    for name, size in quotas.items():
        if size not in (None, NO_LIMIT):
            yield f"--{name}-quota: the applet may need more than {size} bytes."


def of_crash(crash: Crash, parameters: InstallParameters) -> list[str]:
    """A simulator in this process tells where the install method stopped."""
    toolkit, cause = parameters.toolkit, crash.cause
    if not (toolkit and isinstance(cause, Thrown) and cause.name.endswith(".ToolkitException")):
        return []
    if TIMER in crash.api_method and cause.reason == _NO_TIMER_AVAILABLE:
        return [f"--timers: the applet allocates more than {toolkit.timers}."]
    if MENU in crash.api_method and toolkit.menu and cause.reason == _ALLOWED_LENGTH_EXCEEDED:
        return [f"--text-length: a menu text is longer than {toolkit.text_length} bytes."]
    if MENU in crash.api_method and (not toolkit.menu or cause.reason == _REGISTRY_ERROR):
        return [f"--menu: the applet makes more menu entries than {len(toolkit.menu)}."]
    return []


def _wants_of_the_applet(parameters: InstallParameters, calls: set[str] | None) -> Iterator[str]:
    """An install method that throws is the commonest cause. The likeliest comes first."""
    if toolkit := parameters.toolkit:
        if calls and MENU in calls and not toolkit.menu:
            yield f"--menu: the package calls {MENU}, and the applet was given no entry."
            return
        if calls and TIMER in calls and not toolkit.timers:
            yield f"--timers: the package calls {TIMER}, and the applet was given no timer."
        if calls is None or MENU in calls:
            if toolkit.menu:
                yield f"--text-length: a menu text may be longer than {toolkit.text_length} bytes."
            yield f"--menu: the applet may make more menu entries than {len(toolkit.menu)}."
        if calls is None or (TIMER in calls and toolkit.timers):
            yield f"--timers: the applet may allocate more than {toolkit.timers}."
        if toolkit.tars:
            yield "--tar: another applet may have it. A card does not list its TARs."
    yield f"--data: its install method may want other than {len(parameters.applet_data)} bytes."
