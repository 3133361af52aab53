"""Takes the README's picture of the desk, on a copy of the example.

Run: python -m tools.desk_picture
"""

import tempfile
from pathlib import Path

from benchmarks.desk import desk_page
from legajo.init.example import copy_example

PICTURE = Path(__file__).resolve().parents[1] / "docs/desk.png"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy_example(Path(folder))
        with desk_page(Path(folder)) as page:
            page.get_by_role("button", name="English").click()
            page.get_by_role("link", name="Columns", exact=True).click()
            page.frame_locator("iframe").locator("h1").wait_for()
            page.locator("#activity").wait_for(state="hidden")
            page.mouse.move(0, 0)
            page.screenshot(path=PICTURE)


if __name__ == "__main__":
    main()
