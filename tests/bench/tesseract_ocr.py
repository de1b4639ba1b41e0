#!/usr/bin/env python3
"""Stands in for `bvs ocr SCANS --lang L -o OUT`, so that score-cells can score plain Tesseract.

Tesseract finds no cells. All its text goes into one, so that every value that it reads counts as in its column.
"""

import os
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import NamedTuple

WORD_LEVEL = "5"
# In heights of a word: a wider gap parts two values.
WIDEST_SPACE = 1.5


class Word(NamedTuple):
    line: list[str]
    left: int
    top: int
    right: int
    bottom: int
    confidence: float
    text: str


def phrases(image: Path, language: str) -> list[list[Word]]:
    table = subprocess.run(["tesseract", image, "-", "-l", language, "tsv"], env=os.environ | {"OMP_THREAD_LIMIT": "1"},
                           check=True, capture_output=True, text=True).stdout
    found: list[list[Word]] = []
    for row in (line.split("\t") for line in table.splitlines()):
        if row[0] != WORD_LEVEL or not row[11].strip():
            continue
        left, top, width, height = map(int, row[6:10])
        word = Word(row[1:5], left, top, left + width, top + height, float(row[10]) / 100, row[11])
        if found and found[-1][-1].line == word.line and left - found[-1][-1].right < WIDEST_SPACE * height:
            found[-1].append(word)
        else:
            found.append([word])
    return found


def page_xml(lines: list[list[Word]]) -> ET.ElementTree:
    root = ET.Element("PcGts")
    region = ET.SubElement(ET.SubElement(root, "Page"), "TextRegion")
    ET.SubElement(ET.SubElement(region, "Roles"), "TableCellRole", rowIndex="0", columnIndex="0")
    for words in lines:
        line = ET.SubElement(region, "TextLine")
        top, bottom = min(word.top for word in words), max(word.bottom for word in words)
        ET.SubElement(line, "Coords", points=f"{words[0].left},{top} {words[-1].right},{bottom}")
        for word in words:
            reading = ET.SubElement(ET.SubElement(line, "Word"), "TextEquiv", conf=str(word.confidence))
            ET.SubElement(reading, "Unicode").text = word.text
    return ET.ElementTree(root)


def main() -> None:
    _, scans, *rest = sys.argv[1:]
    options = dict(zip(rest[::2], rest[1::2]))
    out = Path(options["-o"])
    out.mkdir()
    for image in Path(scans).iterdir():
        page_xml(phrases(image, options["--lang"])).write(out / f"{image.stem}.xml")


main()
