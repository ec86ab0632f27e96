"""The report in a real browser: no console message, and no request for anything."""

import json
import os
import shutil
import subprocess

import pytest

from support.files import read_csv, write_csv

OFFLINE = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND",
]  # fmt: skip
STATION = "<script>console.log(1)</script>&"


def open_in_chromium(page, folder):
    """Return the console's lines, the addresses that the page asked for, and the page as the browser built it."""
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if browser is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not installed")
    log = folder / "net.json"
    flags = [f"--user-data-dir={folder / 'profile'}", f"--log-net-log={log}", "--enable-logging=stderr", "--dump-dom"]
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []
    done = subprocess.run(
        [browser, *OFFLINE, *flags, page.as_uri()], capture_output=True, text=True, timeout=120, check=True
    )
    events = [event.get("params", {}) for event in json.loads(log.read_text())["events"]]
    # The browser's own calls home have no page behind them.
    asked = {event["url"] for event in events if "url" in event and event.get("initiator") in ("null", "file://")}
    return [line for line in done.stderr.splitlines() if ":CONSOLE" in line], asked, done.stdout


def test_the_browser_check_sees_messages_and_requests(tmp_path):
    page = tmp_path / "bad.html"
    page.write_text('<script>missing()</script><img src="http://picture.invalid/a.png">')
    console, asked, _ = open_in_chromium(page, tmp_path)
    assert "missing is not defined" in "".join(console)
    assert asked == {"http://picture.invalid/a.png"}


def test_the_report_is_quiet_and_self_contained(run, example, tmp_path):
    rows = [{**row, "station": row["station"].replace("West", STATION)} for row in read_csv(example / "weather.csv")]
    report = tmp_path / "report.html"
    run(
        "fullchain",
        SCENES=example / "scenes",
        WEATHER=write_csv(tmp_path / "weather.csv", rows),
        START="2014-11-01",
        END="2015-10-31",
        CATCHMENTS=example / "catchments.gpkg",
        DISCHARGE=example / "discharge.csv",
        REPORT=report,
    )
    console, asked, document = open_in_chromium(report, tmp_path)
    assert (console, asked) == ([], set())
    assert "<script" not in document
    assert "&lt;script&gt;console.log(1)&lt;/script&gt;&amp;" in document
    assert document.count("<svg role") >= 7
