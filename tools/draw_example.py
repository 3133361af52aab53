"""Draws the example archive's photographs into content/media/.

Run: python -m tools.draw_example
"""

from collections.abc import Callable
from pathlib import Path
from random import Random

import pyvips

MEDIA = Path(__file__).resolve().parents[1] / "content/media"
WIDTH, HEIGHT, HORIZON = 1400, 1000, 600


def grey(tone: float) -> str:
    return f"rgb({tone:.0f},{tone:.0f},{tone:.0f})"


def shape(tone: float, *points: tuple[float, float]) -> str:
    """Return an SVG polygon. A tone is a grey, from 0 (black) to 255."""
    return f'<polygon fill="{grey(tone)}" points="{" ".join(f"{x},{y}" for x, y in points)}"/>'


def box(tone: float, x: float, y: float, width: float, height: float) -> str:
    return shape(tone, (x, y), (x + width, y), (x + width, y + height), (x, y + height))


def blob(tone: float, x: float, y: float, wide: float, high: float, soft: bool = False) -> str:
    """Return an SVG ellipse, blurred if it is `soft`."""
    blur = 'filter="url(#soft)" opacity=".7"' if soft else ""
    return f'<ellipse fill="{grey(tone)}" cx="{x}" cy="{y}" rx="{wide}" ry="{high}" {blur}/>'


def ridge(chance: Random, tone: float, top: float, left: int = 0, right: int = WIDTH) -> str:
    """Return a line of hills on the horizon."""
    points, y = [], top
    for x in range(left, right + 20, 20):
        y = min(HORIZON, y + chance.uniform(-13, 13))
        points.append((x, y))
    return shape(tone, (left, HORIZON), *points, (right + 20, HORIZON))


def coast(chance: Random) -> str:
    """Return the background of every scene: clouds, hills and sea."""
    clouds = (
        blob(
            chance.uniform(215, 250),
            chance.uniform(0, WIDTH),
            chance.uniform(60, 380),
            220,
            34,
            True,
        )
        for _ in range(9)
    )
    waves = []
    for _ in range(900):
        near = chance.random()
        x, y = chance.uniform(0, WIDTH), HORIZON + 400 * near**1.6
        waves.append(blob(chance.uniform(105, 205), x, y, 12 + 50 * near, 0.6 + 2.2 * near))
    land = ridge(chance, 178, 430) + ridge(chance, 140, 520)
    return "".join((*clouds, land, box(150, 0, HORIZON, WIDTH, 400), *waves))


def smoke(chance: Random, x: float, y: float) -> str:
    puffs = ((x + n * 42, y - 24 - n**0.6 * 34 + chance.uniform(-9, 9), n) for n in range(11))
    return "".join(blob(70 + n * 11, px, py, 30 + n * 6, 22 + n * 3, True) for px, py, n in puffs)


def person(chance: Random, x: float, y: float, size: float) -> str:
    tone = chance.choice((30, 45, 65, 215))
    body = (
        (x - 7 * size, y - 48 * size),
        (x + 7 * size, y - 48 * size),
        (x + 9 * size, y),
        (x - 9 * size, y),
    )
    head = blob(165, x, y - 54 * size, 5 * size, 6 * size)
    return shape(tone, *body) + head + blob(35, x, y - 59 * size, 9 * size, 2.4 * size)


def crowd(chance: Random, count: int, y: float, size: float, right: int = WIDTH) -> str:
    return "".join(person(chance, chance.uniform(40, right), y + n % 7, size) for n in range(count))


def steamer(chance: Random, x: float, y: float, size: float) -> str:
    hull = shape(38, (-260, -62), (280, -76), (235, 0), (-232, 0))
    decks = box(226, -150, -108, 280, 44) + box(205, -90, -138, 150, 30)
    ports = "".join(blob(50, -130 + n * 27, -88, 5, 5) for n in range(10))
    masts = box(45, -205, -250, 5, 190) + box(45, 190, -275, 5, 205) + box(42, -35, -225, 42, 90)
    parts = blob(85, 0, 10, 260, 16, True) + masts + hull + decks + ports + smoke(chance, -10, -225)
    return f'<g transform="translate({x} {y}) scale({size})">{parts}</g>'


def pier(chance: Random, length: int, people: int) -> str:
    piles = "".join(box(48, x, 800, 15, 135) for x in range(10, length, 62))
    return piles + box(66, 0, 780, length, 28) + crowd(chance, people, 778, 1.7, length - 20)


