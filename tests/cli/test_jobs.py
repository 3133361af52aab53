from multiprocessing.process import BaseProcess

import pytest

from tests.support.pictures import picture


@pytest.mark.parametrize(("jobs", "workers"), [(1, 0), (2, 2)])
def test_jobs_sets_how_many_workers_start_and_one_starts_none(
    legajo, archive, monkeypatch, jobs, workers
):
    for n in range(30):  # enough to be worth workers
        archive.write(f"content/media/{n}.jpg", picture())
    archive.csv("Título,Archivo digital\n" + "".join(f"Vista {n},{n}.jpg\n" for n in range(30)))
    started, start = [], BaseProcess.start
    monkeypatch.setattr(
        BaseProcess, "start", lambda process: started.append(process) or start(process)
    )
    assert legajo("build", archive.settings("pdf = false").root, "--jobs", jobs)[0] == 0
    assert len(started) == workers
