"""The report as one HTML page that needs no other file."""

from __future__ import annotations

import base64
import hashlib

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from uicctest.locations import DATA
from uicctest.report import cost, notices
from uicctest.report.by_card import compare_cards
from uicctest.report.card_facts import this_tool
from uicctest.report.details import LABELS
from uicctest.report.differences import highlighted
from uicctest.report.findings import MARKS, Findings
from uicctest.report.local_paths import path_remover
from uicctest.report.text import counted, printable
from uicctest.report.verdict import CASE_VERDICTS, Verdict, of_group

_FOLDER = DATA / "report"


def render_page(findings: Findings, log_url: str | None, workbook_url: str) -> str:
    without_paths = path_remover(findings.output)

    def shown(value: object) -> object:
        return printable(without_paths(value)) if type(value) is str else value

    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["number"] = "{:,}".format
    script = (_FOLDER / "filter.js").read_text(encoding="utf-8")
    return environment.get_template("page.html").render(
        findings=findings,
        compared=compare_cards(findings),
        cost=cost,
        log_url=log_url,
        workbook_url=workbook_url,
        notices=notices.notices(findings),
        simulator_notice=notices.simulator_notice(findings),
        tool=this_tool(),
        style=Markup((_FOLDER / "page.css").read_text(encoding="utf-8")),
        script=Markup(script),
        # The page's policy lets this script run and no other.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        Verdict=Verdict,
        case_verdicts=CASE_VERDICTS,
        counted=counted,
        highlighted=highlighted,
        mark_meanings=MARKS,
        detail_labels=LABELS,
        is_simulator=notices.is_simulator,
        of_group=of_group,
    )
