"""Legajo's derivatives and tiles against bare libvips: `python -m benchmarks.images`.

Every measurement is a fresh process. The two sides take turns, and must write the same pictures.
"""

import argparse
import hashlib
import multiprocessing
import os
import resource
import shutil
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pyvips

from legajo.archive.settings.media import MediaSettings
from legajo.model.problem import Origin
from legajo.publish.staging import stage_job
from legajo.render.media.jobs import publish_media
from legajo.render.media.pictures import LARGE, MEDIUM, QUALITY, THUMBNAIL, TILE, Treatment
from legajo.runtime.hashing import hash_file
from legajo.runtime.jobs import Job

LARGEST = MediaSettings().largest_size
TARGET = 1.2


class Cost(NamedTuple):
    """The seconds and the peak memory of one run."""

    wall: float
    cpu: float
    megabytes: float


def draw_scans(folder: Path) -> list[Path]:
    """Write 24 megapixels of tone and grain, as a JPEG and as an uncompressed TIFF."""
    tones = [pyvips.Image.perlin(6000, 4000, cell_size=300, seed=seed) for seed in range(3)]
    grain = pyvips.Image.gaussnoise(6000, 4000, mean=128, sigma=8, seed=1)
    image = (tones[0].bandjoin(tones[1:]) * 150 + grain).cast("uchar")
    image = image.copy(interpretation="srgb").copy_memory()
    image.jpegsave(str(folder / "scan.jpg"), Q=92)
    image.tiffsave(str(folder / "scan.tif"))
    return [folder / "scan.jpg", folder / "scan.tif"]


def ours(scan: Path, out: Path, name: str, tiles: bool) -> None:
    """Do all that a first build does for a picture, its hash for the cache included."""
    arguments = (scan, name, Origin(name), Treatment(LARGEST, tiles))
    stage_job(out / "site", out, Job(publish_media, arguments, (hash_file(scan),)))


def bare(scan: Path, out: Path, name: str, tiles: bool) -> None:
    """Write the same pictures with libvips alone."""
    pyvips.cache_set_max(0)
    (out / name).mkdir(parents=True)
    image = pyvips.Image.thumbnail(str(scan), LARGEST).copy_memory()
    options = {"Q": QUALITY, "keep": "none"}
    if tiles:
        image.dzsave(str(out / name / "t"), layout="iiif3", tile_size=TILE, overlap=0, **options)
    image.jpegsave(str(out / name / "full.jpg"), **options)
    for size in (LARGE, MEDIUM, THUMBNAIL):
        image = image.thumbnail_image(size).copy_memory()
        image.jpegsave(str(out / name / f"{size}.jpg"), **options)


def _timed(side: str, scans: list[Path], out: Path, tiles: bool) -> Cost:
    wall, cpu = time.perf_counter(), time.process_time()
    for number, scan in enumerate(scans):
        (ours if side == "ours" else bare)(scan, out, str(number), tiles)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - wall, time.process_time() - cpu, megabytes)


def fresh_process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))


def measure(side: str, scans: list[Path], out: Path, tiles: bool) -> tuple[Cost, list[bytes]]:
    """Run one side in a fresh process, and return its cost and the hashes of its pictures."""
    with fresh_process() as process:
        cost = process.submit(_timed, side, scans, out, tiles).result()
    written = sorted(hashlib.sha256(path.read_bytes()).digest() for path in out.rglob("*.jpg"))
    shutil.rmtree(out)
    return cost, written


def compare(scans: list[Path], out: Path, tiles: bool, rounds: int) -> float:
    """Print both sides' times, and return the median ratio of our CPU time to libvips'."""
    costs: dict[str, list[Cost]] = {"ours": [], "bare": []}
    for turn in range(rounds):
        written = {}
        for side in sorted(costs, reverse=turn % 2 == 1):
            cost, written[side] = measure(side, scans, out, tiles)
            costs[side].append(cost)
        if written["ours"] != written["bare"] or not written["ours"]:
            sys.exit("The two sides did not write the same pictures.")
    row = [scans[0].suffix, "sizes and tiles" if tiles else "sizes"]
    ratios: list[float] = []
    for clock in ("cpu", "wall"):
        mine, theirs = ([getattr(cost, clock) for cost in costs[side]] for side in costs)
        ratios.append(median(a / b for a, b in zip(mine, theirs, strict=True)))
        each = f"{median(mine) / len(scans):.2f} / {median(theirs) / len(scans):.2f} s"
        row.append(f"{clock} {each} = {ratios[-1]:.2f}")
    print(*row, sep=" | ", flush=True)
    return ratios[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--scans", type=int, default=3, help="in each round")
    parser.add_argument(
        "--memory", type=int, nargs="*", default=[4, 16, 48, 144], help="numbers of scans"
    )
    options = parser.parse_args()
    version = ".".join(str(pyvips.version(part)) for part in range(3))
    print(f"libvips {version}, {os.cpu_count()} cores. For each scan, ours / bare = ratio:")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with fresh_process() as process:  # a child inherits its parent's peak of memory
            scans = process.submit(draw_scans, folder).result()
        ratios = [
            compare([scan] * options.scans, folder / "out", tiles, options.rounds)
            for scan in scans
            for tiles in (False, True)
        ]
        for count in options.memory:
            cost, _ = measure("ours", [scans[0]] * count, folder / "out", True)
            print(f"{count} scans with tiles: {cost.megabytes:.0f} MB at the peak", flush=True)
    if max(ratios) > TARGET:
        sys.exit(f"Over {TARGET} times the CPU time of bare libvips.")


if __name__ == "__main__":
    main()
