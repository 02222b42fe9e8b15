"""Builds the CAP file of every folder that holds an applet.toml, and verifies it.

    build_applets.py --kit JC221_KIT --exports FOLDER ... [--verifier KIT ...] [APPLET_FOLDER ...]

It needs `java`, `ecj` and a Java Card 2.2.1 kit. docs/probe.md describes applet.toml.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from dataclasses import dataclass
from pathlib import Path

from export_file import ExportFile, declare, read_export_file
from probe_dispatch import dispatch_source
from uicctest.codec.hexstring import parse
from uicctest.probe.api import api_of, families

ROOT = Path(__file__).resolve().parents[1]
_IN_THE_KITS_JAR = ("java.", "javacard.", "javacardx.")
_TOOL_JARS = ("converter.jar", "offcardverifier.jar", "tools.jar")  # the last from 3.0 on
_ALWAYS_IMPORTED = {"java.lang": "1.0", "javacard.framework": "1.2"}


class BuildError(Exception):
    """A package cannot be built; the message says why."""


@dataclass(frozen=True)
class Package:
    """What an applet.toml says."""

    folder: Path
    name: str
    aid: str
    version: str
    applets: dict[str, str]
    imports: dict[str, str]
    sources: tuple[Path, ...]
    uses: tuple[Package, ...]
    needs_int: bool
    has_debug: bool
    is_declaration: bool
    """It only declares an API for other packages, and has no CAP file of its own."""

    @classmethod
    def read(cls, folder: Path) -> Package:
        table = tomllib.loads((folder / "applet.toml").read_text(encoding="utf-8"))
        source_folders = [folder / name for name in table.get("sources", ["."])]
        return cls(
            folder=folder.resolve(),
            name=table["package"],
            aid=table["aid"],
            version=table.get("version", "1.0"),
            applets=table.get("applets", {}),
            imports=_ALWAYS_IMPORTED | table.get("imports", {}),
            sources=tuple(file for at in source_folders for file in sorted(at.glob("*.java"))),
            uses=tuple(cls.read(folder / name) for name in table.get("uses", [])),
            needs_int=table.get("int", False),
            has_debug=table.get("debug", False),
            is_declaration=table.get("declaration", False),
        )

    @property
    def cap(self) -> Path:
        return self.folder / f"{self.folder.name}.cap"

    def source_digest(self) -> bytes:
        """The CAP file carries this as its comment, so that a test can tell when it is stale."""
        digest = hashlib.sha256(b"".join(used.source_digest() for used in self.uses))
        for file in (self.folder / "applet.toml", *self.sources):
            digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest().encode()


def all_packages() -> list[Package]:
    manifests = [*ROOT.glob("data/**/applet.toml"), *ROOT.glob("tests/**/applet.toml")]
    packages = [Package.read(manifest.parent) for manifest in sorted(manifests)]
    return [package for package in packages if not package.is_declaration]


def _run(*command: str | Path) -> str:
    try:
        done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    except FileNotFoundError:
        raise BuildError(f"{command[0]} is not installed") from None
    if done.returncode:
        raise BuildError(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr  # the tools of Java Card 3 report on the second


def _java(kit: Path, main_class: str, *arguments: str | Path) -> str:
    jars = [kit / "lib" / name for name in _TOOL_JARS if (kit / "lib" / name).is_file()]
    if not jars:
        raise BuildError(f"{kit} is not a Java Card kit: its lib has none of {_TOOL_JARS}")
    class_path = os.pathsep.join(map(str, jars))
    return _run("java", "-cp", class_path, f"com.sun.javacard.{main_class}", *arguments)


def _exports_under(folder: Path) -> dict[str, Path]:
    exports = filter(None, map(read_export_file, sorted(folder.rglob("*.exp"))))
    return {export.package: export.path for export in exports}


def _verify(kit: Path, cap: Path, exports: dict[str, Path]) -> None:
    report = _java(kit, "offcardverifier.Verifier", *exports.values(), cap)
    if "completed with 0 errors" not in report and "and 0 errors" not in report:
        raise BuildError(f"the off-card verifier of {kit} refuses it:\n{report}")


def _aid_argument(aid: str) -> str:
    return ":".join(f"0x{byte:02X}" for byte in parse(aid))


class Builder:
    def __init__(self, kit: Path, export_folders: list[Path], verifiers: list[Path]) -> None:
        if not (kit / "lib" / "converter.jar").is_file():
            raise BuildError(f"{kit} is not a Java Card 2.2.1 kit: it has no lib/converter.jar")
        self._kit = kit
        self._verifiers = verifiers
        self._exports: dict[tuple[str, str], ExportFile] = {}
        for folder in (kit, *export_folders):
            for export in filter(None, map(read_export_file, sorted(folder.rglob("*.exp")))):
                self._exports.setdefault((export.package, "{}.{}".format(*export.version)), export)

    def build(self, package: Package) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            built = self._convert(package, Path(scratch))
            cap = Path(scratch, package.cap.name)
            # Only the components, with a fixed date: the same source gives the same file.
            with zipfile.ZipFile(built) as source, zipfile.ZipFile(cap, "w") as target:
                target.comment = package.source_digest()
                for name in source.namelist():
                    if name.endswith(".cap"):
                        target.writestr(zipfile.ZipInfo(name), source.read(name))
            exports = _exports_under(Path(scratch, "exports"))
            _verify(self._kit, cap, exports)
            for kit in self._verifiers:
                # A later card has its own Java Card API, and its verifier needs that one.
                _verify(kit, cap, exports | _exports_under(kit))
            shutil.copyfile(cap, package.cap)

    def _convert(self, package: Package, scratch: Path) -> Path:
        for used in package.uses:
            if used.name not in package.imports or not self._has(used.name, package):
                self._convert(used, scratch)
        own = {used.name for used in package.uses}
        for name in package.imports:
            if name not in own or self._has(name, package):
                self._provide(name, package, scratch)
        classes = scratch / "classes"
        classes.mkdir(exist_ok=True)
        _run(
            *("ecj", "-1.3", "-target", "1.2", "-g", "-nowarn", "-d", classes, "-cp", classes),
            *("-bootclasspath", self._kit / "lib" / "api.jar"),
            *scratch.glob("declared/**/*.java"),
            *package.sources,
        )
        options = ["-i"] if package.needs_int else []
        if package.has_debug:
            options.append("-debug")
        for applet, aid in package.applets.items():
            options += ["-applet", _aid_argument(aid), f"{package.name}.{applet}"]
        _java(
            self._kit,
            "converter.Converter",
            *("-classdir", classes, "-out", "CAP", "EXP"),
            *options,
            *("-exportpath", scratch / "exports", "-d", scratch / "exports"),
            *(package.name, _aid_argument(package.aid), package.version),
        )
        return self._place(package.name, scratch).with_suffix(".cap")

    def _has(self, name: str, package: Package) -> bool:
        return (name, package.imports[name]) in self._exports

    def _provide(self, name: str, package: Package, scratch: Path) -> None:
        """Put an import's export file, and its classes, where converter and compiler look."""
        if not self._has(name, package):
            raise BuildError(f"no export file of {name} {package.imports[name]} was found")
        export = self._exports[name, package.imports[name]]
        place = self._place(name, scratch)
        place.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(export.path, place)
        if not name.startswith(_IN_THE_KITS_JAR):
            depth_of = {c.name: len(c.supers) for e in self._exports.values() for c in e.classes}
            for exported in export.classes:
                source = scratch / "declared" / f"{exported.name}.java"
                source.parent.mkdir(parents=True, exist_ok=True)
                source.write_text(declare(exported, depth_of), encoding="utf-8")

    @staticmethod
    def _place(name: str, scratch: Path) -> Path:
        parts = name.split(".")
        return scratch.joinpath("exports", *parts, "javacard", f"{parts[-1]}.exp")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kit", type=Path, required=True, help="a Java Card 2.2.1 kit")
    parser.add_argument(
        "--exports", type=Path, action="append", default=[], help="searched for .exp files"
    )
    parser.add_argument(
        "--verifier", type=Path, action="append", default=[], help="a further kit to verify with"
    )
    parser.add_argument("folders", type=Path, nargs="*", help="by default, all of the project's")
    arguments = parser.parse_args()
    subject = "applets"
    try:
        builder = Builder(arguments.kit, arguments.exports, arguments.verifier)
        for api in map(api_of, families()):
            (api.folder / "Api.java").write_text(dispatch_source(api), encoding="utf-8")
        for package in list(map(Package.read, arguments.folders)) or all_packages():
            subject = str(package.folder)
            builder.build(package)
            print(f"built and verified {package.cap}")
    except (BuildError, OSError) as error:
        print(f"{subject}: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
