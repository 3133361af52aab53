"""Finding, opening and decoding the files of `records/`."""

import errno
from pathlib import Path

import pytest

from tests.support.archive import codes


def test_a_folder_without_records_is_not_an_archive(archive):
    (archive.root / "records").rmdir()
    assert codes(archive.build()) == archive.problems() == ["records-missing"]
    assert list(archive.root.iterdir()) == []


def test_a_file_that_another_program_holds_stops_the_build_until_it_is_let_go(archive):
    archive.csv("Título\nCarta", "a.csv").csv("Título\nActa", "b.csv").settings("pdf = false")

    def open_unless_held(path, *arguments, usual=Path.open, **options):
        if path.name == "a.csv":  # as Windows answers while Excel has it open
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return usual(path, *arguments, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "open", open_unless_held)
        (problem,) = archive.build()["problems"]
    assert (problem["code"], problem["file"]) == ("file-unreadable", "records/a.csv")
    assert problem["message"].endswith(": Permission denied")
    assert not archive.site.exists()
    assert archive.build()["records"]["published"] == 2


def test_a_stray_windows_letter_in_utf8_is_recovered_with_a_warning(archive):
    archive.csv("Título\nPetición\nCompañía\n".encode() + "Cañón\n".encode("cp1252"))
    assert archive.problems() == ["encoding-damaged"]
    assert archive.titles() == ["Petición", "Compañía", "Cañón"]
