"""How much time and memory bvs takes."""

import csv
import itertools
import json
import re
import statistics
import subprocess
import sys
import time
import urllib.request
from pathlib import Path
from xml.etree import ElementTree

from bench import Bench, Conversion, Table, at_least, at_most

DECISIONS = 10
CORRECTIONS_ON_FILE = 500
WORKER_MEGABYTES = 400
LOOPBACK = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def speed(bench: Bench) -> Table:
    return beside_tesseract(bench, bench.shared / "specimens/scans")


def real_ink_speed(bench: Bench) -> Table:
    return beside_tesseract(bench, bench.shared / "real-ink/scans")


def beside_tesseract(bench: Bench, scans: Path) -> Table:
    pages = bench.cold(scans).pages
    plain, one, two = bench.tesseract(scans).usage, bench.cold(scans, jobs=1).usage, bench.cold(scans).usage
    share, gain = one.cpu / plain.cpu, one.wall / two.wall
    again = 100 * bench.convert(scans, bench.cold(scans).folder).usage.wall / two.wall
    table = Table([f"{pages} pages", "bvs", "Tesseract", "Target"])
    table.add("CPU time a page, one worker", f"{one.cpu / pages:.2f} s", f"{plain.cpu / pages:.2f} s")
    table.add("The same, relative to Tesseract", f"{share:.2f}", "1", at_most(share, 1 / 3))
    table.add("Wall time, one worker", f"{one.wall:.1f} s", f"{plain.wall:.1f} s")
    table.add("Wall time, two workers", f"{two.wall:.1f} s")
    table.add("Two workers against one", f"{gain:.2f} times as fast", "", at_least(gain, 1.7))
    table.add("Peak memory, one worker", f"{one.megabytes:.0f} MB", f"{plain.megabytes:.0f} MB",
              at_most(one.megabytes, WORKER_MEGABYTES, " MB"))
    table.add("A second run, relative to the first", f"{again:.1f}%", "", at_most(again, 5, "%"))
    return table


def write_document(folder: Path, pages: list[Path]) -> None:
    """Each copy of a JPEG ends in a comment of its own, so that no cache knows it."""
    folder.mkdir(parents=True)
    for number, page in enumerate(pages, 1):
        copy = folder / f"{number}.jpg"
        jpeg, comment = page.read_bytes(), bytes(copy)
        copy.write_bytes(jpeg[:-2] + b"\xff\xfe" + (len(comment) + 2).to_bytes(2, "big") + comment + jpeg[-2:])


def scale(bench: Bench) -> Table:
    stations = []
    for style, neighbours in [("joint", "4"), ("posts", "3")]:
        folder = bench.generate("--style", style, "--neighbours", neighbours, "--container", "jpeg") / "scans/specimen"
        stations.append(sorted(folder.iterdir(), key=lambda page: (len(page.name), page)))

    def archive(pages: int) -> Path:
        folder = bench.new_folder()
        for number, station in enumerate(itertools.cycle(stations)):
            if pages <= 0:
                break
            write_document(folder / f"station-{number}", station[:pages])
            pages -= len(station)
        return folder

    table = Table(["Two workers", "Pages", "Wall time", "CPU time a page", "Peak memory", "Target"])

    def add(name: str, conversion: Conversion, pages: int, target: str = "") -> None:
        usage = conversion.usage
        table.add(name, str(pages), f"{usage.wall:.1f} s", f"{usage.cpu / pages:.3f} s", f"{usage.megabytes:.0f} MB", target)

    small_pages, large_pages, long_pages = bench.pages
    add("A small archive", bench.cold(archive(small_pages)), small_pages)
    source = archive(large_pages)
    large = bench.cold(source)
    add("A large archive", large, large_pages)
    again = bench.convert(source, large.folder)
    share = 100 * again.usage.wall / large.usage.wall
    add("The same again", again, large_pages, f"{share:.1f}% of the first: {at_most(share, 5, '%')}")
    write_document(source / "added", stations[0])
    add("With one document added", bench.convert(source, large.folder), len(stations[0]))
    source = bench.new_folder() / "long"
    write_document(source, list(itertools.islice(itertools.cycle(itertools.chain(*stations)), long_pages)))
    long = bench.cold(source)
    add("One long document", long, long_pages, at_most(long.usage.megabytes, 2 * WORKER_MEGABYTES, " MB"))
    return table


def first_match(pattern: str, text: str) -> str:
    found = re.search(pattern, text)
    return found[1] if found else sys.exit(f"bvs review gave no {pattern} in: {text[:200]}")


def decide(address: str, document: str, decisions: list[object]) -> list[float]:
    """Posts decisions one after another. Milliseconds until each answer is in."""
    page = LOOPBACK.open(f"{address}/{document}/review.html").read().decode()
    revision, times = first_match(r'data-revision="(\w+)"', page), []
    for decision in decisions:
        body = json.dumps({"revision": revision, "decision": decision}).encode()
        headers = {"Content-Type": "application/json", "Origin": address}
        start = time.perf_counter()
        reply = LOOPBACK.open(urllib.request.Request(f"{address}/{document}/decide", body, headers)).read()
        times.append(1000 * (time.perf_counter() - start))
        revision = json.loads(reply)["update"]["revision"]
    return times


def retypings(regulation: Path) -> list[dict[str, str]]:
    """An edit for each cell of the steps that types it as it stands, so that the same routes run."""
    edits = []
    for procedure in ElementTree.parse(regulation).iterfind("procedure"):
        for step in procedure.iterfind("step"):
            for number, line in enumerate(step.iterfind("line"), 1):
                for cell in line:
                    slot = f"line {number}" + (f" column {cell.attrib['first']}" if cell.tag == "value" else "")
                    edits.append({"procedure": procedure.attrib["id"], "step": step.attrib["id"], "slot": slot,
                                  "change": "text", "text": cell.findtext("text", "")})
    return edits


def review(bench: Bench) -> Table:
    out = bench.convert(bench.shared / "transcripts/text", bench.new_folder()).folder
    with open(out / "findings.csv", newline="", encoding="utf-8-sig") as file:
        findings = {row["document"]: row["id"] for row in csv.DictReader(file) if row["severity"] != "note"}
    table = Table(["Document", "Median", "Slowest", "Target"])
    with subprocess.Popen([bench.bvs, "review", out, "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = first_match(r"(http://127\.0\.0\.1:\d+)", server.stdout.readline() if server.stdout else "")

            def add(name: str, document: str, decision: object) -> None:
                times = decide(address, document, [decision, {"undo": None}] * DECISIONS)
                table.add(name, f"{statistics.median(times):.0f} ms", f"{max(times):.0f} ms", at_most(max(times), 200, " ms"))

            for document, finding in findings.items():
                add(document, document, {"answer": {"finding": finding, "answer": "keep"}})
                edits = retypings(out / document / "regulation.xml")
                if len(edits) > CORRECTIONS_ON_FILE:
                    decide(address, document, [{"edits": edits[:CORRECTIONS_ON_FILE]}])
                    add(f"{document}, with {CORRECTIONS_ON_FILE} corrections on file", document, {"edits": edits[-1:]})
        finally:
            server.terminate()
    return table
