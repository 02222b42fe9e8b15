"""What the campaign `security` makes of a profile. Its seeded faults are in tools/faults."""

import pytest

from support.processes import UICCTEST, results_of
from uicctest.bench.security.routes import key_sets_of
from uicctest.config.profile import profile_for
from uicctest.toml_file import BadFile

HEAD = 'format = 1\nextends = "simulator"\n'


def run(folder, profile, *tests, variant=""):
    (folder / "own.toml").write_text(f"format = 1\n{variant}")
    (folder / "card.toml").write_text(f'{HEAD}{profile}\n[simulator]\nvariants = ["own.toml"]\n')
    chosen = [word for test in tests for word in ("--test", f"{test} *")]
    options = ["--log", "NONE", "--report", "NONE", "--console", "none", "-v", "PROFILE:card.toml"]
    return results_of(*UICCTEST, "run", *options, *chosen, "security", cwd=folder)


def numbers(results, status):
    return [test.name.split()[0] for test in results.having(status)]


def profile(folder, text):
    (folder / "card.toml").write_text(HEAD + text)
    return profile_for("simulator", str(folder / "card.toml"))


def test_a_key_set_that_no_target_names_is_the_issuers(tmp_path):
    built_in = profile(tmp_path, "")
    assert key_sets_of(built_in, "rfm") == ["des", "aes", "des3"]
    assert key_sets_of(built_in, "provider") == ["provider"]
    stated = profile(tmp_path, '[targets.provider]\nkey_sets = ["AES"]')
    assert key_sets_of(stated, "rfm") == ["des", "des3"]
    assert key_sets_of(stated, "provider") == ["provider", "aes"]


def test_an_unknown_key_set_of_a_target_is_refused(tmp_path):
    with pytest.raises(BadFile, match=r"targets\.rfm\.key_sets: expected the name of a key set"):
        profile(tmp_path, '[targets.rfm]\nkey_sets = ["eas"]')


def test_a_test_that_needs_more_failed_checksums_than_allowed_does_not_pass(tmp_path):
    results = run(tmp_path, "[security]\nmax_failed_checksums = 5", "1.4", "1.10", "3.6")
    assert (numbers(results, "PASS"), numbers(results, "SKIP")) == (["1.4", "3.6"], ["1.10"])
    assert "max_failed_checksums allows 5" in results.having("SKIP")[0].message


def test_without_a_checksum_applications_fail_and_a_labs_own_files_warn(tmp_path):
    own = '[targets.sim_rfm]\ntar = "B00010"\nkey_set = "des"\nkey_sets = []\n'
    variant = (
        '[remote.file_managers.sim]\nminimum_spi1 = "00"\n'
        "[platform.providers.provider]\nminimum_spi1 = 0\n"
    )
    stated = '[targets.provider]\nminimum_spi1 = "00"\n'
    results = run(tmp_path, own + stated, "2.2", "2.3", variant=variant)
    assert (numbers(results, "PASS"), numbers(results, "FAIL")) == (["2.2"], ["2.3"])
    assert "provider" in results.having("FAIL")[0].message
    (warning,) = map(str, results.errors)
    assert "WITHOUT A CRYPTOGRAPHIC CHECKSUM: sim_rfm" in warning


@pytest.mark.parametrize(("on_card", "status"), [("02000100", "PASS"), ("00", "FAIL")])
def test_a_file_manager_has_no_more_than_its_stated_access_domain(tmp_path, on_card, status):
    variant = f'[remote.file_managers.shared]\naccess_domain = "{on_card}"\n'
    results = run(tmp_path, '[targets.rfm]\naccess_domain = "02000100"', "6.3", variant=variant)
    assert numbers(results, status) == ["6.3"]
