"""The institution's colour, adjusted so that text in it can be read."""

# The darkest light background and the lightest dark one that the accent stands on, in base.css.
_LIGHT_PANEL, _DARK_PANEL = "#f2ece0", "#26221e"
_READABLE = 4.6  # WCAG's contrast of 4.5, and a margin for rounding

Colour = tuple[float, ...]


def accent_rules(colour: str) -> bytes:
    """Return the CSS that sets the colour, for light and dark screens.

    Links must be readable whatever the colour, so it is darkened or lightened as needed.
    """
    light, dark = readable(colour, _LIGHT_PANEL, 0), readable(colour, _DARK_PANEL, 255)
    return (
        f"\n:root {{ --brand: {colour}; --accent: {light}; }}\n"
        f"@media screen and (prefers-color-scheme: dark) {{ :root {{ --accent: {dark}; }} }}\n"
    ).encode()


def readable(colour: str, background: str, towards: int) -> str:
    """Return the colour, mixed with as little black (0) or white (255) as makes it readable."""
    mixtures = (
        tuple(c + (towards - c) * step / 50 for c in _channels(colour)) for step in range(51)
    )
    behind = _luminance(_channels(background)) + 0.05
    for mixture in mixtures:
        ratio = (_luminance(mixture) + 0.05) / behind
        if max(ratio, 1 / ratio) >= _READABLE:
            break
    return "#" + "".join(f"{round(channel):02x}" for channel in mixture)


def _channels(colour: str) -> Colour:
    """Return the red, green and blue of `#7a2e1d` or `#a31`, from 0 to 255."""
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return tuple(bytes.fromhex(digits))


def _luminance(colour: Colour) -> float:
    """Return a colour's relative luminance, as WCAG defines it."""
    linear = (c / 3294.6 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in colour)
    return float(
        sum(c * weight for c, weight in zip(linear, (0.2126, 0.7152, 0.0722), strict=True))
    )
