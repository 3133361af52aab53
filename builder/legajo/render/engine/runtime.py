"""What the generated functions call."""

from collections.abc import Callable
from functools import lru_cache

import markupsafe
from markupsafe import Markup

_RESULTS_KEPT = 256


def escape(value: object) -> str:
    """For output alone, where a plain string does as well as `Markup`."""
    if type(value) is str:
        if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
            return (
                value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('"', "&#34;")
                .replace("'", "&#39;")
            )
        return value
    return str.__str__(value if type(value) is Markup else markupsafe.escape(value))


def remembering(macro: Callable[..., str]) -> Callable[..., str]:
    """An imported macro sees only its arguments, and sibling pages give it the same ones."""
    return lru_cache(_RESULTS_KEPT, typed=True)(macro)
