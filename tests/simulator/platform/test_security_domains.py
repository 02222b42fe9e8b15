import pytest

from support.management import ISSUER, PROVIDER, H, package
from uicctest.codec.gp import commands
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.registry import Entry, Subset
from uicctest.codec.tlv import parse_ber
from uicctest.errors import CardFault
from uicctest.terminal.management.key_sets import KeySet

NEW, NEW_TAR = H("F0534400 01"), H("5D0001")
AS_NEW = {"to": NEW_TAR, "spi": H("0201"), "key_set": "des"}


def extradition(aid, domain):
    return Install(Purpose.EXTRADITION, application=aid, domain=domain).command


def listed(response):
    return [entry.aid for entry in Entry.parse_all(response.data)]


def test_a_provider_sees_and_locks_only_its_own(card, tenant):
    (aid,) = tenant.applet_aids
    card.install(tenant)
    everything, lock = commands.get_status(0x40), commands.set_lock(aid, locked=True)
    assert listed(card.ask(everything, to="provider")) == [PROVIDER]
    assert card.run(lock, to="provider").sw == 0x6982
    assert card.sw(commands.get_status(0x80), to="provider") == 0x6982
    assert card.sw(extradition(aid, PROVIDER)) == 0x9000
    assert listed(card.ask(everything, to="provider")) == [PROVIDER, aid]
    assert card.run(lock, to="provider").sw == 0x9000
    assert card.sw(commands.delete(aid), to="provider") == 0x6982
    assert card.sw(commands.delete(PROVIDER)) == 0x6985


def test_an_instance_belongs_to_the_domain_of_its_load_file(card):
    tenant = package("tenant")
    assert card.load(tenant, domain=PROVIDER) == 0x9000
    card.install(tenant)
    assert card.entry(tenant.applet_aids[0]).domain == PROVIDER


def test_a_new_domain_uses_its_parents_keys_until_it_has_its_own(card):
    assert card.install_domain(NEW, NEW_TAR.hex()) == 0x9000
    assert card.entry(NEW).state == 0x07
    assert card.sw(extradition(PROVIDER, NEW)) == 0x6985
    dek = Key.of("3des", card.bench.profile.key_sets["des"].dek)
    assert card.sw(KeySet.random(1, "3des", 16).request(dek).command, **AS_NEW) == 0x9000
    assert card.entry(NEW).state == 0x0F
    with pytest.raises(CardFault, match="refused the packet"):
        card.run(commands.get_data(0xE0), **AS_NEW)
    assert card.sw(extradition(PROVIDER, NEW)) == 0x9000
    assert card.sw(extradition(NEW, PROVIDER)) == 0x6985
    assert card.sw(extradition(PROVIDER, ISSUER), commands.delete(NEW)) == 0x9000


def test_a_domain_takes_no_packet_without_a_checksum(card):
    assert card.install_domain(NEW, NEW_TAR.hex(), msl="020100") == 0x6A80
    assert card.install_domain(NEW, NEW_TAR.hex(), privileges="00") == 0x6A80
    card.install_domain(NEW, NEW_TAR.hex())
    for target in ("ram", NEW_TAR):
        with pytest.raises(CardFault, match="PoR status 0A"):
            card.run(commands.get_data(0xE0), to=target, spi=H("0001"), key_set="des")


def test_a_domain_is_locked_with_its_applications(card, tenant):
    (aid,) = tenant.applet_aids
    card.install(tenant)
    card.sw(extradition(aid, PROVIDER))
    assert card.run("80F06080 08" + PROVIDER.hex()).sw == 0x9000
    assert (card.entry(PROVIDER).is_locked, card.entry(aid).is_locked) == (True, True)
    assert card.run("80F06000 08" + PROVIDER.hex()).sw == 0x9000
    assert (card.entry(PROVIDER).state, card.entry(aid).state) == (0x0F, 0x07)


