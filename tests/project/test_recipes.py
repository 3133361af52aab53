"""The developers' recipes, followed to the letter on a copy of the package."""

import os
import re
import shutil
import subprocess
import sys

from tests.support.archive import ROOT

RECIPES = (ROOT / "docs/developing/recipes.md").read_text("utf-8")


def follow(heading, copy):
    """Write the recipe's files, and add its one line, with its import, to the list that it names."""
    recipe = RECIPES.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    files = re.findall(r"Write `(.+?)`:\s+```\w+\n(.+?)```", recipe, re.DOTALL)
    for name, text in files:
        (
            copy / name if name.startswith("templates/") else copy / "builder/legajo" / name
        ).write_text(text)
    name, line, listing = re.search(
        r"In `(.+?)`, import it, and add `(.+?)` to `(\w+)`", recipe
    ).groups()
    package, _, module = files[0][0].removesuffix(".py").replace("/", ".").rpartition(".")
    path = copy / "builder/legajo" / name
    added = f"from legajo.{package} import {module}\n{listing} = (\n{line}"
    path.write_text(path.read_text("utf-8").replace(f"{listing} = (", added), "utf-8")


def test_a_container_and_a_kind_of_page_can_be_added_by_the_recipes(archive, tmp_path):
    copy = tmp_path / "copy"
    for folder in ("builder", "templates"):
        shutil.copytree(ROOT / folder, copy / folder)
    follow("A container", copy)
    follow("A kind of page", copy)
    rows = [
        'Title = "Con fecha"\nDate = 1927',
        'Title = "Sin fecha"',
        'Title = "Oculta"\nPublish = "no"',
    ]
    archive.records("a.toml", "".join(f"[[record]]\n{row}\n" for row in rows))
    archive.settings('base_url = "https://example.org/"')
    command = [sys.executable, "-m", "legajo", "build", archive.root]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONPATH": str(copy / "builder")})
    assert archive.text("undated.html") == "Undated Sin fecha"
    assert archive.page("undated.html").xpath("//link[@rel='canonical']/@href") == [
        "https://example.org/undated.html"
    ]
    assert b"https://example.org/undated.html" in archive.files()["sitemap-es-1.xml"]
