"""Drives a headless Chromium over its DevTools pipe."""

import base64
import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import pytest

from support.pdf import texts_of_pages

_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1280,900"
)


class Tab:
    def __init__(self, pipes):
        self._pipes, self._rest, self._session = pipes, b"", {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", **target, flatten=True)
        self.call("Page.enable")

    def _next(self):
        while b"\0" not in self._rest:
            more = self._pipes.stdout.read1()
            assert more, "the browser has ended"
            self._rest += more
        message, self._rest = self._rest.split(b"\0", 1)
        return json.loads(message)

    def call(self, method, **params):
        request = {"id": 1, "method": method, "params": params, **self._session}
        self._pipes.stdin.write(json.dumps(request).encode() + b"\0")
        self._pipes.stdin.flush()
        while "id" not in (answer := self._next()):
            pass
        assert "error" not in answer, answer
        return answer["result"]

    def open(self, url):
        self.call("Page.navigate", url=url)
        while self._next().get("method") != "Page.loadEventFired":
            pass

    def wait_for(self, condition):
        """A navigation may end the script that asks, so this asks again."""
        for _ in range(1200):
            with suppress(AssertionError):
                if self.value(f"document.readyState === 'complete' && Boolean({condition})"):
                    return self.settle()
            time.sleep(0.05)
        pytest.fail(f"never came true: {condition}")

    def settle(self):
        self.value(
            "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )

    def click(self, selector):
        """With the mouse, as a script's click makes no entry that Back would stop at."""
        point = self.value(f"""{{
            const element = [...document.querySelectorAll({selector!r})]
                .find((each) => each.checkVisibility());
            element.scrollIntoView({{block: 'center'}});
            const box = element.getBoundingClientRect();
            ({{x: box.x + box.width / 2, y: box.y + box.height / 2, top: scrollY}});
        }}""")
        top = point.pop("top")
        self.settle()
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **point)
        return top

    def press(self, key, code=0):
        text = {"Enter": "\r"}.get(key, key if len(key) == 1 else "")
        for kind in ("keyDown", "keyUp"):
            event = {"type": kind, "key": key, "windowsVirtualKeyCode": code}
            self.call("Input.dispatchKeyEvent", **event, text=text * (kind == "keyDown"))
        self.settle()

    def back(self):
        history = self.call("Page.getNavigationHistory")
        entry = history["entries"][history["currentIndex"] - 1]
        self.call("Page.navigateToHistoryEntry", entryId=entry["id"])
        self.wait_for(f"location.href === {entry['url']!r}")

    def printed_pages(self):
        """Return the text of each A4 page, without its spaces."""
        pdf = self.call("Page.printToPDF", paperWidth=8.27, paperHeight=11.69)["data"]
        return texts_of_pages(base64.b64decode(pdf))

    def value(self, script):
        answer = self.call(
            "Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True
        )
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")


@contextmanager
def browser_tab(folder):
    program = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
    if not program or sys.platform == "win32":
        give_up = pytest.fail if os.environ.get("UICCTEST_REQUIRE_TOOLS") else pytest.skip
        give_up("Chromium is not installed")
    flags = [*_FLAGS.split(), f"--user-data-dir={folder}", *["--no-sandbox"] * (os.geteuid() == 0)]
    # The browser reads from descriptor 3 and writes to 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            yield Tab(process)
        finally:
            process.terminate()
