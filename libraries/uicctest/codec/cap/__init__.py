"""CAP files of formats 2.1 to 2.3 (Java Card VM specification, chapter 6)."""

from uicctest.codec.cap.file import Cap, Component, PackageId

__all__ = ["Cap", "Component", "PackageId"]
