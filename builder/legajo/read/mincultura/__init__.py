"""The manual of Colombia's Ministerio de Cultura."""

from legajo.read.source import Format

FORMATS: tuple[Format, ...] = ()
