"""The tags by which the keyword reference is searched. A keyword's module gives its topic."""

from __future__ import annotations

from typing import TypeVar

T = TypeVar("T")

_MODULES_OF_TOPIC = {
    "apdu": "apdu",
    "applicability": "services profile_entries residents",
    "authentication": "authentication gba",
    "files": "files file_meaning",
    "management": "management management_commands keys contactless",
    "ota": "scripts packets sms downloads bearers security",
    "pins": "pins",
    "probe": "probe probe_steps probe_results",
    "script files": "script_files",
    "session": "session",
    "toolkit": "proactive envelopes events",
}
_OTHER_TOPICS = {
    "Reset Card": ["session"],
    "Restore Card": ["session"],
    "Send Envelope Cell Broadcast": ["ota", "toolkit"],
    "Send Envelope SMS-PP": ["ota", "toolkit"],
    "Send Envelope USSD": ["ota", "toolkit"],
    "Send Update Record SMS-PP": ["ota", "toolkit"],
}
_START = {
    *("Start Card Session", "Restore Card", "Send APDU", "Expect Status", "Expect Data"),
    *("Read File", "Expect File", "Update File", "Expect File Value"),
    *("Verify PIN", "Set PIN State", "Authenticate"),
    *("Send Envelope Menu Selection", "Answer Proactive Command"),
    *("Send Compact Script", "Send Envelope SMS-PP", "Expect PoR", "Expect Response"),
    *("Load Package", "Install Applet", "Applet Calls", "Expect Result"),
    *("Run Script File", "Skip Unless Card Has Service"),
}
_PLUMBING_MODULES = {"security", "gba", "residents"}
_PLUMBING = {
    *("Applet Also Calls", "Build CAT-TP Answer", "Choose Bearer For Case", "Decode CAT-TP PDU"),
    *("Get Card Option", "Get Card Release", "Get Target", "Keep File Absent", "Set Menu Title"),
}


def tags_of(name: str, module: str) -> list[str]:
    if name in _PLUMBING or module in _PLUMBING_MODULES:
        return ["plumbing"]  # alone, so that a topic's list stays short
    usual = [topic for topic, modules in _MODULES_OF_TOPIC.items() if module in modules.split()]
    topics = _OTHER_TOPICS.get(name, usual)
    return [*topics, "start"] if name in _START else topics


def with_tags(library: type[T]) -> type[T]:
    for group in library.__mro__:
        for method in vars(group).values():
            if name := getattr(method, "robot_name", None):
                method.robot_tags = tags_of(name, group.__module__.rpartition(".")[2])
    return library
