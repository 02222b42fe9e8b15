"""CAP files of formats 2.1 and 2.2 (Java Card VM specification, chapter 6)."""

from uicctest.codec.cap.file import Cap, Component, PackageId

__all__ = ["Cap", "Component", "PackageId"]
