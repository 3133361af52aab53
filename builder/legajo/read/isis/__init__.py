"""CDS/ISIS databases and exports."""

from legajo.read.source import Format

FORMATS: tuple[Format, ...] = ()
