"""Every parser, given a damaged file, yields records or a named problem, and no internal error."""

from random import Random

import msgspec
import pytest

from legajo.archive.settings.schema import FileSettings
from legajo.read import registry
from legajo.read.dispatch import container_of
from legajo.read.files import Input, read_file
from legajo.read.source import Reading, Source
from tests.support.damage import damaged
from tests.support.specimens import specimens

SPECIMENS = specimens()
ROUNDS = 150


def reading_of(files, folder):
    """The reading of the first file, as it comes back from a worker."""
    for suffix, content in files.items():
        (folder / f"a{suffix}").write_bytes(content)
    path = folder / f"a{next(iter(files))}"
    reading = read_file(Input(path, f"records/{path.name}", FileSettings()))
    return msgspec.msgpack.decode(msgspec.msgpack.encode(reading), type=Reading)


def with_damage(files, seed):
    random = Random(seed)
    suffix = random.choice(list(files))
    return files | {suffix: damaged(files[suffix], random)}


def test_there_is_a_specimen_for_every_container_that_holds_records(tmp_path):
    found = set()
    for files in SPECIMENS.values():
        suffix, content = next(iter(files.items()))
        source = Source(tmp_path / f"a{suffix}", "records/a", FileSettings())
        source.data = content
        found.add(container_of(source))
    missing = [each.name for each in registry.CONTAINERS if each not in found]
    assert [name for name in missing if not name.startswith("part of")] == []


@pytest.mark.parametrize("kind", SPECIMENS)
def test_a_damaged_file_gives_records_or_a_named_problem(tmp_path, kind):
    sound = reading_of(SPECIMENS[kind], tmp_path)
    assert sound.records or sound.authorities
    assert [each.kind.code for each in sound.problems if each.is_error] == []
    for seed in range(ROUNDS):
        reading = reading_of(with_damage(SPECIMENS[kind], seed), tmp_path)
        assert [
            each.details for each in reading.problems if each.kind.code == "file-damaged"
        ] == [], seed
        # A profile with no records is a table that was cut after its headers, as a blank form is.
        assert reading.count or reading.problems or reading.profile, seed
