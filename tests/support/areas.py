"""Samples of TS 51.013's test area files."""

import shutil

from support.puppets import APPLETS, add_item, on, send

PACKAGE = "F0 75 69 63 63 70 02 00"
CLASS = "F0 75 69 63 63 70 02 01"
INSTANCE = "F0 75 69 63 63 70 02 02"
CAP = APPLETS / "puppet_sim/puppet_sim.cap"
BEHAVIOUR = add_item("Greet") + on(7, send("21 00 02 8D 03 04 48 69"))

PARAMETERS = f"""\
[CONVERT]
PackageAID = {PACKAGE}
PackageName = example.puppet
AppletClassAID = {CLASS}

[INSTALL(load)]
PackageNonVolatileMemSize = 0D27

[LOAD]
MaxLoadCommandDataLength = 6C ; one message each

[INSTALL(install)]
InstanceAID = {INSTANCE}
AccessDomain = 00
PriorityLevel = FF
MaxNumberOfTimers = 01
MaxMenuEntryTextLength = 10
MaxNumberOfMenuEntries = 01
MenuEntriesPositionIdentifier = 0005
AppletSpecificParameters = {BEHAVIOUR.hex()}
"""

GREETING = """\
REM The applet greets from its menu entry
RST
INI FF FF FF FF FF
CMD A0 C2 00 00 09 \\
    D3 07 82 02 01 81 90 01 05 \\
    (91 10)
CMD A0 12 00 00 10 \\
    [D0 0E XX 03 XX 21 00 XX 02 81 02 8D 03 04 48 69] \\
    (90 00)
CMD A0 14 00 00 0C 81 03 01 21 00 82 02 82 81 83 01 00 (90 00)
"""


def write_area(folder, name="AREA_1", parameters=PARAMETERS):
    """Write a parameter file with its CAP file beside it, and return its path."""
    shutil.copy(CAP, folder / "puppet.cap")
    path = folder / f"{name}.par"
    path.write_text(parameters)
    return path
