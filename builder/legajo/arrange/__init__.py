"""One tree from the records of all files."""

from collections.abc import Sequence
from dataclasses import dataclass

from legajo.arrange.duplicates import tie_duplicates
from legajo.arrange.identity import identify
from legajo.arrange.inheritance import inherit
from legajo.arrange.media import attach_media
from legajo.arrange.merging import merge_by_code_and_number, merge_by_place
from legajo.arrange.ordering import sort_siblings
from legajo.arrange.parents import find_parents, link_relations
from legajo.arrange.register import Register
from legajo.arrange.shape import make_tree
from legajo.folders import Folders
from legajo.model.problem import Problem
from legajo.model.record import Record
from legajo.model.tree import Node, walk


@dataclass(frozen=True, slots=True)
class Archive:
    """Every unit that was read, closed ones included. Only `screen` may take it further."""

    roots: list[Node]
    nodes: list[Node]  # parents before their children
    problems: list[Problem]


def arrange(files: Sequence[Sequence[Record]], folders: Folders) -> Archive:
    register = Register(files)
    merge_by_code_and_number(register)
    find_parents(register)
    merge_by_place(register)
    link_relations(register)
    roots = make_tree(register)
    sort_siblings(roots)
    nodes = list(walk(roots))
    for node in nodes:
        identify(node)
        inherit(node)
    problems = [*register.problems, *tie_duplicates(nodes), *attach_media(nodes, folders.media)]
    return Archive(roots, nodes, problems)
