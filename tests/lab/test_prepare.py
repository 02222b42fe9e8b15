import re

import pytest

from support.gsm_card import GsmOnlyCard
from support.lab import PULLED, LastingCard, profile_with, uicctest
from support.suites import run_steps
from uicctest.locations import DATA
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import administration


def prepare(card, *options, **settings):
    return uicctest("prepare", *options, card=card, **settings)


def files_of(card):
    """Each file as a command can tell it, whichever way its access rule is coded."""
    files = card.simulated._parts.files
    return {
        (file.adf_aid, file.path.hex().upper()): (
            (file.structure, file.life_cycle, file.control.sfi, file.control.shareable),
            {operation: set(keys) for operation, keys in file.rule(files.mf).items() if keys},
            (file.body.data, file.body.records, file.body.maximum_size),
        )
        for file in files.all_files()
    }


def assert_is_prepared(card):
    made, reference = files_of(card), files_of(LastingCard())
    assert {name: file for name, file in made.items() if reference[name] != file} == {}
    assert uicctest("doctor", card=card).status == 0


def test_a_blank_card_gets_the_files_that_the_simulator_is_born_with():
    card = LastingCard("blank")
    count = -len(files_of(card))
    said = prepare(card)
    count += len(files_of(card))
    assert (said.status, said.err) == (0, "")
    assert f"100% 0:00:00 {count}/{count}" in said.lines[1]
    assert said.lines[-1].startswith(f"{count} of ")
    assert_is_prepared(card)
    card.sent.clear()
    assert prepare(card).out.startswith("0 of ")
    assert card.envelopes == []


def test_a_dry_run_lists_the_files_and_sends_no_packet():
    card = LastingCard("blank")
    before = card.state
    said = prepare(card, "--dry-run", "TS31213")
    assert said.lines == [
        "The way to the files is the target rfm.",
        "Would create DF_TEST (MF/7F4A): a directory",
        "Would create EF_TNU (MF/7F4A/6F02): transparent, 3 bytes",
        "Would create EF_TARU (MF/7F4A/6F03): transparent, 260 bytes",
        "Would create EF_CUAC (MF/7F4A/6F13): cyclic, 2 x 3 bytes",
        "4 of 8 files would be written. The card is unchanged.",
    ]
    assert (said.status, card.envelopes, card.state) == (0, [], before)


def test_the_profile_chooses_the_identifiers_that_ts_103_481_leaves_open(tmp_path):
    card = LastingCard("blank")
    profile = profile_with(tmp_path, '[files]\nDF_TEST = "7F66"\nEF_TARU = "6F77"')
    assert prepare(card, profile=profile).status == 0
    paths = {path for _, path in files_of(card)}
    assert {"3F007F666F77", "3F007FFF7F666F77", "3F007F4A6F03", "3F0003196F03"} < paths
    assert "3F007F5A" not in paths


def test_an_interrupted_preparation_is_finished_by_the_next():
    card = LastingCard("blank")
    said = card.cut_short(lambda: prepare(card), _commands_until_packet(20), as_kill=True)
    assert (said.status, said.err) == (1, f"uicctest prepare: {PULLED}\n")
    assert prepare(card).status == 0
    assert_is_prepared(card)


def _commands_until_packet(number):
    card = LastingCard("blank")
    prepare(card)
    return card.sent.index(card.envelopes[number]) + 1


def test_a_file_that_exists_is_written_only_when_asked():
    card = LastingCard()
    steps = """
        Start Card Session
        Update File    DF_TEST/EF_TARU    01
        Update Record    DF_TEST/EF_CY4R4b    1    01
        Send Compact Script    rfm    SELECT DF_TEST    SELECT EF_LF4R4b    DEACTIVATE FILE
        Send Compact Script    rfm    SELECT DF_TEST    SELECT EF_BER-TLV    80 DB 00 80 03 81 01 AA
        Update Record    DF_TELECOM/EF_SMS    1    03
    """
    assert run_steps(steps, card=card).message == ""
    before = card.state
    said = prepare(card)
    assert said.lines[1:] == [
        "EF_TARU (MF/7F5A/6F03) has another content, which --overwrite mends.",
        "EF_BER-TLV (MF/7F5A/6F09) holds objects, which --overwrite mends.",
        "EF_LF4R4b (MF/7F5A/6FFC) is deactivated, which --overwrite mends.",
        "EF_CY4R4b (MF/7F5A/6FFD) has another content, which --overwrite mends.",
    ]
    assert (said.status, card.state) == (1, before)
    assert prepare(card, "--overwrite").status == 0
    reference = files_of(LastingCard())
    differing = {name[1][-4:] for name, file in files_of(card).items() if reference[name] != file}
    assert differing == {"6F3C"}  # the card's own file


def test_another_file_in_the_way_is_named_and_kept(tmp_path):
    card = LastingCard()
    before = card.state
    profile = profile_with(tmp_path, '[files]\nDF_TESTB = "6F38"\nEF_TARU = "6F02"')
    said = prepare(card, "--overwrite", profile=profile)
    assert (said.status, card.state) == (1, before)
    assert {
        "EF_TARU (MF/7F5A/6F02) is transparent, 3 bytes; the tests need transparent, 120 bytes, "
        "and is left as it is.",
        "EF_TARUB (ADF1/6F38/6F04) has no directory to be in, and is left as it is.",
    } < set(said.lines)


def test_on_a_full_card_each_file_is_named_with_the_cause(tmp_path):
    used = 131072 - LastingCard("blank").simulated._parts.files.free_memory
    variant = tmp_path / "full.toml"
    variant.write_text(f"format = 1\n[card]\nmemory = {used}\n")
    said = prepare(LastingCard("blank", str(variant)))
    assert said.status == 1
    assert {
        "DF_TEST (MF/7F4A): CREATE FILE was refused with 6A 84 (not enough memory). "
        "The card has too little free memory.",
        "EF_TNU (MF/7F4A/6F02) has no directory to be in.",
    } < set(said.lines)
    assert "DF_SIMTEST (MF/0319): CREATE FILE was refused" in said.out


