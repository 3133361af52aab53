"""The pipeline to beat: Hugo over ready-made JSON through a minimal template, then Pagefind."""

import json
import sys
from pathlib import Path

from pagefind_bin import get_executable

from benchmarks.inputs import notes_of, units_in
from benchmarks.measure import Measure, cleared, measure

_LAYOUT = "layouts/page.html"
_SORTABLE_LEVEL = (
    '<p data-pagefind-filter="level" data-pagefind-sort="date[data-start]" '
    'data-start="{{ .start }}-">{{ .level }}</p>'
)
_FILES = {
    "hugo.toml": 'disableKinds = ["home", "section", "taxonomy", "term", "rss", "sitemap"]\n',
    "content/_content.gotmpl": """
        {{ range resources.Get "units.json" | transform.Unmarshal }}
        {{ $.AddPage (dict "kind" "page" "path" .path "title" .title "params" (dict "unit" .)) }}
        {{ end }}""",
    _LAYOUT: """<!doctype html><html lang="en"><head><meta charset="utf-8">
<title>{{ .Title }}</title></head><body><h1>{{ .Title }}</h1>{{ with .Params.unit }}
<p>{{ .code }}</p><p>{{ .level }}</p><p>{{ .date }}</p><p>{{ .container }}</p><p>{{ .notes }}</p>
{{ end }}</body></html>""",
}


def _prepare(jsonl: Path, root: Path, sortable: bool) -> None:
    """Write a Hugo project that has a page for each unit."""
    units = [
        {
            "path": f"u{number}",
            "title": unit["title"],
            "code": unit["reference"],
            "level": unit["level"],
            "date": unit["date"],
            "start": unit["start"] or unit["end"] or "9999",
            "container": "; ".join(unit["locations"]),
            "notes": notes_of(unit),
        }
        for number, unit in enumerate(units_in(jsonl))
    ]
    files = {**_FILES, "assets/units.json": json.dumps(units)}
    if sortable:
        files[_LAYOUT] = files[_LAYOUT].replace("<p>{{ .level }}</p>", _SORTABLE_LEVEL)
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")


def run(jsonl: Path, root: Path, *, sortable: bool = False) -> Measure:
    """Time Hugo and Pagefind, and leave the site, with Pagefind's single index, in `public/`.

    A `sortable` index can also be sorted by date and filtered by level. It is not the one timed.
    """
    if not root.exists():
        _prepare(jsonl, root, sortable)
    cleared(root / "public")
    hugo = measure([sys.executable, "-m", "hugo", "--source", root, "--quiet"])
    pagefind = measure([get_executable(), "--site", root / "public", "--quiet"])
    return Measure(
        hugo.seconds + pagefind.seconds,
        max(hugo.megabytes, pagefind.megabytes),
        stages={"Hugo": hugo.seconds, "Pagefind": pagefind.seconds},
    )
