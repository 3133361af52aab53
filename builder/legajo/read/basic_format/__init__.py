"""ARNAD's Formato Básico."""

from legajo.read.source import Format

FORMATS: tuple[Format, ...] = ()
