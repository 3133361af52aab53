import errno
import os

import pytest

from legajo.runtime.atomic import write_atomically


@pytest.fixture
def file(tmp_path):
    (tmp_path / "lista.txt").write_bytes(b"old")
    return tmp_path / "lista.txt"


def beside(file):
    return {path.name: path.read_bytes() for path in file.parent.iterdir()}


def test_the_old_file_stands_until_the_new_one_is_whole(file):
    def chunks():
        yield b"new, "
        assert file.read_bytes() == b"old"
        yield b"whole"

    write_atomically(file, chunks())
    assert beside(file) == {"lista.txt": b"new, whole"}


@pytest.mark.parametrize(
    "error", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()], ids=repr
)
def test_a_failure_leaves_the_old_file_and_no_draft(file, error):
    def chunks():
        yield b"half"
        raise error

    with pytest.raises(type(error)):
        write_atomically(file, chunks())
    assert beside(file) == {"lista.txt": b"old"}


def test_an_error_names_the_file_and_not_its_draft(tmp_path):
    file = tmp_path / "falta" / "lista.txt"
    with pytest.raises(FileNotFoundError) as raised:
        write_atomically(file, [b"new"])
    assert raised.value.filename == str(file)


@pytest.mark.skipif(os.name != "posix", reason="uses POSIX links and permissions")
def test_a_link_stays_a_link_and_its_file_keeps_its_permissions(file):
    link = file.with_name("enlace.txt")
    link.symlink_to(file)
    file.chmod(0o640)
    write_atomically(link, [b"new"])
    assert (link.is_symlink(), file.read_bytes(), file.stat().st_mode & 0o777) == (
        True,
        b"new",
        0o640,
    )
