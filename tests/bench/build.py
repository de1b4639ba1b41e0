"""The time to build and test from a clean clone, beside an earlier commit."""

from pathlib import Path

from bench import Bench, Table
from process import Usage, run

PROJECT = Path(__file__).resolve().parents[2]
FIRST_RELEASE = "cb96e02"
TARGETS = ("demo", "test")


def from_clean_clone(bench: Bench, commit: str) -> list[Usage]:
    """`make demo`, `make test` after it, and the specimens converted by what they built."""
    folder = bench.new_folder()
    (folder / "shared").symlink_to(bench.shared.resolve())
    clone = folder / "clone"
    run("git", "clone", "--quiet", PROJECT, clone)
    run("git", "-C", clone, "checkout", "--quiet", commit)
    target = clone / "target"
    made = [run("make", "-C", clone, name, CARGO_TARGET_DIR=str(target)) for name in TARGETS]
    scans = bench.shared / "specimens/scans"
    return [*made, run(target / "release/bvs", "convert", scans, "-o", folder / "out")]


def build(bench: Bench) -> Table:
    table = Table(["CPU time", "Now", FIRST_RELEASE, "Ratio"])
    names = [*(f"`make {name}`" for name in TARGETS), "Converting the specimens"]
    for name, now, then in zip(names, from_clean_clone(bench, "HEAD"), from_clean_clone(bench, FIRST_RELEASE)):
        table.add(name, f"{now.cpu:.0f} s", f"{then.cpu:.0f} s", f"{now.cpu / then.cpu:.2f}")
    return table
