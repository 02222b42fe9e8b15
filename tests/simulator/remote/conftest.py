import pytest

from support.network import Network


@pytest.fixture
def network():
    return Network()


@pytest.fixture
def gsm():
    return Network(gsm=True)
