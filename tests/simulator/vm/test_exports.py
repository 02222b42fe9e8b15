"""Holds every declared token against the export files in the folders of UICCTEST_EXPORTS."""

import importlib
import os
import pkgutil
import re
from pathlib import Path

import pytest

from uicctest.codec.package_names import package_name
from uicctest.simulator import api
from uicctest.simulator.api.security.constants import NAMES
from uicctest.simulator.vm.binding import NativePackage

PRIMITIVES = {"B": "byte", "S": "short", "I": "int", "Z": "boolean", "V": "void"}
STATIC, INTERFACE = 0x08, 0x200


def native_packages():
    names = (module.name for module in pkgutil.walk_packages(api.__path__, f"{api.__name__}."))
    values = [value for name in names for value in vars(importlib.import_module(name)).values()]
    return sorted({v for v in values if isinstance(v, NativePackage)}, key=lambda p: p.name)


@pytest.fixture(scope="module")
def exports():
    folders = os.environ.get("UICCTEST_EXPORTS")
    if not folders:
        pytest.skip("export files are absent; point UICCTEST_EXPORTS at their folders")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(Path(__file__).resolve().parents[3] / "tools")
        read = importlib.import_module("export_file").read_export_file
    paths = [path for folder in folders.split(os.pathsep) for path in Path(folder).rglob("*.exp")]
    return [export for path in paths if (export := read(path, any_format=True))]


def signature_of(method):
    *parameters, result = (
        (PRIMITIVES.get(name) or name[1:-1].rpartition("/")[2]) + "[]" * len(array)
        for array, name in re.findall(r"(\[?)([BSIZV]|L[^;]+;)", method.descriptor)
    )
    return result, method.name, tuple(parameters)


def differences(cls, exported):
    if cls.name != exported.name.replace("/", "."):
        yield f"class {exported.token} is {exported.name}, not {cls.name}"
    if cls.is_interface != bool(exported.flags & INTERFACE):
        yield f"{cls.name} is of the wrong kind"
    ancestors = {ancestor.name.replace(".", "/") for ancestor in cls.ancestors}
    for missing in {*exported.supers, *exported.interfaces} - ancestors:
        yield f"{cls.name} is no {missing}"
    for method in exported.methods:
        is_static = method.flags & STATIC or method.name == "<init>"
        ours = (cls.statics if is_static else cls.tokens).get(method.token)
        declared = ours and (ours.signature.result, ours.signature.name, ours.signature.parameters)
        if declared and declared != signature_of(method):
            yield f"token {method.token} is {method.name}{method.descriptor}, not {ours.name}"


def absent(package, export):
    for exported in export.classes:
        if (cls := package.classes.get(exported.token)) is None:
            yield exported.name
            continue
        for method in exported.methods:
            is_static = method.flags & STATIC or method.name == "<init>"
            if method.token not in (cls.statics if is_static else cls.tokens):
                yield f"{exported.name}.{method.name}{method.descriptor}"


@pytest.mark.parametrize("package", native_packages(), ids=lambda package: package.name)
def test_tokens_and_signatures(package, exports):
    major, minor = package.version
    served = [
        e
        for e in exports
        if e.package == package.name and (major, 0) <= e.version <= (major, minor)
    ]
    if not served:
        pytest.skip(f"no export file of {package.name} was found")
    assert not {
        f"{export.path}: {difference}"
        for export in served
        for exported in export.classes
        if exported.token in package.classes
        for difference in differences(package.classes[exported.token], exported)
    }
    assert not {name for export in served for name in absent(package, export)}
    assert all(package.aid in export.path.read_bytes() for export in served)
    newest = max(served, key=lambda export: export.version)
    if newest.version == package.version:
        classes = {exported.token: exported for exported in newest.classes}
        for token, cls in package.classes.items():
            known = set(map(signature_of, classes[token].methods))
            for method in (*cls.statics.values(), *cls.tokens.values()):
                signature = method.signature
                assert (signature.result, signature.name, signature.parameters) in known, (
                    method.name
                )


def test_constants_have_the_names_of_java_card_3_0_5(exports):
    newest = [e for e in exports if e.package.startswith("javacard") and e.version == (1, 6)]
    if not newest:
        pytest.skip("no export file of Java Card 3.0.5 was found")
    fields = {
        (f"{cls.name.rpartition('/')[2].removeprefix('AEAD')}.{field.name}", field.constant)
        for export in newest
        for cls in export.classes
        for field in cls.fields
    }
    ours = {(start + name, n) for start, names in NAMES.items() for n, name in names.items()}
    assert ours <= fields


@pytest.mark.parametrize("package", native_packages(), ids=lambda package: package.name)
def test_a_package_is_known_by_its_name(package):
    assert package_name(package.aid) == package.name
