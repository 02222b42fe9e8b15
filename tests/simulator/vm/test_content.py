"""Loading, linking, installing and deleting (JCVM 4.5, JCRE chapter 11)."""

import random
from contextlib import suppress

import pytest

from support import javacard as jc
from support.javacard import CLIENT, CLIENT_PACKAGE, LIBRARY, SERVER, SERVER_PACKAGE, ask
from uicctest.simulator.api.catalogue import new_java_card
from uicctest.simulator.errors import Refusal
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.errors import Unsupported


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (
            {"imports": ["0001 05 A000000099"]},
            "imports package A000000099 1.0, which the card lacks",
        ),
        ({"imports": ["0001 07 A0000000620209"]}, "imports javacardx.apdu 1.0, which the card"),
        (
            {"imports": ["0701 07 A0000000620101"]},
            "javacard.framework 1.7, but the card has version 1.6",
        ),
        (
            {"imports": ["0002 07 A0000000620101"]},
            "javacard.framework 2.0, but the card has version 1.6",
        ),
        ({"imports": ["0301 06 F0766D746501"]}, "F0766D746501 1.3, but the card has version 1.2"),
        ({"imports": ["0001 06 F0766D746501"], "constants": ["01816300"]}, "with token 99"),
        ({"constants": ["01806300"]}, "uses class 99 of java.lang"),
        ({"constants": ["01850000"]}, "an import with token 5"),
        ({"constants": ["02000009"]}, "names member 9"),
        ({"constants": ["05000006"]}, "a static field beyond"),
        ({"constants": ["06001000"]}, "the Method component is cut short"),
    ],
)
def test_what_cannot_be_linked_is_refused_and_logged(caplog, options, reason):
    vm = jc.loaded_card()
    with pytest.raises(Refusal, match="6A 80"):
        vm.load(jc.assemble("7A", **options))
    assert reason in caplog.text
    assert len(vm.packages) == 3


def test_an_unknown_api_token_matters_only_when_it_is_called():
    assert jc.run("04 78", constants=["06800063"]) == 1
    with pytest.raises(Unsupported, match=r"token 99 of java\.lang\.Object"):
        jc.run("8D 0007", constants=["06800063"])


def test_an_aid_is_used_once():
    vm = jc.card_with(CLIENT)
    with pytest.raises(Refusal, match="69 85"):
        vm.load(jc.cap("vm_library").load_file())
    for aid in (SERVER, LIBRARY):
        with pytest.raises(Refusal, match="69 85"):
            vm.install(CLIENT_PACKAGE, CLIENT, aid)


def test_packages_run_under_other_aids():
    aids = {LIBRARY: b"a library", CLIENT_PACKAGE: b"other", jc.LANGUAGE: b"other applet"}
    vm = new_java_card()
    for name in ("vm_library", "vm_client"):
        vm.load(jc.cap(name).with_aids(aids).load_file())
    vm.install(b"other", b"other applet", b"instance")
    vm.select(0, b"instance", None)
    assert ask(vm, 7, 2) == 1005


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"parameters": b"\1"}, "6A 80.*did not register"),
        ({"parameters": b"\2"}, "6A 80.*SystemException with reason 0004"),
        ({"parameters": b"\3"}, "69 84"),
        ({"parameters": bytes(117)}, "at most 127 bytes"),
        ({"persistent_quota": 20}, "6A 84"),
        ({"transient_quota": 0}, "6A 84"),
    ],
)
def test_a_failed_installation_leaves_nothing(options, reason):
    vm = jc.loaded_card()
    free = vm.free_persistent, vm.free_transient
    with pytest.raises(Refusal, match=reason):
        vm.install(CLIENT_PACKAGE, CLIENT, CLIENT, **options)
    assert (vm.applets, vm.free_persistent, vm.free_transient) == ({}, *free)
    vm.unload(CLIENT_PACKAGE)


def test_what_is_in_use_cannot_be_deleted():
    vm = jc.card_with(CLIENT)
    ask(vm, 13)
    for attempt, reason in [
        (lambda: vm.delete(jc.LANGUAGE), "its package is active"),
        (lambda: vm.delete(SERVER), "referenced from outside"),
        (lambda: vm.unload(SERVER_PACKAGE, with_applets=True), "referenced from outside"),
        (lambda: vm.unload(SERVER_PACKAGE), "still has applet"),
        (lambda: vm.unload(LIBRARY), "imports"),
    ]:
        with pytest.raises(Refusal, match=f"69 85.*{reason}"):
            attempt()
    assert ask(vm, 1) == 0x0C0A
    ask(vm, 13, 1)
    vm.delete(SERVER)
    assert ask(vm, 1) == jc.NULL


def test_deleting_everything_frees_all_memory():
    vm = jc.card_with(SERVER)
    ask(vm, 4)  # a static reference, which uninstall() clears
    vm.reset()
    for aid in (SERVER_PACKAGE, CLIENT_PACKAGE, LIBRARY):
        vm.unload(aid, with_applets=True)
    assert (vm.packages, vm.applets) == ({}, {})
    assert vm.free_persistent == limits.PERSISTENT_BYTES
    assert vm.free_transient == limits.TRANSIENT_BYTES


def test_a_load_file_that_is_cut_anywhere_is_refused():
    block = jc.cap("vm_library").load_file()
    vm = new_java_card()
    for length in range(len(block)):
        with pytest.raises(Refusal, match="6A 80"):
            vm.load(block[:length])


@pytest.mark.parametrize("seed", range(4))
def test_a_corrupt_load_file_ends_in_a_status_word_or_a_named_method(monkeypatch, seed):
    monkeypatch.setattr(limits, "BYTECODES", 3000)
    chance = random.Random(seed)
    blocks = [jc.cap(name).load_file() for name in ("vm_library", "vm_server", "vm_client")]
    ran = 0
    for _ in range(40):
        corrupt = [bytearray(block) for block in blocks]
        for block in chance.choices(corrupt, map(len, blocks), k=3):
            block[chance.randrange(len(block))] = chance.randrange(256)
        vm = new_java_card()
        with suppress(Refusal, Unsupported):
            for block in corrupt:
                vm.load(block)
            for aid in (SERVER, jc.LANGUAGE, CLIENT):
                vm.install(aid[:-1], aid, aid)
                vm.select(0, aid, None)
                for question in range(1, 18):
                    ask(vm, question, question % 2)
            ran += 1
        vm.reset()
        assert vm.load(jc.assemble("7A")).aid in vm.packages
    assert 0 < ran < 40
