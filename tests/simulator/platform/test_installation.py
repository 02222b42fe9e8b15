from dataclasses import replace

import pytest

from support.management import H, package
from uicctest.codec.gp import commands, dap
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.keys import KID, Key, KeyData, PutKey
from uicctest.codec.gp.parameters import (
    FileAccess,
    InstallParameters,
    MenuEntry,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.gp.registry import MenuState
from uicctest.codec.tlv import tlv

MENU = ToolkitParameters(text_length=16, menu=(MenuEntry(1, 1),), tars=(H("123456"),))
ADF1 = H("A0000000090005FFFFFFFF89E0000002")
SECOND = H("F048656C6C6F02")


def uicc(*access, **changes):
    return InstallParameters(uicc=UiccParameters(replace(MENU, **changes), access))


def test_an_applet_is_selectable_only_once_it_is_made_so(card, hello):
    (aid,) = hello.applet_aids
    make_selectable = Install(Purpose.MAKE_SELECTABLE, application=aid, privileges=b"\0").command
    assert card.install(hello, uicc(), p1=0x04) == 0x9000
    assert (card.entry(aid).state, card.select(aid).sw, card.system_commands) == (3, 0x6A82, [])
    assert card.sw(make_selectable) == 0x9000
    assert [command.name for command in card.system_commands] == ["SET UP MENU"]
    assert card.entry(aid).menu == (MenuState(1, 1, True),)
    assert card.sw(make_selectable) == 0x6985
    assert (card.entry(aid).state, card.select(aid).sw) == (7, 0x9000)


@pytest.mark.parametrize(
    "parameters",
    [
        "",
        uicc(timers=9),
        uicc(channels=8),
        uicc(services=9),
        uicc(menu=(MenuEntry(1, 128),)),
        uicc(menu=()),  # the applet's install method throws
        uicc(msl=H("0202")),
        uicc(tars=(H("000000"),)),
        uicc(tars=(H("B00000"),)),
        uicc(tars=(H("123456"), H("123456"))),
        uicc(FileAccess(domain=H("01"))),
        uicc(FileAccess(domain=H("02FF"))),
        uicc(FileAccess(ADF1[:7])),
        replace(uicc(), sim=SimParameters(toolkit=MENU)),
        InstallParameters(sim=SimParameters(H("02000004"), MENU)),
    ],
)
def test_a_refused_installation_leaves_nothing(card, hello, parameters):
    before = card.snapshot()
    assert card.install(hello, parameters) == 0x6A80
    assert card.system_commands == []
    assert card.snapshot() == before
    assert card.install(hello, uicc(FileAccess(), FileAccess(ADF1))) == 0x9000


def test_an_install_method_that_fails_after_registering_leaves_nothing(card, tenant):
    before = card.snapshot()
    assert card.install(tenant, "C902 FFFF") != 0x9000
    assert card.snapshot() == before
    assert card.install(tenant) == 0x9000


def test_the_quota_limits_what_an_applet_allocates(card, tenant):
    assert card.install(tenant, "C902 0400 EF04 C8020100") == 0x6A84
    assert card.install(tenant, "C902 0400 EF04 C8020800") == 0x9000


def test_unknown_and_taken_aids(card, tenant):
    assert card.install(package("hello")) == 0x6A88
    wrong_class = Install(Purpose.INSTALL, tenant.aid, SECOND, SECOND, b"", b"\0", b"", H("C900"))
    assert card.sw(wrong_class.command) == 0x6A88
    assert card.install(tenant) == 0x9000
    assert {card.install(tenant, aid=aid) for aid in (None, tenant.aid, ADF1)} == {0x6985}
    assert card.install(tenant, aid=H("F0010203")) == 0x6A80


@pytest.mark.parametrize("privileges", ["80", "004000", "0000", "200000"])
def test_privileges_that_an_applet_cannot_have(card, tenant, privileges):
    assert card.install(tenant, privileges=privileges) == 0x6A80


def test_the_aid_gives_the_tar_only_if_the_parameters_name_none(card, hello):
    first, second, third = (H(f"F048656C6C6F{n:012X}ABCDEF01") for n in range(3))
    anywhere = (MenuEntry(),)
    assert card.install(hello, uicc(menu=anywhere), first) == 0x9000
    assert card.install(hello, uicc(menu=anywhere, tars=()), second) == 0x9000
    assert card.install(hello, uicc(menu=anywhere, tars=()), third) == 0x6A80
    card.manager.delete(second)
    assert card.install(hello, uicc(menu=anywhere, tars=()), third) == 0x9000


@pytest.mark.parametrize("algorithm", ["3des", "aes"])
@pytest.mark.parametrize("sign", [dap.with_toolkit_dap, dap.with_access_daps])
def test_parameter_daps_are_verified_with_key_2_of_version_11(card, hello, algorithm, sign):
    key = Key.of(algorithm, bytes(range(16)), 4)
    plain = UiccParameters(MENU, (FileAccess(),), toolkit_extension=H("AA"))
    signed = InstallParameters(uicc=sign(plain, key, hello.applet_aids[0]))
    assert card.install(hello, signed) == 0x6A88
    dek = Key.of("aes", card.bench.profile.key_sets["aes"].dek)
    card.manager.put_key(PutKey(0x11, (KeyData.wrapping(key, dek),), KID), "aes")
    assert card.install(hello, signed, SECOND) == 0x6982
    assert card.install(hello, signed) == 0x9000


def test_deleting_gives_everything_back(card):
    before, hello = card.snapshot(), package("hello")
    card.manager.load(hello)
    card.install(hello, uicc())
    assert card.sw(commands.delete(hello.aid)) == 0x6985
    assert card.sw(commands.delete(hello.aid, related=True)) == 0x9000
    assert [command.name for command in card.system_commands] == ["SET UP MENU"]
    assert card.snapshot() == before
    assert card.sw(commands.delete(hello.aid)) == 0x6A88


def test_an_applet_in_use_cannot_be_deleted(card, hello):
    (aid,) = hello.applet_aids
    card.install(hello, uicc())
    card.terminal.send_envelope(tlv(0xD3, H("82020181 900101")))
    assert card.terminal.fetch().name == "DISPLAY TEXT"
    assert card.sw(commands.delete(hello.aid, related=True), spi=H("1601")) == 0x6985
    card.select(aid)
    assert card.sw(commands.delete(aid)) == 0x6985
    card.bench.link.reset()
    assert card.sw(commands.delete(aid)) == 0x9000


def test_a_locked_applet_leaves_the_menu_but_keeps_its_entries(card, hello):
    (aid,) = hello.applet_aids
    card.install(hello, uicc())
    assert card.run(commands.set_lock(aid, locked=False)).sw == 0x6985
    assert card.run(commands.set_lock(aid, locked=True)).sw == 0x9000
    assert b"Greet" not in bytes(*card.system_commands)
    assert (card.entry(aid).state, card.entry(aid).menu) == (0x87, (MenuState(1, 1, True),))
    assert card.select(aid).sw == 0x6A82
    assert card.run(commands.set_lock(aid, locked=False)).sw == 0x9000
    assert b"Greet" in bytes(*card.system_commands)
    assert card.select(aid).sw == 0x9000


def test_selection_by_a_partial_aid_goes_through_the_matches(card, tenant):
    aids = [tenant.aid + bytes((n,)) for n in (1, 2, 3)]
    for aid in aids:
        card.install(tenant, aid=aid)
    card.manager.set_locked(aids[1], True)
    found = []
    for p2 in (0x00, 0x02):
        assert card.select(tenant.aid, p2).sw == 0x9000
        found.append(card.apdu("00 01 00 00 00").data)
    assert found == [aids[0], aids[2]]
    assert card.select(tenant.aid, 0x02).sw == 0x6A82
