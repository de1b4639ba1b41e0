"""How well bvs reads."""

import re
import sys

from bench import Bench, Table, at_least, at_most
from process import run

FIGURES = ["facts", "silent", "faults", "verdicts", "alarms"]


def percentages(score: dict[str, float]) -> list[str]:
    return [f"{score[figure]:.2f}%" for figure in FIGURES if figure in score]


def specimens(bench: Bench) -> Table:
    labels = bench.shared / "specimens"
    ours = bench.score(labels, bench.cold(labels / "scans"))
    plain = bench.score(labels, bench.cold(bench.tesseract(labels / "scans").folder))
    targets = [
        at_least(ours["facts"], 99.7, "%"),
        at_most(ours["silent"], 0.05, "%"),
        at_least(ours["faults"], 100, "%"),
        at_least(ours["verdicts"], 98, "%"),
        at_most(ours["alarms"], 2, "%"),
    ]
    rows = zip(FIGURES, percentages(ours), percentages(plain), targets)
    return Table(["Figure", "bvs", "Tesseract's hOCR", "Target"], [list(row) for row in rows])


def generated(bench: Bench) -> Table:
    table = Table(["Set", "Pages", *FIGURES, "Target for facts"])
    for name in ["unseen", "plain", "awkward"]:
        labels = bench.generate("--set", name)
        conversion = bench.cold(labels / "scans")
        score = bench.score(labels, conversion)
        target = at_least(score["facts"], 99.5, "%") if name == "unseen" else ""
        table.add(name, str(conversion.pages), *percentages(score), target)
        if name == "unseen":
            plain = bench.cold(bench.tesseract(labels / "scans").folder)
            table.add("unseen, Tesseract's hOCR", str(plain.pages), *percentages(bench.score(labels, plain)))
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
    targets = [
        at_least(score["facts"], 99, "%"),
        at_most(score["silent"], 0.4, "%"),
        at_least(score["faults"], 100, "%"),
        at_least(score["verdicts"], 100, "%"),
    ]
    for row in zip(FIGURES, percentages(score), targets):
        table.add(*row)
    table.add(f"Converting all {len(checks)}", f"{conversion.usage.wall:.2f} s", at_most(conversion.usage.wall, 1, " s"))
    table.add(f"Checking the slowest, {slowest}", f"{checks[slowest]:.2f} s", at_most(checks[slowest], 1, " s"))
    return table
