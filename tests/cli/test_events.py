"""Legajo as another program's child process, and two builds of one archive."""

import json
import subprocess
import sys
import threading
from contextlib import contextmanager

import pytest

from legajo import pipeline
from legajo.run.options import Options
from tests.support.archive import codes

PATIENCE = 90  # seconds after which a test fails, where it would hang


@pytest.fixture
def archive(archive):
    return archive.csv("Título,Fecha\nCarta,ayer").settings('pdf = false\nlanguage = "en"')


@contextmanager
def child(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    command = [sys.executable, "-m", "legajo", *arguments]
    with subprocess.Popen(command, encoding="utf-8", **pipes) as process:
        watchdog = threading.Timer(PATIENCE, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


@contextmanager
def another_build(archive):
    """A build that has begun, and goes on only when the block ends."""
    has_begun, may_go_on = threading.Event(), threading.Event()

    def pause(event):
        has_begun.set()
        may_go_on.wait()

    thread = threading.Thread(
        target=pipeline.build, args=(archive.root, None, Options(progress=pause))
    )
    thread.start()
    try:
        assert has_begun.wait(PATIENCE)
        yield may_go_on
    finally:
        may_go_on.set()
        thread.join()


@pytest.mark.parametrize("command", ["build", "check"])
def test_events_are_lines_of_json_that_end_in_the_report(archive, command):
    with child(command, archive.root, "--events") as process:
        printed, aside = process.communicate()  # closing its input does not cancel it
    *steps, report = map(json.loads, printed.splitlines())
    assert (process.returncode, aside) == (0, "")
    assert {tuple(step) for step in steps} == {("event", "stage", "done", "total", "fraction")}
    assert {step["event"] for step in steps} == {"progress"}
    again = getattr(archive, command)()
    assert report == {"event": "report", **again, "changes": report["changes"]}


def test_a_failure_is_an_event_too(archive):
    with child("build", archive.records("roto.xml", "<a>").root, "--events") as process:
        printed, aside = process.communicate()
    *_, report = map(json.loads, printed.splitlines())
    assert (process.returncode, aside, report["ok"]) == (1, "", False)
    assert codes(report) == ["date-unreadable", "xml-malformed"]


def test_a_build_that_waits_for_another_says_so_and_a_line_cancels_it(archive):
    with another_build(archive), child("build", archive.root, "--events") as process:
        assert json.loads(process.stdout.readline())["stage"] == "wait"
        print("cancel", file=process.stdin, flush=True)
        (report,) = map(json.loads, process.stdout)
        assert process.wait() == 130
    assert (report["event"], report["cancelled"], report["ok"]) == ("report", True, False)
    assert (report["problems"], report["site"]) == ([], None)
    assert "Carta" in archive.text("items.html")


def test_a_build_that_waits_tells_the_terminal_and_goes_on_in_its_turn(archive):
    with another_build(archive) as may_go_on, child("build", archive.root) as process:
        assert process.stderr.readline() == "Waiting for another build of this archive to finish…\n"
        may_go_on.set()
        printed, _ = process.communicate()
    assert (process.returncode, printed.splitlines()[-1]) == (0, f"The site is in {archive.site}")
