"""The progress events of a run, and cancelling it."""

import shutil
from itertools import count, groupby

import pytest

from legajo import pipeline
from legajo.report.as_json import as_json
from legajo.run.options import Options
from tests.support.archive import Archive
from tests.support.pictures import picture

STAGES = [
    "compare",
    "read",
    "arrange",
    "screen",
    "address",
    "scans",
    "pictures",
    "render",
    "publish",
]
ROWS = "Código,Título,Archivo digital\nF,Fondo,\nF-1,Faro,faro.jpg\nF-2,Molino,molino.jpg\n"


@pytest.fixture
def archive(archive):
    for name in ("faro", "molino", "logo"):
        archive.write(f"content/media/{name}.jpg", picture())
    return archive.csv(ROWS).settings('logo = "logo.jpg"\npdf = false')


def events_of(command, archive, **options):
    events = []
    assert not command(archive.root, None, Options(progress=events.append, **options)).failed
    return events


def build_until(archive, is_enough):
    """Build, and cancel once the events so far are enough. Returns the report and the events."""
    events = []
    options = Options(progress=events.append, is_cancelled=lambda: is_enough(events))
    return as_json(pipeline.build(archive.root, None, options)), events


def assert_that_it_rises_to_one(events):
    fractions = [event.fraction for event in events]
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1


def test_a_build_passes_through_the_stages_in_order_and_its_fraction_rises_to_one(archive):
    events = events_of(pipeline.build, archive.settings('logo = "logo.jpg"'))
    assert [stage for stage, _ in groupby(event.stage for event in events)] == STAGES
    assert events[0].fraction == 0
    assert_that_it_rises_to_one(events)
    for stage in ("scans", "pictures"):
        steps = [(event.done, event.total) for event in events if event.stage == stage]
        assert steps == [(0, 0), (1, 2), (2, 2)]


def test_the_fraction_of_a_rebuild_rises_to_one(archive):
    archive.build()
    assert_that_it_rises_to_one(events_of(pipeline.build, archive.csv(ROWS + "F-3,Acta,")))


def test_the_fraction_of_a_build_with_nothing_to_do_rises_to_one(tmp_path):
    archive = Archive(tmp_path).csv("Título\nCarta").settings("pdf = false")
    archive.build()
    events = events_of(pipeline.build, archive)
    assert "read" not in [event.stage for event in events]
    assert_that_it_rises_to_one(events)


def test_the_fraction_of_a_check_rises_to_one(archive):
    assert_that_it_rises_to_one(events_of(pipeline.check, archive))


def test_cancelling_at_any_event_leaves_the_site_and_the_ledger_as_they_were(
    archive, tmp_path, monkeypatch
):
    cache, kept = tmp_path / "cache", tmp_path / "kept"
    monkeypatch.setenv("LEGAJO_CACHE", str(cache))
    archive.build()
    shutil.copytree(cache, kept)
    before = archive.files(), archive.ledger.read_bytes(), sorted(archive.site.rglob("*"))
    archive.csv(ROWS + "F-3,Acta,").write("content/media/faro.jpg", picture(80))
    cancelled_in = []
    for moment in count(1):
        # Each try starts from the same cache, and so has the same events.
        shutil.rmtree(cache)
        shutil.copytree(kept, cache)
        report, events = build_until(archive, lambda events, n=moment: len(events) >= n)
        if (stage := events[moment - 1].stage) == "publish":
            break
        cancelled_in.append(stage)
        assert (report["cancelled"], report["problems"], report["site"]) == (True, [], None), stage
        assert len(events) == moment
        assert (
            archive.files(),
            archive.ledger.read_bytes(),
            sorted(archive.site.rglob("*")),
        ) == before
    assert list(dict.fromkeys(cancelled_in)) == STAGES[:-1]
    # Once the site is being changed it is too late, and the build ends as usual.
    assert (report["cancelled"], report["ok"]) == (False, True)
    assert (archive.site / archive.urls()["Acta"]).is_file()


def test_a_first_build_that_is_cancelled_leaves_no_site_and_no_ledger(archive):
    report, _ = build_until(
        archive, lambda events: any(e.stage == "render" and e.done for e in events)
    )
    assert (report["cancelled"], archive.site.exists(), archive.ledger.exists()) == (
        True,
        False,
        False,
    )
