"""Attaches the files of the media folders to units: as their records name them, or by file name."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from legajo.arrange.media.coded import CodeIndex
from legajo.arrange.media.names import COMPANIONS, FORMATS, MediaName, name_key
from legajo.arrange.media.stated import PathIndex
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.model.tree import Node
from legajo.model.unit import DigitalObject

MISSING = ProblemKind(
    "media-missing",
    Severity.WARNING,
    N_("No file in the media folders has this name, so the unit is shown without it."),
    N_("Put the file in content/media/, or correct its name."),
)
AMBIGUOUS = ProblemKind(
    "media-ambiguous",
    Severity.WARNING,
    N_("This file's name fits several units, among them {first} and {second}. It was left out."),
    N_("Name the file in the record that it belongs to."),
)
NAMESAKES = ProblemKind(
    "media-namesakes",
    Severity.WARNING,
    N_("Several files answer to this name, among them {first} and {second}. They were left out."),
    N_("Name the right one in the record, with its folder."),
)

Attached = tuple[MediaName, DigitalObject]


@dataclass(slots=True)
class Matching:
    """What is known of the media files once they are attached, beyond each node's `media`."""

    # The files that could be each unit's, attached or not. Closing the unit closes them all.
    possible: dict[Node, set[str]] = field(default_factory=lambda: defaultdict(set))
    stated: dict[Node, set[str]] = field(default_factory=dict)  # the files that its record names
    for_staff: set[str] = field(default_factory=set)  # those that a record names as internal
    unmatched: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def attach_media(
    nodes: Sequence[Node], names: Iterable[str], origin_of: Callable[[str], Origin]
) -> Matching:
    """Set each node's `media` to the files that its record names or that are named after it.

    Only the names given can match, so no record reaches a file outside the media folders.
    """
    scans = [MediaName.named(name) for name in names]
    matcher = _Matcher(scans)
    stated = {node: list(matcher.stated(node)) for node in nodes if node.unit.digital_objects}
    coded = matcher.coded(CodeIndex(nodes), origin_of) if scans else {}
    matcher.result.stated = {node: {scan.name for scan, _ in own} for node, own in stated.items()}
    for node in nodes if scans else ():
        for address in (each for record in node.records for each in record.withheld_files):
            matcher.result.stated.setdefault(node, set())
            matcher.keep_for_staff(address)
    for node in nodes:
        if node in stated or node in coded:
            node.media = matcher.assemble(node, stated.get(node, []), coded.get(node, []))
    matcher.result.unmatched = [scan.name for scan in scans if scan.name not in matcher.placed]
    return matcher.result