def test_a_locked_card_serves_no_applet_and_changes_no_content(card, tenant):
    (aid,) = tenant.applet_aids
    card.install(tenant)
    assert card.run("80F0807F00", to="provider").sw == 0x6982
    assert card.run("80F0807F00").sw == 0x9000
    assert card.entry(ISSUER, Subset.ISSUER_DOMAIN).state == 0x7F
    assert (card.select(aid).sw, card.sw(commands.delete(aid))) == (0x6A82, 0x6A81)
    assert card.run("80F0800700").sw == 0x6985
    assert card.run("80F0800F00").sw == 0x9000
    assert card.select(aid).sw == 0x9000


def test_get_status_comes_in_pages_of_whole_entries(card, tenant):
    aids = [tenant.aid + bytes((n,)) for n in range(9)]
    for aid in aids:
        card.install(tenant, aid=aid)
    following = commands.get_status(0x40, tenant.aid, following=True)
    first, second = card.ask(commands.get_status(0x40, tenant.aid)), card.ask(following)
    assert (first.sw, second.sw) == (0x6310, 0x9000)
    assert listed(first) + listed(second) == aids
    assert card.sw(following) == 0x6985
    assert [entry.aid for entry in card.manager.entries(Subset.APPLICATIONS, tenant.aid)] == aids


@pytest.mark.parametrize(
    ("command", "answer"),
    [
        ("80F28002 07 4F00 5C034F9F70", "E30E 4F08A000000151000000 9F70010F 9000"),
        ("80F24000 02 4F00", "08F075696363534401 0F 80 9000"),
        ("80F21000 08 4F06A00000015153", "07A0000001515350 01 00 01 08A000000151535041 9000"),
        ("80F22000 09 4F07A0000000620001", "07A0000000620001 01 00 9000"),  # java.lang, in ROM
        ("80F24002 03 4F01EE", "6A88"),
        ("80F24002 02 5C00", "6A80"),
        ("80F24102 02 4F00", "6A86"),
        ("84F24002 02 4F00", "6E00"),
        ("80E61200 01 00", "6A86"),
        ("80E60200 0B 05F000000001 000000 01AA", "6A80"),  # a token
        ("80500000 01 00", "6D00"),
    ],
)
def test_answers(card, command, answer):
    assert bytes(card.ask(command)) == H(answer)


def test_get_data(card):
    keys = card.run("80CA00E000", to="provider")
    for_packets = "C00401018010 C00402018010 C00403018010"
    assert bytes(keys) == H(f"E01E {for_packets} C00401408510 C00402408810 9000")
    assert card.run("00CA00E000", to="provider").data == keys.data[2:]
    (card_data,) = parse_ber(card.run("80CA006600").data)
    (recognition,) = parse_ber(card_data.value)
    assert [item.tag for item in parse_ber(recognition.value)] == [0x06, 0x60, 0x63, 0x64]
    (resources,) = parse_ber(card.run("80CAFF2100").data)
    assert [item.tag for item in parse_ber(resources.value)] == [0x81, 0x82, 0x83]
    assert card.run("80CA004200").sw == 0x6A88


def test_store_data_reaches_the_domain_being_personalized(card):
    first, last = commands.store_data(H("4204 11223344"), 4)
    assert card.sw(Install(Purpose.PERSONALIZATION, application=PROVIDER).command) == 0x9000
    assert (card.run(first).sw, card.run(last).sw) == (0x9000, 0x9000)
    assert card.run("80CA004200", to="provider").data == H("4204 11223344")
    assert card.run("80CA004200").sw == 0x6A88
    assert card.run(last).sw == 0x6A86
    assert card.run(*commands.store_data(H("4201AA E000"))).sw == 0x6A80
    assert card.run("80CA004200").sw == 0x6A88


def test_at_the_terminal_interface_a_domain_only_gives_data(card):
    assert card.select(ISSUER).data == H("6F10 8408A000000151000000 A504 9F6501FF")
    assert card.apdu("80CA006600").data[0] == 0x66
    assert card.apdu("80E40000 0A 4F08" + PROVIDER.hex()).sw == 0x6982
