import pytest

from uicctest.terminal.management.memory_amounts import quota_hint


@pytest.mark.parametrize(
    ("system", "hint"),
    [
        ("C7020000 C8020000", "A quota of 0 in C8 and C7 may leave the applet no memory at all"),
        ("C702FFFF C8020010", "The applet may need more than its quota in C8"),
        ("C702FFFF C802FFFF", ""),
    ],
)
def test_a_lack_of_memory_is_laid_to_the_quotas_that_set_a_limit(system, hint):
    assert quota_hint(bytes.fromhex(f"C900 EF08 {system}")).partition(".")[0] == hint
