"""One tree from the records of all files."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from legajo.archive.folders import Folders
from legajo.archive.media_library import media_files, media_origin
from legajo.archive.settings.schema import Settings
from legajo.arrange.authorities import AuthorityFile
from legajo.arrange.duplicates import tie_duplicates
from legajo.arrange.identity import identify
from legajo.arrange.inheritance import pass_down
from legajo.arrange.media.matching import Matching, attach_media
from legajo.arrange.merging import merge_by_code_and_number, merge_by_place
from legajo.arrange.ordering import sort_siblings
from legajo.arrange.parents import find_parents, link_relations
from legajo.arrange.register import Register
from legajo.arrange.shape import make_tree
from legajo.arrange.supplements import join_supplements
from legajo.arrange.titles import date_by_titles, strip_titles
from legajo.model.doubt import Doubt
from legajo.model.problem import Problem
from legajo.model.record import Supplement
from legajo.model.tree import Node, walk
from legajo.read.source import Reading


@dataclass(frozen=True, slots=True)
class Archive:
    """Every unit that was read, closed ones included. Only `screen` may take it further."""

    roots: list[Node]
    nodes: list[Node]  # parents before their children
    authorities: AuthorityFile
    supplements: list[tuple[Supplement, bool]]  # each with whether it was joined to a unit
    files: dict[str, Path]  # all those of the media folders
    matching: Matching
    problems: list[Problem]
    doubts: list[Doubt]  # those that reading raised


def arrange(readings: Sequence[Reading], folders: Folders, settings: Settings) -> Archive:
    """Merge the records, put them in one ordered tree, and attach their files."""
    register = Register([reading.records for reading in readings])
    merge_by_code_and_number(register)
    supplements = list(
        join_supplements((s for each in readings for s in each.supplements), register)
    )
    find_parents(register)
    merge_by_place(register)
    link_relations(register)
    roots = make_tree(register)
    sort_siblings(roots)
    nodes = list(walk(roots))
    for node in nodes:
        identify(node)
        pass_down(node)
    files = media_files(folders, settings)
    matching = attach_media(nodes, files, lambda name: media_origin(name, files[name], folders))
    problems = [*register.problems, *tie_duplicates(nodes), *matching.problems]
    strip_titles(nodes)
    date_by_titles(nodes, settings)
    authorities = AuthorityFile(
        (record for each in readings for record in each.authorities),
        (heading.identifier for node in nodes for heading in node.unit.headings),
    )
    doubts = [doubt for each in readings for doubt in each.doubts]
    return Archive(roots, nodes, authorities, supplements, files, matching, problems, doubts)
