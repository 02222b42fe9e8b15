from support.suites import run_steps


def test_a_target_has_its_tars_and_the_name_of_its_keys():
    outcome = run_steps(
        "${rfm} =    Get Target    rfm\n"
        "Should Be True    ($rfm.expanded_tar.hex(), $rfm.key_set) == ('b00120', 'des')"
    )
    assert outcome.status == "PASS"


def test_an_absent_target_is_named():
    assert "has no entry targets.rmf" in run_steps("Get Target    rmf").message


def test_the_release_is_a_number():
    steps = "${release} =    Get Card Release\nShould Be True    $release >= 12"
    assert run_steps(steps).status == "PASS"


def test_an_unknown_option_is_named():
    assert "O_RM_C is no option" in run_steps("Get Card Option    O_RM_C").message
