"""The project as a user gets it: from a wheel or a git URL, away from the checkout."""

import shutil
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from support.processes import ROOT, execute, results_of

SHIPPED = ("pyproject.toml", "README.md", ".gitignore", "libraries", "resources", "suites", "data")
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-index", "--no-build-isolation")
OWN_SUITE = """\
*** Settings ***
Library    uicctest
Resource    uicctest/ts103481/ota.resource
Test Setup    Prepare OTA Test
Test Teardown    Restore Card
*** Test Cases ***
Files
    Send Compact Script    ${RFM}    SELECT DF_TEST    SELECT EF_TARU    READ BINARY length=1
    Expect Response    03 90 00 FF
Probe
    Applet Calls    EnvelopeHandler.findTLV    tag=TAG_ADDRESS    occurrence=0
    Send Envelope SMS-PP
    Expect ToolkitException    BAD_INPUT_PARAMETER
"""


def succeed(*command, cwd, env=None):
    process = execute(*command, cwd=cwd, env=env)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout.strip()


def as_wheel(source):
    succeed(*PIP, "wheel", *OFFLINE, ".", cwd=source)
    return next(source.glob("robotframework_uicctest-*-py3-none-any.whl"))


def as_git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    author = ("-c", "user.name=uicctest", "-c", "user.email=", "-c", "commit.gpgsign=false")
    for arguments in (["init"], ["add", "."], [*author, "commit", "--message", "Snapshot"]):
        succeed("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


def install(requirement, folder):
    """Return the scripts of an environment that has only the dependencies from this one."""
    builder = venv.EnvBuilder(symlinks=sys.platform != "win32")
    builder.create(folder)
    context = builder.ensure_directories(folder)
    ask = "import sysconfig; print(sysconfig.get_path('purelib'))"
    packages = Path(succeed(context.env_exe, "-c", ask, cwd=folder))
    # The .pth files of a folder that is added so are not read, so the checkout stays out of sight.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    pip = (context.env_exe, *PIP[1:])
    succeed(*pip, "install", *OFFLINE, "--ignore-installed", requirement, cwd=folder)
    return Path(context.bin_path)


@pytest.mark.parametrize("packed", [as_wheel, as_git_url])
def test_the_installed_project_runs_its_suites_and_a_users_own(tmp_path, packed):
    source, work = tmp_path / "source", tmp_path / "my work"
    source.mkdir()
    work.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    scripts = install(packed(source), tmp_path / "environment")
    source.rename(tmp_path / "gone")

    suites = Path(succeed(scripts / "uicctest", "suites", cwd=work))
    assert suites.is_relative_to(tmp_path / "environment")
    shipped = results_of(scripts / "uicctest", "run", "--test", "6.4.1.*", "ts103481", cwd=work)
    assert (shipped.exit_status, shipped.errors) == (0, [])
    assert len(shipped.having("PASS")) == 9
    assert {"log.html", "report.html"} <= {path.name for path in (work / "results").iterdir()}

    (work / "own.robot").write_text(OWN_SUITE)
    own = results_of(scripts / "python", "-m", "robot", "-d", "results", "own.robot", cwd=work)
    assert [(test.name, test.message) for test in own.verdicts] == [("Files", ""), ("Probe", "")]
    assert own.errors == []
