"""A CAP file as a set of components, and the AIDs that it holds."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Mapping
from enum import IntEnum

from uicctest.codec.cap.reader import Reader
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

MAX_FILE_BYTES = 8 * 1024 * 1024
_MAX_COMPONENT_BYTES = 3 + 0xFFFF
_MAX_LONG_COMPONENT_BYTES = 1024 * 1024
_MAGIC = bytes.fromhex("DECAFFED")
_FORMATS = ((2, 1), (2, 2), (2, 3))
_EXTENDED = 0x08  # a flag of the Header, since format 2.3
_FIRST_CUSTOM_TAG = 0x80


class Component(IntEnum):
    """The components' tags, listed in the order of loading (JCVM 6.2)."""

    Header = 1
    Directory = 2
    Import = 4
    Applet = 3
    Class = 6
    Method = 7
    StaticField = 8
    Export = 10
    ConstantPool = 5
    RefLocation = 9
    StaticResources = 13
    Descriptor = 11
    Debug = 12


_NOT_LOADED = {Component.Descriptor, Component.Debug}
_LOADED = tuple(c for c in Component if c not in _NOT_LOADED)
_FIRST_IN_DIRECTORY = sorted(c for c in Component if c < Component.Descriptor)
_LONG_IF_EXTENDED = (Component.Method, Component.RefLocation, Component.Descriptor, Component.Debug)
_OPTIONAL = (Component.Applet, Component.Export, Component.StaticResources)
_ARCHIVE_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)
_FILE_NAMES = {f"{c.name.lower()}.{ending}": c for c in Component for ending in ("cap", "capx")}


@frozen
class PackageId:
    aid: bytes
    version: tuple[int, int]

    @classmethod
    def read(cls, reader: Reader) -> PackageId:
        minor, major = reader.take(2)
        return cls(reader.aid(), (major, minor))

    def __bytes__(self) -> bytes:
        return bytes((self.version[1], self.version[0], len(self.aid))) + self.aid

    def __str__(self) -> str:
        return f"{self.aid.hex().upper()} version {self.version[0]}.{self.version[1]}"


class Cap:
    """The components that a card loads, each without its tag and size.

    `debug` is the Debug component, which stays off the card. It is not checked, and is empty if
    it cannot be got out of the file.
    """

    def __init__(self, components: Mapping[int, bytes]) -> None:
        self.components = {c: components[c] for c in _LOADED if c in components}
        self.debug = components.get(Component.Debug)
        header = self.reader(Component.Header)
        if header.take(4) != _MAGIC:
            raise CodecError("this is no CAP file: its Header lacks the magic number DECAFFED")
        minor, major, _ = header.take(3)
        self.is_extended = _is_extended(header.data)
        self.format = major, minor
        if self.format not in _FORMATS:
            raise CodecError(f"CAP format {major}.{minor} is not supported, only 2.1 to 2.3")
        # In the extended format this is the AID of the whole file, which may hold several packages.
        self.package = PackageId.read(header)
        self._check_directory()
        imports = self.reader(Component.Import)
        self.imports = tuple(PackageId.read(imports) for _ in range(imports.u1()))
        imports.finish()
        self.install_methods: dict[bytes, int] = {}
        if Component.Applet in self.components:
            applets = self.reader(Component.Applet)
            for _ in range(applets.u1()):
                aid = applets.aid()
                applets.take(self.is_extended)  # the block that holds the method
                self.install_methods[aid] = applets.u2()
            applets.finish()

    @classmethod
    def parse(cls, data: bytes) -> Cap:
        """Read a .cap archive, or components laid end to end: an .ijc file or a load file."""
        if len(data) > MAX_FILE_BYTES:
            raise CodecError(f"it is larger than {MAX_FILE_BYTES >> 20} MiB")
        if data.startswith(b"PK"):
            return cls(_unzip(data))
        return cls.from_load_file(data, forgives_debug=True)

    @classmethod
    def from_load_file(cls, block: bytes, *, forgives_debug: bool = False) -> Cap:
        if block[:1] != bytes((Component.Header,)):
            raise CodecError("this is no CAP file: it does not start with a Header component")
        return cls(_split(block, "the load file", _is_extended(block[3:]), forgives_debug))

    @property
    def aid(self) -> bytes:
        return self.package.aid

    @property
    def version(self) -> tuple[int, int]:
        return self.package.version

    @property
    def applet_aids(self) -> tuple[bytes, ...]:
        return tuple(self.install_methods)

    def reader(self, component: Component) -> Reader:
        if component not in self.components:
            raise CodecError(f"the CAP file lacks its {component.name} component")
        return Reader(self.components[component], f"the {component.name} component")

    def load_file(self) -> bytes:
        """Return the load file data block, which LOAD carries under tag C4."""
        return b"".join(
            bytes((tag,)) + len(body).to_bytes(_size_width(tag, self.is_extended)) + body
            for tag, body in self.components.items()
        )

    def with_aids(self, aids: Mapping[bytes, bytes]) -> Cap:
        """Return the same code with other AIDs for the package, its applets and its imports."""
        if self.is_extended:
            raise CodecError("the AIDs of a CAP file in the extended format cannot be changed")
        for aid in aids.values():
            if not 5 <= len(aid) <= 16:
                raise CodecError(f"an AID has 5 to 16 bytes, not {len(aid)}: {aid.hex().upper()}")

        def renamed(package: PackageId) -> bytes:
            return bytes(PackageId(aids.get(package.aid, package.aid), package.version))

        parts: dict[int, bytes] = dict(self.components.items())
        header = parts[Component.Header]
        parts[Component.Header] = (
            header[:7] + renamed(self.package) + header[7 + len(bytes(self.package)) :]
        )
        parts[Component.Import] = bytes((len(self.imports),)) + b"".join(map(renamed, self.imports))
        applets = {aids.get(aid, aid): offset for aid, offset in self.install_methods.items()}
        if len(applets) < len(self.install_methods):
            raise CodecError("two applets of a package cannot have the same AID")
        if applets:
            parts[Component.Applet] = bytes((len(applets),)) + b"".join(
                bytes((len(aid),)) + aid + offset.to_bytes(2) for aid, offset in applets.items()
            )
        sizes = b"".join(len(parts.get(tag, b"")).to_bytes(2) for tag in _FIRST_IN_DIRECTORY)
        parts[Component.Directory] = sizes + parts[Component.Directory][len(sizes) :]
        return Cap(parts if self.debug is None else parts | {Component.Debug: self.debug})

    def _check_directory(self) -> None:
        directory = self.reader(Component.Directory)
        listed = sorted(Component) if self.format >= (2, 3) else _FIRST_IN_DIRECTORY
        for component in listed:
            stated = int.from_bytes(directory.take(_size_width(component, self.is_extended)))
            if component not in _LOADED:
                continue
            if stated or component in self.components or component not in _OPTIONAL:
                actual = len(self.reader(component).data)
                if actual != stated:
                    raise CodecError(
                        f"the {component.name} component has {actual} bytes, "
                        f"but the Directory says {stated}"
                    )


