import pytest

from support.management import ManagedCard, package


@pytest.fixture
def card():
    return ManagedCard()


@pytest.fixture
def hello(card):
    """A toolkit applet with one menu entry, loaded but not installed."""
    card.manager.load(cap := package("hello"))
    return cap


@pytest.fixture
def tenant(card):
    """A plain applet, loaded but not installed."""
    card.manager.load(cap := package("tenant"))
    return cap
