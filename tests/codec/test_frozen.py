"""`@frozen` behaves as the standard library's frozen dataclass. Each test runs on both."""

import copy
import inspect
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest
from pydantic import TypeAdapter

from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Tlv


@pytest.fixture(params=[frozen, dataclass(frozen=True, slots=True)], ids=["frozen", "dataclass"])
def decorate(request):
    return request.param


@pytest.fixture
def key(decorate):
    @decorate
    class Key:
        version: int
        secret: bytes = field(default=b"", repr=False)
        notes: list[str] = field(default_factory=list, compare=False)

        def __post_init__(self):
            if self.version < 0:
                raise ValueError("negative")

    return Key


def test_arguments_defaults_and_checks(key):
    assert asdict(key(1, notes=["a"])) == {"version": 1, "secret": b"", "notes": ["a"]}
    assert key(1).notes is not key(1).notes
    with pytest.raises(TypeError, match=r"Key.__init__\(\) missing .* 'version'"):
        key()
    with pytest.raises(ValueError, match="negative"):
        replace(key(1), version=-1)


def test_the_signature_is_there_before_the_first_instance(key):
    version, secret, notes = inspect.signature(key).parameters.values()
    assert (str(version), str(secret), notes.name) == (
        "version: int",
        "secret: bytes = b''",
        "notes",
    )


def test_a_secret_field_is_not_shown(key):
    assert repr(key(1, b"1234")) == f"{key.__qualname__}(version=1, notes=[])"


def test_equality_is_by_class_and_compared_fields(key, decorate):
    @decorate
    class Other:
        version: int
        secret: bytes

    assert len({key(1, b"a"), key(1, b"a", ["note"])}) == 1
    assert key(1, b"a") not in (key(2, b"a"), key(1, b"b"), Other(1, b"a"), (1, b"a"))


def test_a_class_may_have_no_field_and_its_own_methods(decorate):
    @decorate
    class Mark:
        def __repr__(self):
            return "mark"

    assert (len({Mark(), copy.copy(Mark())}), repr(Mark())) == (1, "mark")


def test_nothing_changes_it(key):
    with pytest.raises(FrozenInstanceError):
        key(1).version = 2
    with pytest.raises(FrozenInstanceError):
        del key(1).version
    assert not hasattr(key(1), "__dict__")


def test_it_is_copied_matched_and_validated(key):
    first = key(1, b"a", ["note"])
    second = copy.deepcopy(first)
    assert (asdict(second), second.notes is first.notes) == (asdict(first), False)
    assert key.__match_args__ == ("version", "secret", "notes")
    assert TypeAdapter(key).validate_json('{"version": 1, "secret": "a"}') == first
    assert pickle.loads(pickle.dumps(Tlv(1, b"a"))) == Tlv(1, b"a")


@pytest.mark.parametrize("below", [frozen, dataclass(frozen=True)])
def test_a_frozen_class_inherits_from_it(key, below):
    @below
    class Named(key):
        name: str = ""

    assert copy.copy(Named(1, name="a")) == Named(1, name="a") != Named(1, name="b")
    assert Named(1) != key(1)


@pytest.mark.parametrize("option", [{"kw_only": True}, {"init": False}, {"hash": False}])
def test_an_option_that_it_lacks_is_refused(option):
    with pytest.raises(TypeError, match="needs @dataclass"):

        @frozen
        class Odd:
            value: int = field(**option)