def lighthouse(chance: Random, x: float) -> str:
    rock = [
        (x + n * 38 - 420, 660 + abs(n - 11) ** 1.9 * 3.6 + chance.uniform(0, 34))
        for n in range(23)
    ]
    tower = shape(238, (x - 58, 700), (x - 34, 260), (x + 34, 260), (x + 58, 700))
    band = shape(70, (x - 48, 520), (x - 43, 425), (x + 43, 425), (x + 48, 520))
    lantern = box(40, x - 52, 248, 104, 14) + box(250, x - 25, 196, 50, 52)
    cap = shape(40, (x - 38, 198), (x, 152), (x + 38, 198))
    return (
        tower
        + band
        + lantern
        + cap
        + house(215, x + 55, 715, 150, 95)
        + shape(58, *rock, (x + 430, HEIGHT), (x - 430, HEIGHT))
    )


def house(tone: float, x: float, y: float, width: int, height: int) -> str:
    roof = shape(
        62,
        (x - 10, y - height),
        (x + width / 2, y - height - width * 0.26),
        (x + width + 10, y - height),
    )
    windows = (
        box(55, x + across, y - up, 20, 34)
        for across in range(18, width - 28, 44)
        for up in range(62, height - 8, 68)
    )
    return box(tone, x, y - height, width, height) + roof + "".join(windows)


def street(chance: Random, people: int) -> str:
    houses, x = [], -20
    while x < WIDTH:
        width = chance.randrange(130, 230)
        houses.append(house(chance.uniform(150, 235), x, 760, width, chance.randrange(150, 300)))
        x += width + 6
    spire = (
        box(222, 660, 300, 90, 460)
        + shape(55, (650, 302), (705, 150), (760, 302))
        + blob(60, 705, 360, 22, 22)
    )
    return "".join((*houses, spire, box(172, 0, 760, WIDTH, 240), crowd(chance, people, 850, 1.9)))


def train(chance: Random, x: int) -> str:
    arches = "".join(box(84, n, 720, 46, 280) for n in range(30, WIDTH, 190)) + box(
        76, 0, 700, WIDTH, 44
    )
    engine = (
        box(30, x, 610, 210, 62) + box(34, x + 150, 566, 80, 106) + box(28, x + 24, 556, 26, 60)
    )
    cars = "".join(house(120, x + 250 + n * 235, 676, 220, 92) for n in range(3))
    wheels = "".join(blob(22, x + 26 + n * 59, 681, 20, 20) for n in range(16))
    return arches + engine + cars + wheels + smoke(chance, x + 36, 556)


SCENES: dict[str, Callable[[Random], str]] = {
    "a(15)": lambda r: lighthouse(r, 930),
    "a(16)": lambda r: steamer(r, 1080, 660, 0.35) + lighthouse(r, 420),
    "a(114)": lambda r: steamer(r, 1000, 650, 0.45) + pier(r, 760, 26),
    "a(115)": lambda r: steamer(r, 920, 690, 0.8) + pier(r, 800, 34),
    "a(116)": lambda r: steamer(r, 800, 740, 1.3) + pier(r, 950, 44),
    "a(117)": lambda r: steamer(r, 700, 775, 1.75) + pier(r, 1400, 70),
    "a(118)": lambda r: steamer(r, 640, 775, 1.75) + pier(r, 1400, 12),
    "b(7)": lambda r: train(r, 180),
    "b(8)": lambda r: train(r, 520),
    "b(12)": lambda r: street(r, 9),
    "c(3)": lambda r: street(r, 80),
    "d(1)": lambda r: steamer(r, 380, 700, 0.55) + steamer(r, 1000, 850, 1.0),
}


def draw(name: str) -> None:
    """Write one scene as a sepia print on a mount. Its name seeds all that is random."""
    chance = Random(name)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}">'
        '<filter id="soft" x="-1" y="-2" width="3" height="5">'
        '<feGaussianBlur stdDeviation="13"/></filter>'
        f'<linearGradient id="sky" x2="0" y2="1"><stop stop-color="{grey(176)}"/>'
        f'<stop offset=".6" stop-color="{grey(238)}"/></linearGradient>'
        f'<rect width="100%" height="100%" fill="url(#sky)"/>'
        f"{coast(chance)}{SCENES[name](chance)}</svg>"
    )
    tones = pyvips.Image.svgload_buffer(svg.encode())[0].gaussblur(1.1)
    from_centre = pyvips.Image.xyz(WIDTH, HEIGHT) / [WIDTH, HEIGHT] - 0.5
    vignette = 1 - (from_centre[0] ** 2 + from_centre[1] ** 2) * 0.5
    grain = pyvips.Image.gaussnoise(WIDTH, HEIGHT, mean=0, sigma=5, seed=1).gaussblur(0.8)
    sepia = ((tones * vignette + grain) * [0.92, 0.88, 0.78] + [28, 14, 4]).cast("uchar")
    mounted = sepia.embed(30, 30, WIDTH + 60, HEIGHT + 60, background=[243, 236, 220])
    mounted.copy(interpretation="srgb").jpegsave(str(MEDIA / f"{name}.jpg"), Q=70, keep="none")


if __name__ == "__main__":
    for scene in SCENES:
        draw(scene)