def assert_is_prepared_with_rule_files(card):
    made, reference = files_of(card), files_of(LastingCard())
    own = {name for name in made if name not in reference}
    assert {name: made[name] for name in made.keys() - own if reference[name] != made[name]} == {}
    assert {path[-2:] for _, path in own} == {"AB"}
    assert uicctest("doctor", card=card).status == 0
    return {path for _, path in own}


@pytest.mark.parametrize("others", [(), ("one-sms", "short-responses", "strict-select")])
def test_a_card_that_wants_rules_by_reference_gets_an_ef_arr_in_each_directory(others):
    card = LastingCard("blank", "referenced-rules", *others)
    said = prepare(card)
    assert (said.status, said.err) == (0, "")
    # In ADF1's DF_TEST, EF_TPRU has the identifier of the USIM's EF_ARR, and so hides it.
    in_directories = {"3F007F4A6FAB", "3F007F5A6FAB", "3F0003196FAB", "3F007FFF6FAB"}
    assert in_directories <= assert_is_prepared_with_rule_files(card)


def test_rule_files_are_taken_up_again_after_an_interruption():
    card = LastingCard("blank", "referenced-rules")
    card.cut_short(lambda: prepare(card), 600, as_kill=True)
    assert prepare(card).status == 0
    assert_is_prepared_with_rule_files(card)


def test_a_file_of_the_cards_own_is_not_taken_for_a_rule_file(tmp_path):
    variant = tmp_path / "own.toml"
    variant.write_text(
        'format = 1\n["files/uicc".telecom]\n6FAB = { name = "OWN", linear = ["FF*99"], count = 4 }'
    )
    card = LastingCard("blank", "referenced-rules", str(variant))
    before = files_of(card)
    assert prepare(card, "ts103481").status == 0
    assert {name: files_of(card)[name] for name in before} == before
    assert (None, "3F007F106FAC") in files_of(card)


@pytest.mark.parametrize(("warning", "status"), [(0x6200, 1), (0x6281, 1), (0x63C1, 0)])
def test_only_a_warning_that_means_success_is_accepted(monkeypatch, warning, status):
    create = administration.create

    def create_with_warning(selection, parameters):
        create(selection, parameters)
        if selection.ef is None:
            raise Refusal(warning)

    monkeypatch.setattr(administration, "create", create_with_warning)
    said = prepare(LastingCard("blank"), "ts31213")
    assert said.status == status
    assert ("DF_TEST (MF/7F4A): CREATE FILE was refused with 62" in said.out) == bool(status)


def test_an_ef_sume_in_df_gsm_is_enough():
    card = LastingCard("sume-in-df-gsm")
    del card.simulated._parts.files.mf.children[0x7F10].children[0x6F54]
    assert prepare(card).out.startswith("0 of ")
    assert uicctest("doctor", card=card).status == 0


def test_without_shared_rfm_the_usims_target_makes_all_files(tmp_path):
    text = (DATA / "profiles" / "simulator.toml").read_text()
    (tmp_path / "card.toml").write_text(text.replace("[targets.rfm]", "[targets.other]"))
    card = LastingCard("blank")
    assert prepare(card, profile=tmp_path / "card.toml").err == ""
    assert_is_prepared(card)
    said = uicctest("doctor", card=card, profile=tmp_path / "card.toml")
    assert "; not the cases that need targets.rfm" in said.out


def test_wrong_keys_stop_it_at_the_first_packet(tmp_path):
    card = LastingCard("blank")
    said = prepare(card, profile=profile_with(tmp_path, f'[key_sets.des]\nkid = "{"12" * 16}"'))
    assert "The card did not accept the profile's key set des." in said.err
    assert (said.status, len(card.envelopes)) == (1, 1)


@pytest.mark.parametrize(
    ("campaign", "message"),
    [
        ("ts1", "There is no campaign 'ts1'; known: ts103481, ts31213, gba, ts51013, "),
        ("ts31213", "The files of ts31213 cannot be made: the card has no USIM under the profile"),
    ],
)
def test_a_campaign_that_cannot_be_prepared_is_named(campaign, message):
    said = prepare(GsmOnlyCard(), campaign)
    assert (said.status, message in said.err) == (1, True)


def without_remote_files(folder, adm1="3535353535353535"):
    text = (DATA / "profiles" / "simulator.toml").read_text()
    text = re.sub(r"\[targets\.(adf_)?rfm\]\n(.+\n)+", "", text).replace("3535353535353535", adm1)
    (folder / "card.toml").write_text(text)
    return folder / "card.toml"


@pytest.mark.parametrize("variants", [(), ("referenced-rules", "pin1-enabled")])
def test_without_remote_file_management_the_adm_key_makes_the_files(tmp_path, variants):
    card, profile = LastingCard("blank", *variants), without_remote_files(tmp_path)
    said = prepare(card, profile=profile)
    assert (said.status, card.envelopes) == (0, []), said
    assert said.lines[0] == "The way to the files is the profile's ADM key."
    assert "0 of" in prepare(card, profile=profile).lines[-1]


def test_a_wrong_adm_key_is_presented_once(tmp_path):
    card = LastingCard("blank")
    said = prepare(card, profile=without_remote_files(tmp_path, adm1="36" * 8))
    assert said.status == 1
    assert [apdu[3] for apdu in card.sent if apdu[1] == 0x20 and apdu[4]] == [0x0A]
