import pytest

from legajo.runtime.jobs import Job
from legajo.runtime.progress import Tracker
from legajo.runtime.runner import MemoryStore, Runner
from legajo.runtime.workers import Workers

performed = []


def shout(word):
    performed.append(word)
    yield word.upper()


@pytest.fixture
def run():
    """Runs jobs with one store, and returns their results and the words that were worked on."""
    runner, store = Runner(Workers(1), Tracker()), MemoryStore()

    def run(*jobs):
        performed.clear()
        return [result for (result,) in runner.run(jobs, store)], performed.copy()

    return run


A, B, C = (Job(shout, (word,)) for word in "abc")


def test_a_job_that_is_done_is_skipped_and_its_result_keeps_its_place(run):
    assert run(A, B) == (["A", "B"], ["a", "b"])
    assert run(B, C, A) == (["B", "C", "A"], ["c"])


def test_a_job_that_is_asked_for_twice_is_done_once(run):
    assert run(A, B, A) == (["A", "B", "A"], ["a", "b"])


def test_a_job_is_done_again_when_a_file_that_it_opens_has_changed(run):
    run(A._replace(depends_on=("before",)))
    assert run(A._replace(depends_on=("before",), seconds=9)) == (["A"], [])
    assert run(A._replace(depends_on=("after",))) == (["A"], ["a"])
