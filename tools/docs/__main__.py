"""Rewrites the pages of docs/ whose generated tables are stale."""

from tools.docs import current_pages

for path, text in current_pages():
    if text != path.read_text("utf-8"):
        path.write_text(text, "utf-8", newline="\n")
