"""What the parts of the benchmark share: conversions that are made once, and tables."""

import json
import os
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

from process import Usage, run


@dataclass
class Table:
    header: list[str]
    rows: list[list[str]] = field(default_factory=list)

    def add(self, *cells: str) -> None:
        self.rows.append([*cells, *[""] * (len(self.header) - len(cells))])

    def markdown(self) -> str:
        lines = [self.header, ["---"] * len(self.header), *self.rows]
        return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def at_least(value: float, bound: float, unit: str = "") -> str:
    return f"≥ {bound:g}{unit}, {'met' if value >= bound else '**missed**'}"


def at_most(value: float, bound: float, unit: str = "") -> str:
    return f"≤ {bound:.3g}{unit}, {'met' if value <= bound else '**missed**'}"


@dataclass(frozen=True)
class Conversion:
    folder: Path
    usage: Usage

    @property
    def pages(self) -> int:
        return int(json.loads(self.usage.output)["totals"]["pages"])


@dataclass
class Bench:
    bvs: Path
    generator: Path
    shared: Path
    scratch: Path
    pages: list[int]
    conversions: dict[tuple[Path, int], Conversion] = field(default_factory=dict)
    readings: dict[Path, Conversion] = field(default_factory=dict)

    def new_folder(self) -> Path:
        folder = self.scratch / str(len(list(self.scratch.iterdir())))
        folder.mkdir()
        return folder

    def convert(self, source: Path, out: Path, jobs: int = 2) -> Conversion:
        return Conversion(out, run(self.bvs, "convert", source, "-o", out, "--jobs", str(jobs), "--json"))

    def cold(self, source: Path, jobs: int = 2) -> Conversion:
        """The first conversion, into an empty folder."""
        if (source, jobs) not in self.conversions:
            self.conversions[source, jobs] = self.convert(source, self.new_folder(), jobs)
        return self.conversions[source, jobs]

    def generate(self, *options: str) -> Path:
        folder = self.new_folder()
        run(self.generator, folder, *options)
        return folder

    def tesseract(self, scans: Path) -> Conversion:
        """Plain Tesseract's hOCR of the same documents, from one process for each."""
        if scans not in self.readings:
            folder, usages = self.new_folder(), []
            for document in sorted(scans.iterdir()):
                (folder / document.stem).mkdir()
                command = ["tesseract", self.page_list(document), folder / document.stem / "pages", "-l", "nld", "hocr"]
                usages.append(run(*command, OMP_THREAD_LIMIT="1"))
            total = Usage(sum(u.wall for u in usages), sum(u.cpu for u in usages), max(u.megabytes for u in usages), "")
            self.readings[scans] = Conversion(folder, total)
        return self.readings[scans]

    def page_list(self, document: Path) -> Path:
        """Tesseract reads a TIFF or a list of images, but no PDF."""
        if document.suffix == ".tif":
            return document
        folder = self.new_folder()
        if document.suffix == ".pdf":
            run("pdfimages", "-j", document, folder / "page")
        pages = sorted((document if document.is_dir() else folder).iterdir(), key=lambda page: (len(page.name), page))
        listing = folder / "pages.txt"
        listing.write_text("".join(f"{page.resolve()}\n" for page in pages))
        return listing

    def score(self, labels: Path, conversion: Conversion) -> dict[str, float]:
        figures = run(sys.executable, self.shared / "tools/score", labels, conversion.folder).output.splitlines()[-1]
        return {name: float(value) for name, value in re.findall(r"(\w+)=([\d.]+)", figures)}


def machine(bench: Bench) -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    system = re.search(r'PRETTY_NAME="(.*)"', Path("/etc/os-release").read_text())
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    versions = [run(program, "--version").output.splitlines()[0] for program in (bench.bvs, "tesseract")]
    return (f"Measured with {' and '.join(versions)} on {system[1] if system else 'Linux'}: "
            f"{model[1] if model else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GiB.")
