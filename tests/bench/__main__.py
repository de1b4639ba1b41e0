"""Measures bvs beside plain Tesseract, and prints the tables of docs/performance.md."""

import sys

sys.dont_write_bytecode = True

import argparse
import re
import tempfile
from pathlib import Path
from typing import Callable

import accuracy
import build
import speed
from bench import Bench, Table, machine

PROJECT = Path(__file__).resolve().parents[2]
PARTS: dict[str, Callable[[Bench], Table]] = {
    "real-ink": accuracy.real_ink,
    "fresh-ink": accuracy.fresh_ink,
    "values": accuracy.values,
    "specimens": accuracy.specimens,
    "generated": accuracy.generated,
    "typescripts": accuracy.typescripts,
    "transcripts": accuracy.transcripts,
    "speed": speed.speed,
    "real-ink-speed": speed.real_ink_speed,
    "scale": speed.scale,
    "review": speed.review,
    "build": build.build,
}
# It takes longer than all the others together.
ONLY_WHEN_NAMED = {"build"}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 tests/bench", description=__doc__)
    release = PROJECT / "target/release"
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all but build)")
    parser.add_argument("--bvs", type=Path, default=release / "bvs")
    parser.add_argument("--generator", type=Path, default=release / "examples/generator")
    parser.add_argument("--shared", type=Path, default=PROJECT.parent / "shared", help="the labelled sets and scorers")
    parser.add_argument("--pages", type=int, nargs=3, default=[100, 1000, 300], metavar=("SMALL", "LARGE", "LONG"),
                        help="for scale: the pages of two archives, and of one long document")
    parser.add_argument("--write", type=Path, metavar="FILE", help="also replace the marked tables in this file")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    if not options.bvs.is_file():
        parser.error(f"{options.bvs} is not there; `make bench` builds it")
    if options.parts != ["scale"] and not options.shared.is_dir():
        parser.error(f"{options.shared} is not there; only the part scale runs without it")
    return options


def report(name: str, text: str, file: Path | None) -> None:
    print(f"## {name}\n\n{text}\n", flush=True)
    if file:
        marked = re.compile(f"(<!-- {name} -->\n).*?(<!-- end -->)", re.DOTALL)
        document, count = marked.subn(lambda marks: f"{marks[1]}{text}\n{marks[2]}", file.read_text())
        if count != 1:
            sys.exit(f"{file} must have the marks <!-- {name} --> and <!-- end --> once")
        file.write_text(document)


def main() -> None:
    options = arguments()
    with tempfile.TemporaryDirectory(prefix="bvs-bench-") as scratch:
        bench = Bench(options.bvs.resolve(), options.generator.resolve(), options.shared, Path(scratch), options.pages)
        report("machine", machine(bench), options.write)
        for part in options.parts or [part for part in PARTS if part not in ONLY_WHEN_NAMED]:
            report(part, PARTS[part](bench).markdown(), None if part in ONLY_WHEN_NAMED else options.write)


main()