def _is_extended(header: bytes) -> bool:
    return len(header) > 6 and (header[5], header[4]) >= (2, 3) and bool(header[6] & _EXTENDED)


def _size_width(tag: int, is_extended: bool) -> int:
    may_be_long = tag in _LONG_IF_EXTENDED or tag >= _FIRST_CUSTOM_TAG
    return 4 if tag == Component.StaticResources or (is_extended and may_be_long) else 2


def _split(
    data: bytes, subject: str, is_extended: bool, forgives_debug: bool = False
) -> dict[int, bytes]:
    reader = Reader(data, subject)
    components: dict[int, bytes] = {}
    while not reader.at_end:
        tag = reader.u1()
        try:
            if not 0 < tag <= max(Component) and tag < _FIRST_CUSTOM_TAG:
                raise CodecError(f"{subject} holds a component with the unknown tag {tag}")
            if tag in components:
                raise CodecError(f"{subject} holds the component with tag {tag} twice")
            size = int.from_bytes(reader.take(_size_width(tag, is_extended)))
            components[tag] = reader.take(size)
        except CodecError:
            # After a Debug component of the wrong size, the Directory tells if anything is lost.
            if not (forgives_debug and Component.Debug in (tag, *components)):
                raise
            return {Component.Debug: b""} | components
    return components


def _unzip(data: bytes) -> dict[int, bytes]:
    components: dict[int, bytes] = {}
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for entry in archive.infolist():
                name = entry.filename.replace("\\", "/").rpartition("/")[2]
                component = _FILE_NAMES.get(name.lower())
                if component is Component.Debug and component not in components:
                    components[component] = _extract_debug(archive, entry, name)
                if component is None or component not in _LOADED:
                    continue
                if component in components:
                    raise CodecError(f"the CAP file holds {name} twice")
                components[component] = _extract(archive, entry, component, name)
    except CodecError:
        raise
    except _ARCHIVE_ERRORS as error:
        raise CodecError(f"the CAP file is a cut or corrupt archive: {error}") from None
    return components


def _extract_debug(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, subject: str) -> bytes:
    """No card needs it, so a broken one stops nothing."""
    try:
        return _extract(archive, entry, Component.Debug, subject)
    except (CodecError, *_ARCHIVE_ERRORS):
        return b""


def _extract(
    archive: zipfile.ZipFile, entry: zipfile.ZipInfo, component: Component, subject: str
) -> bytes:
    is_long = subject.lower().endswith(".capx")
    limit = _MAX_LONG_COMPONENT_BYTES if is_long else _MAX_COMPONENT_BYTES
    # The other methods expand without a bound, and no JAR file uses them.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise CodecError(f"{subject} is compressed with a method other than deflate")
    with archive.open(entry) as stream:
        content = stream.read(limit + 1)
    if len(content) > limit:
        raise CodecError(f"{subject} expands to more than {limit} bytes")
    found = _split(content, subject, is_long)
    if list(found) != [component]:
        raise CodecError(f"{subject} does not hold just the {component.name} component")
    return found[component]
