"""MARC written as text."""

from legajo.read.source import Format

FORMATS: tuple[Format, ...] = ()
