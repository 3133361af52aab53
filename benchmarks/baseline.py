"""The pipeline to beat: Hugo over ready-made JSON through a minimal template, then Pagefind."""

import json
import shutil
import sys
from pathlib import Path

from pagefind_bin import get_executable

from benchmarks.inputs import notes_of, units_in
from benchmarks.measure import Measure, measure

_FILES = {
    "hugo.toml": 'disableKinds = ["home", "section", "taxonomy", "term", "rss", "sitemap"]\n',
    "content/_content.gotmpl": """
        {{ range resources.Get "units.json" | transform.Unmarshal }}
        {{ $.AddPage (dict "kind" "page" "path" .path "title" .title "params" (dict "unit" .)) }}
        {{ end }}""",
    "layouts/page.html": """<!doctype html><html lang="en"><head><meta charset="utf-8">
<title>{{ .Title }}</title></head><body><h1>{{ .Title }}</h1>{{ with .Params.unit }}
<p>{{ .code }}</p><p>{{ .level }}</p><p>{{ .date }}</p><p>{{ .container }}</p><p>{{ .notes }}</p>
{{ end }}</body></html>""",
}


def prepare(jsonl: Path, root: Path) -> None:
    units = [
        {
            "path": f"u{number}",
            "title": unit["title"],
            "code": unit["reference"],
            "level": unit["level"],
            "date": unit["date"],
            "container": "; ".join(unit["locations"]),
            "notes": notes_of(unit),
        }
        for number, unit in enumerate(units_in(jsonl))
    ]
    for name, text in {**_FILES, "assets/units.json": json.dumps(units)}.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")


def run(root: Path) -> Measure:
    """Leaves the site, with Pagefind's single index, in `public/`."""
    shutil.rmtree(root / "public", ignore_errors=True)
    hugo = measure([sys.executable, "-m", "hugo", "--source", root, "--quiet"])
    pagefind = measure([get_executable(), "--site", root / "public", "--quiet"])
    stages = f"Hugo {hugo.seconds:.1f} s, Pagefind {pagefind.seconds:.1f} s"
    return Measure(hugo.seconds + pagefind.seconds, max(hugo.megabytes, pagefind.megabytes), stages)
