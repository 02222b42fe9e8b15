"""Why a file operation fails. The UICC, the SIM and each API say it in their own way."""

from enum import Enum, auto

from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal


class Problem(Enum):
    NO_EF_SELECTED = auto()
    FILE_NOT_FOUND = auto()
    WRONG_STRUCTURE = auto()
    ACCESS_DENIED = auto()
    DEACTIVATED = auto()
    TERMINATED = auto()
    IN_USE = auto()
    OUTSIDE_FILE = auto()
    OUTSIDE_RECORD = auto()
    RECORD_NOT_FOUND = auto()
    PATTERN_NOT_FOUND = auto()
    WRONG_MODE = auto()
    WRONG_LENGTH = auto()
    WRONG_DATA = auto()
    MAXIMUM_REACHED = auto()
    NO_MEMORY = auto()
    FILE_EXISTS = auto()
    NAME_EXISTS = auto()
    NOT_POSSIBLE = auto()
    OBJECT_NOT_FOUND = auto()
    NO_TRANSFER = auto()


# In class 0X or 8X (TS 102 221 10.2.1), and in class A0 (TS 51.011 9.4).
_STATUS = {
    Problem.NO_EF_SELECTED: (Sw.NO_EF_SELECTED, Sw.GSM_NO_EF_SELECTED),
    Problem.FILE_NOT_FOUND: (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND),
    Problem.WRONG_STRUCTURE: (Sw.WRONG_FILE_STRUCTURE, Sw.GSM_WRONG_FILE_STRUCTURE),
    Problem.ACCESS_DENIED: (Sw.SECURITY_NOT_SATISFIED, Sw.GSM_ACCESS_DENIED),
    Problem.DEACTIVATED: (Sw.DATA_INVALIDATED, Sw.GSM_INVALIDATED),
    Problem.TERMINATED: (Sw.NOT_ALLOWED, Sw.GSM_INVALIDATED),
    Problem.IN_USE: (Sw.CONDITIONS_NOT_SATISFIED, Sw.GSM_ACCESS_DENIED),
    Problem.OUTSIDE_FILE: (Sw.WRONG_P1_P2, Sw.WRONG_P1_P2),
    Problem.OUTSIDE_RECORD: (Sw.WRONG_LENGTH, Sw.WRONG_LENGTH),
    Problem.RECORD_NOT_FOUND: (Sw.RECORD_NOT_FOUND, Sw.GSM_OUT_OF_RANGE),
    Problem.PATTERN_NOT_FOUND: (Sw.END_REACHED, Sw.GSM_NOT_FOUND),
    Problem.WRONG_MODE: (Sw.INCORRECT_P1_P2, Sw.WRONG_P1_P2),
    Problem.WRONG_LENGTH: (Sw.WRONG_LENGTH, Sw.WRONG_LENGTH),
    Problem.WRONG_DATA: (Sw.WRONG_DATA, Sw.TECHNICAL_PROBLEM),
    Problem.MAXIMUM_REACHED: (Sw.MAX_VALUE_REACHED, Sw.MAX_VALUE_REACHED),
    Problem.NO_MEMORY: (Sw.NOT_ENOUGH_MEMORY, Sw.GSM_MEMORY_PROBLEM),
    Problem.FILE_EXISTS: (Sw.FILE_EXISTS, Sw.TECHNICAL_PROBLEM),
    Problem.NAME_EXISTS: (Sw.DF_NAME_EXISTS, Sw.TECHNICAL_PROBLEM),
    Problem.NOT_POSSIBLE: (Sw.CONDITIONS_NOT_SATISFIED, Sw.TECHNICAL_PROBLEM),
    Problem.OBJECT_NOT_FOUND: (Sw.DATA_NOT_FOUND, Sw.GSM_NOT_FOUND),
    Problem.NO_TRANSFER: (Sw.INCORRECT_P1_P2, Sw.WRONG_P1_P2),
}


class FileRefusal(Refusal):
    def __init__(self, problem: Problem, reason: str = "") -> None:
        sw, self.gsm_sw = _STATUS[problem]
        super().__init__(sw, reason or problem.name.lower().replace("_", " "))
        self.problem = problem
