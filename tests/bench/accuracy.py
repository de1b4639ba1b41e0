"""How well bvs reads."""

import re
import sys
from pathlib import Path

from bench import Bench, Table, at_least, at_most
from process import run

FIGURES = ["facts", "silent", "faults", "verdicts", "alarms"]
VALUE_FIGURES = ["cells", "placed", "numbers", "confident", "misled"]
REAL_INK_TARGETS = {"facts": 99.5, "verdicts": 97}
# Nothing is tuned on this typewriter, these documents or these seeds.
HELD_OUT = {"thin", "ehri-thin", "unlv-costs"}
FIRST_FRESH_SEED = 901


def percentages(score: dict[str, float]) -> list[str]:
    return [f"{score[figure]:.2f}%" for figure in FIGURES if figure in score]


def beside_tesseract(bench: Bench, labels: Path, facts: float, verdicts: float) -> Table:
    ours = bench.score(labels, bench.cold(labels / "scans"))
    plain = bench.score(labels, bench.cold(bench.tesseract(labels / "scans").folder))
    rows = zip(FIGURES, percentages(ours), percentages(plain), targets(ours, facts, verdicts))
    return Table(["Figure", "bvs", "Tesseract's hOCR", "Target"], [list(row) for row in rows])


def targets(score: dict[str, float], facts: float, verdicts: float) -> list[str]:
    return [
        at_least(score["facts"], facts, "%"),
        at_most(score["silent"], 0.05, "%"),
        at_least(score["faults"], 100, "%"),
        at_least(score["verdicts"], verdicts, "%"),
        at_most(score["alarms"], 2, "%"),
    ]


def specimens(bench: Bench) -> Table:
    return beside_tesseract(bench, bench.shared / "specimens", facts=99.7, verdicts=98)


def real_ink(bench: Bench) -> Table:
    return beside_tesseract(bench, bench.shared / "real-ink", **REAL_INK_TARGETS)


def fresh_ink(bench: Bench) -> Table:
    """Other stations than those of real-ink, for each of its typewriters."""
    table = Table(["Typewriter", "Pages", *FIGURES])
    for seed, typewriter in enumerate(["blurred", "pale", "sharp", "thin"], FIRST_FRESH_SEED):
        strikes = bench.shared / f"real-ink/glyphs/{typewriter}.png"
        labels = bench.generate("--set", "real-ink", "--strikes", str(strikes), "--seed", str(seed))
        conversion = bench.cold(labels / "scans")
        score = bench.score(labels, conversion)
        cells = zip(percentages(score), targets(score, **REAL_INK_TARGETS))
        table.add(titled(typewriter), str(conversion.pages), *(f"{value} ({target})" for value, target in cells))
    return table


def titled(name: str) -> str:
    return f"{name}, held out" if name in HELD_OUT else name


def cell_scores(bench: Bench, reader: Path) -> dict[str, dict[str, float]]:
    """The figures of each document of real/values, and of `all`."""
    scorer = bench.shared / "tools/score-cells"
    scored = run(sys.executable, scorer, reader, bench.shared / "real/values").output
    return {
        document: {name: 100 * int(part) / int(whole) for name, part, whole in re.findall(r"(\w+) \S+ \((\d+)/(\d+)\)", figures)}
        for document, figures in re.findall(r"^(\S+): (.*)", scored, re.MULTILINE)
    }


def values(bench: Bench) -> Table:
    ours, plain = cell_scores(bench, bench.bvs), cell_scores(bench, Path(__file__).with_name("tesseract_ocr.py"))
    table = Table(["Document", *VALUE_FIGURES, "Tesseract's cells or numbers"])

    def shown(score: dict[str, float]) -> list[str]:
        return [f"{score[figure]:.1f}%" if figure in score else "" for figure in VALUE_FIGURES]

    whole = ours.pop("all")
    for document, score in ours.items():
        figure = "cells" if "cells" in score else "numbers"
        theirs = plain[document][figure]
        table.add(titled(document), *shown(score), f"{theirs:.1f}%{', **better**' * (theirs > score[figure])}")
    table.add("All", *shown(whole), f"{plain['all']['cells']:.1f}% and {plain['all']['numbers']:.1f}%")
    floors = {"cells": 98, "placed": 95, "numbers": 97, "confident": 85}
    table.add("Target", *(at_least(whole[figure], floor, "%") for figure, floor in floors.items()), at_most(whole["misled"], 0.3, "%"))
    return table


def generated(bench: Bench) -> Table:
    table = Table(["Set", "Pages", *FIGURES, "Target for facts"])
    for name in ["unseen", "plain", "awkward"]:
        labels = bench.generate("--set", name)
        conversion = bench.cold(labels / "scans")
        score = bench.score(labels, conversion)
        target = at_least(score["facts"], 99.5, "%") if name == "unseen" else ""
        table.add(name, str(conversion.pages), *percentages(score), target)
    return table


def typescripts(bench: Bench) -> Table:
    scored = run(sys.executable, bench.shared / "tools/score-text", bench.bvs, bench.shared / "real/typed").output
    overall = re.search(r"is ([\d.]+) of Tesseract's; worse on (\d+)", scored)
    if not overall:
        sys.exit(f"score-text printed no ratio:\n{scored}")
    table = Table(["Word error", "bvs", "Tesseract", "Target"])
    for row in re.findall(r"(.+): word error ([\d.]+%), Tesseract ([\d.]+%)", scored):
        table.add(*row)
    table.add("Mean, relative to Tesseract", overall[1], "1", at_most(float(overall[1]), 0.75))
    table.add("Documents read worse", overall[2], "", at_most(int(overall[2]), 0))
    return table


def transcripts(bench: Bench) -> Table:
    labels = bench.shared / "transcripts"
    conversion = bench.cold(labels / "text")
    score = bench.score(labels, conversion)
    checks = {
        xml.parent.name: run(bench.bvs, "check", xml, succeeds=(0, 1)).wall
        for xml in conversion.folder.glob("*/regulation.xml")
    }
    slowest = max(checks, key=checks.__getitem__)
    table = Table(["Figure", "bvs", "Target"])
    bounds = [
        at_least(score["facts"], 99, "%"),
        at_most(score["silent"], 0.4, "%"),
        at_least(score["faults"], 100, "%"),
        at_least(score["verdicts"], 100, "%"),
    ]
    for row in zip(FIGURES, percentages(score), bounds):
        table.add(*row)
    table.add(f"Converting all {len(checks)}", f"{conversion.usage.wall:.2f} s", at_most(conversion.usage.wall, 1, " s"))
    table.add(f"Checking the slowest, {slowest}", f"{checks[slowest]:.2f} s", at_most(checks[slowest], 1, " s"))
    return table
