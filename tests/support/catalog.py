"""The catalogue export, as pymarc reads it."""

import pymarc

from legajo.cli.exporting import export
from legajo.run.options import Options

BASE = "https://archivo.example/sitio/"
FORMS = ("mrc", "xml", "mrk")


def run_export(archive, path, name="catalog", base_url=BASE, fonds=None):
    """The codes of its problems."""
    outcome = export(name, archive.root, path, Options(base_url=base_url), fonds)
    return [each.kind.code for each in outcome.problems if each.kind.severity != "advice"]


def exported(archive, form="mrc", **options):
    path = archive.root / f"salida.{form}"
    assert run_export(archive, path, **options) == []
    return path


def read(path):
    if path.suffix == ".xml":
        return pymarc.parse_xml_to_array(str(path))
    if path.suffix == ".mrk":
        return list(pymarc.MARCMakerReader(path.read_text("utf-8").rstrip("\n")))
    return list(pymarc.MARCReader(path.read_bytes()))


def lines(record, *tags):
    """In the notation of the fixtures."""
    return [
        f"{f.tag} {f.data}"
        if f.control_field
        else f"{f.tag} {''.join(f.indicators).replace(' ', '_').replace(chr(92), '_')}"
        + "".join(f"${code}{text}" for code, text in f.subfields)
        for f in record.get_fields(*tags)
    ]


def urls(record):
    return [url for field in record.get_fields("856") for url in field.get_subfields("u")]