class _Matcher:
    def __init__(self, scans: Sequence[MediaName]) -> None:
        self.result = Matching()
        self.placed: set[str] = set()  # attached, passed over for another format, or reported
        self._scans, self._paths = scans, PathIndex(scans)
        # One leaf's files: its sides, its formats and its transcription.
        self._by_leaf: dict[tuple[str, str], list[MediaName]] = defaultdict(list)
        for scan in scans:
            self._by_leaf[_leaf_of(scan)].append(scan)

    def stated(self, node: Node) -> Iterator[Attached]:
        """Yield the files that a node's record names, and report those missing or in doubt."""
        for named in node.unit.digital_objects:
            found = self._paths.find(named.path)
            self._claim(node, found)
            self.placed.update(match.name for match in found)
            chosen = _one_format(found)
            if not chosen:
                self.result.problems.append(MISSING.at(node.origin, value=named.path))
            elif self._agree(node, named.path, chosen):
                for scan in sorted(chosen, key=lambda scan: scan.order):
                    is_back = named.is_back or self._backs_another(scan)
                    yield scan, DigitalObject(scan.name, named.label, is_back)

    def keep_for_staff(self, address: str) -> None:
        """Note that a file, in whatever folder and format, is named as internal."""
        found = self._paths.find(address) or self._paths.find(re.split(r"[\\/]", address)[-1])
        leaves = (other for scan in found for other in self._by_leaf[_leaf_of(scan)])
        self.result.for_staff.update(other.name for other in leaves)

    def coded(
        self, codes: CodeIndex, origin_of: Callable[[str], Origin]
    ) -> dict[Node, list[Attached]]:
        """Return the files that are named after each unit, and report those that fit several."""
        found: dict[Node, list[Attached]] = defaultdict(list)
        for scan in self._scans:
            owners, is_back, possible = codes.match(scan)
            for node in possible:
                self.result.possible[node].add(scan.name)
            # Any other text in a unit's folder may be the staff's notes.
            is_transcription = scan.extension == "txt" and codes.is_code(scan.key)
            if scan.name in self.placed or not (scan.extension in FORMATS or is_transcription):
                continue
            if len(owners) == 1:
                ((node, label),) = owners.items()
                found[node].append((scan, DigitalObject(scan.name, label, is_back)))
            elif owners:
                first, second, *_ = (node.origin for node in owners)
                problem = AMBIGUOUS.at(origin_of(scan.name), first=first, second=second)
                self.result.problems.append(problem)
            if owners and not is_transcription:
                self.placed.add(scan.name)
        return found

    def assemble(
        self, node: Node, stated: list[Attached], coded: list[Attached]
    ) -> tuple[DigitalObject, ...]:
        """Return a node's files in the record's order, then in natural order.

        A back and a transcription follow their scan.
        """
        attached = list(stated)
        given = {_version_of(scan) for scan, _ in stated}
        versions: dict[tuple[str, int], dict[MediaName, DigitalObject]] = defaultdict(dict)
        for scan, file in sorted(coded, key=lambda pair: pair[0].order):
            if _version_of(scan) not in given:
                versions[_version_of(scan)][scan] = file
        for files in versions.values():
            chosen = _one_format(list(files))
            if self._agree(node, chosen[0].stem, chosen):
                attached += [(scan, files[scan]) for scan in chosen]
        if not stated and all(scan.extension in COMPANIONS for scan, _ in attached):
            return ()
        media: dict[str, DigitalObject] = {}
        for scan, file in attached:
            media.setdefault(file.path, file)
            for companion in self._beside(scan, file):
                media.setdefault(companion.path, companion)
        self.placed.update(media)
        self._claim(node, (scan for scan, _ in attached))
        return tuple(media.values())

    def _beside(self, scan: MediaName, file: DigitalObject) -> Iterator[DigitalObject]:
        """Yield the transcriptions, captions and backs that go with a file."""
        leaf = self._by_leaf[_leaf_of(scan)]
        if len(leaf) == 1:
            return
        same = [other for other in leaf if other.key == scan.key]
        yield from (
            DigitalObject(other.name, file.label) for other in same if other.extension in COMPANIONS
        )
        self.placed.update(other.name for other in same if _version_of(other) == _version_of(scan))
        backs = [
            other
            for other in leaf
            if other.is_back and other.extension in FORMATS and other not in same
        ]
        if self.placed.isdisjoint(other.name for other in backs):
            self.placed.update(other.name for other in backs)
            for back in _one_format(backs):
                yield DigitalObject(back.name, file.label, is_back=True)
                yield from self._beside(back, file)

    def _backs_another(self, scan: MediaName) -> bool:
        """Tell whether a file is named as a back, and its front is there too."""
        return scan.is_back and any(not other.is_back for other in self._by_leaf[_leaf_of(scan)])

    def _claim(self, node: Node, scans: Iterable[MediaName]) -> None:
        """Note that these files, and the others of their leaves, could be the node's."""
        for scan in scans:
            self.result.possible[node].update(other.name for other in self._by_leaf[_leaf_of(scan)])

    def _agree(self, node: Node, name: str, scans: Sequence[MediaName]) -> bool:
        """Tell whether the files are all in one folder, and report them if not.

        Files of one name in two folders may be two different documents.
        """
        other = next((scan for scan in scans if scan.folder != scans[0].folder), None)
        if other:
            problem = NAMESAKES.at(node.origin, value=name, first=scans[0].name, second=other.name)
            self.result.problems.append(problem)
        return other is None


def _leaf_of(scan: MediaName) -> tuple[str, str]:
    """Return a key that is the same for both sides of a leaf, in every format."""
    words = scan.without_side[0]
    # A name with no side keeps its own key, which is its stem if it has no words.
    return scan.folder, scan.key if words is scan.words else name_key(words)


def _version_of(scan: MediaName) -> tuple[str, int]:
    """Return a key that is the same for a master and the copies made from it."""
    return scan.key, scan.format.kind


def _one_format(scans: list[MediaName]) -> list[MediaName]:
    """Return the files, keeping only the preferred format of each."""
    best: dict[tuple[str, int], int] = {}
    for scan in scans:
        version, rank = _version_of(scan), scan.format.rank
        best[version] = min(rank, best.get(version, rank))
    return [scan for scan in scans if scan.format.rank == best[_version_of(scan)]]
