"""Global services and later additions. They are declared, so that a call fails with its name."""

from uicctest.simulator.platform.applet_api import (
    GLOBAL_PLATFORM,
    GP_SYSTEM,
    REGISTRY_ENTRY,
    SECURE_CHANNEL,
)
from uicctest.simulator.vm.framework import SHAREABLE

PACKAGE = GLOBAL_PLATFORM

_SIGN = "short sign(byte[], short, short, byte[], short)"
_UPDATE = "void update(byte[], short, short)"

GP_SYSTEM.declare_from(
    10,
    "GlobalService getService(AID, short)",
    "short getCardInfo(byte[], short, short)",
    "short getCardInfoLength(short)",
    static=True,
)
REGISTRY_ENTRY.declare(0, "void deregisterService(short)")
REGISTRY_ENTRY.declare(6, "void registerService(short)")
PACKAGE.interface("GlobalService", 5, SHAREABLE).declare(
    0, "Shareable getServiceInterface(GPRegistryEntry, short, byte[], short, short)"
)
PACKAGE.interface("SecureChannelx", 6, SECURE_CHANNEL).declare(7, "void setSecurityLevel(byte)")
PACKAGE.interface("SecureChannelx2", 11, SECURE_CHANNEL).declare(
    7, "short processSecurity(byte[], short, short, short)"
)
PACKAGE.interface("Authority", 7, SHAREABLE).declare_from(
    0, "void init(byte)", _SIGN, _UPDATE, "short recoverKey(byte[], short, short, byte[], short)"
)
PACKAGE.interface("AuthoritySignature", 12, SHAREABLE).declare_from(
    0, "void init(byte, byte[], short, short)", _SIGN, _UPDATE, "short getLength()"
)
PACKAGE.interface("HTTPAdministration", 9, SHAREABLE).declare(
    0, "void requestHTTPAdministrationSession(byte[], short, short)"
)
PACKAGE.interface("HTTPReportListener", 10, SHAREABLE).declare(
    0, "void httpAdministationSessionReport(short)"
)
