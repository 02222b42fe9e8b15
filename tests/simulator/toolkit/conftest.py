import pytest

from support.puppets import Phone


@pytest.fixture
def phone():
    return Phone()
