import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

from uicctest.codec.cap import Cap
from uicctest.probe.api import api_of, families
from uicctest.probe.package import MAX_ARRAYS, RECORD_SIZE, SCRIPT_SIZE

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tools"))
from build_applets import all_packages
from probe_dispatch import dispatch_source

USES_INT = 0x01


def cap_of(family):
    folder = api_of(family).folder
    return folder / f"{folder.name}.cap"


@pytest.mark.parametrize("package", all_packages(), ids=lambda package: package.folder.name)
def test_each_cap_file_was_built_from_its_present_source(package):
    with zipfile.ZipFile(package.cap) as archive:
        assert archive.comment == package.source_digest(), "run `make applets`"


@pytest.mark.parametrize("family", families())
def test_the_probe_dispatches_exactly_the_methods_of_its_table(family):
    api = api_of(family)
    assert (api.folder / "Api.java").read_text() == dispatch_source(api), "run `make applets`"


@pytest.mark.parametrize("family", families())
def test_the_probe_fits_a_small_card(family):
    code = Cap.parse(cap_of(family).read_bytes()).load_file()
    assert len(code) <= 16 * 1024
    assert not code[9] & USES_INT  # the Header component's flags


def test_the_sim_probe_imports_only_what_a_gsm_card_has():
    imports = Cap.parse(cap_of("sim").read_bytes()).imports
    assert {(package.aid.hex().upper(), *package.version) for package in imports} == {
        ("A0000000620001", 1, 0),
        ("A0000000620101", 1, 0),
        ("A0000000090003FFFFFFFF8910710001", 2, 2),
        ("A0000000090003FFFFFFFF8910710002", 2, 6),
        ("A0000000090005FFFFFFFF896F000000", 1, 0),
    }


def test_host_and_probe_agree_on_the_sizes():
    source = (api_of("sim").folder.parent / "probe" / "Store.java").read_text()
    sizes = {"SCRIPT_SIZE": SCRIPT_SIZE, "RECORD_SIZE": RECORD_SIZE, "MAX_ARRAYS": MAX_ARRAYS}
    for name, value in sizes.items():
        assert f"short {name} = {value};" in source


@pytest.mark.parametrize("family", families())
def test_every_family_has_the_aids_that_the_profile_replaces(family):
    manifest = tomllib.loads((api_of(family).folder / "applet.toml").read_text())
    assert manifest["aid"] == "A0 00 00 00 09 00 05 FF FF FF FF 89 70 00 00 00"
    assert [aid[-11:] for aid in manifest["applets"].values()] == [
        f"70 0{number} 00 01" for number in (1, 2, 3, 4)
    ]
