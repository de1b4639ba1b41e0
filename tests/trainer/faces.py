"""The clean letters that the network learns from, as distance fields."""

import math
import random
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from scipy.ndimage import distance_transform_edt
from skimage.morphology import skeletonize

from figures import FIGURES, Stroke, smooth

DIRT, MISCUT = " ", "\ufffd"
DIGITS = "0123456789"
PLAIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
MARKS = ".,-\"'()/:;"
RARE = "!?$%&*+=<>[]\\#@£§°½ĳàáâäåæçèéêëîïóôöøùûüßÄÅÆÉÖØÜ"
LETTERS = DIRT + MISCUT + DIGITS + PLAIN + MARKS + RARE

# A field is drawn at twice the size of a strip, with a capital as high as the pitch.
WIDTH, HEIGHT, CAPITAL = 56, 76, 40
HALF_STROKE = 2.0
WIDEST = 35

# Files, and how much each counts. The faces that are most like a typewriter's count most.
FIXED = {
    "GNUTypewriter.ttf": 5, "special-elite": 5, "cutive-mono": 5, "cmuntt.ttf": 3, "cmuntb.ttf": 1, "cmunbtl.ttf": 1,
    "texgyrecursor-regular.otf": 2, "texgyrecursor-bold.otf": 1, "FreeMono.ttf": 2, "Courier Prime.otf": 3,
    "Courier Prime Sans.otf": 1, "TlwgTypist.ttf": 1, "LiberationMono-Regular.ttf": 1, "Go-Mono.ttf": 2, "xanh-mono": 2,
    "DejaVuSansMono.ttf": 1, "NotoMono-Regular.ttf": 1, "Anonymous Pro.ttf": 1, "OCRB.otf": 1, "Inconsolata.otf": 1,
    "LeagueMono-Light.otf": 1, "JetBrainsMono-Light.ttf": 1, "mononoki-Regular.ttf": 0.5, "lekton": 2, "pt-mono": 1,
    "ibm-plex-mono": 1, "sometype-mono": 1, "space-mono": 1, "dm-mono": 0.5, "overpass-mono": 0.5, "cmunit.ttf": 0.3,
}
# These are squeezed to the pitch.
PROPORTIONAL = {
    "cutive": 3, "hepta-slab": 2, "zilla-slab": 1, "slabo-13px": 1, "RobotoSlab-Light.otf": 1, "cmunorm.ttf": 2,
    "texgyreschola-regular.otf": 2, "texgyrebonum-regular.otf": 1, "OldStandard-Regular.ttf": 2, "DejaVuSerif.ttf": 1,
    "texgyreheros-regular.otf": 0.5, "texgyreadventor-regular.otf": 0.3,
}
DRAWN_COPIES = 40
DIRT_COPIES = 600


class Letter(NamedTuple):
    label: int
    field: np.ndarray  # the distance from the outline, positive in the ink, with the letter in the middle
    middle: float  # above the baseline, in capitals
    half_stroke: float
    weight: float


def letters(folders: list[Path], rng: random.Random) -> list[Letter]:
    """All letters, with weights that give each label its share."""
    files = {file.name: file for folder in folders for file in sorted(folder.rglob("*"))}
    found = [*drawn_figures(rng), *dirt(rng)]
    for name, weight in (FIXED | PROPORTIONAL).items():
        file = files[name if "." in name else f"{name}-latin-400-normal.woff"]
        found += face(file, name in FIXED, weight)
    totals = np.bincount([letter.label for letter in found], [letter.weight for letter in found])
    return [one._replace(weight=one.weight / totals[one.label] * share(LETTERS[one.label])) for one in found]


def share(letter: str) -> float:
    return 4 if letter in DIGITS + DIRT else 2 if letter in PLAIN + MARKS else 0.3


def face(file: Path, is_fixed: bool, weight: float) -> Iterator[Letter]:
    font = ImageFont.truetype(str(file), 100)
    capital, advance = -font.getbbox("H", anchor="ls")[1], font.getlength("H")

    def picture(text: str, features: list[str] | None = None) -> Image.Image:
        image = Image.new("L", (180, 180))
        ImageDraw.Draw(image).text((30, 120), text, 255, font, "ls", features=features)
        return image

    missing = picture("\u0f00").tobytes()
    for letter in LETTERS[2:]:
        usual = picture(letter)
        if usual.tobytes() == missing or not usual.getbbox():
            if letter != "ĳ":
                continue
            usual = picture("ij")
        forms = [usual]
        if letter in "23456789" and (old_style := picture(letter, ["onum"])).tobytes() != usual.tobytes():
            forms.append(old_style)
        for image in forms:
            left, top, right, bottom = image.getbbox()
            width = (right - left) * (CAPITAL / advance if is_fixed else 1.1 * CAPITAL / capital)
            size = round(min(width, CAPITAL if is_fixed else WIDEST)), round((bottom - top) * CAPITAL / capital)
            ink = centred(image.crop((left, top, right, bottom)).resize([max(side, 2) for side in size], Image.BILINEAR))
            middle = (120 - (top + bottom) / 2) / capital
            label, spine = LETTERS.index(letter), skeletonize(ink)
            inside = distance_transform_edt(ink)
            yield Letter(label, outline(ink, inside), middle, float(np.median(inside[spine])) - 0.5, weight)
            # A type bar has strokes of one width.
            if letter.isalnum():
                yield Letter(label, stroked(spine), middle, HALF_STROKE, weight * (0.7 if is_fixed else 1.5))


def centred(image: Image.Image) -> np.ndarray:
    canvas = Image.new("L", (WIDTH, HEIGHT))
    canvas.paste(image, ((WIDTH - image.width) // 2, (HEIGHT - image.height) // 2))
    greys = np.asarray(canvas)
    return greys > 0.4 * greys.max()


def outline(ink: np.ndarray, inside: np.ndarray) -> np.ndarray:
    return np.where(ink, inside - 0.5, 0.5 - distance_transform_edt(~ink)).astype(np.float32)


def stroked(spine: np.ndarray) -> np.ndarray:
    return (HALF_STROKE - distance_transform_edt(~spine)).astype(np.float32)


def spine_of(strokes: list[Stroke]) -> np.ndarray:
    image = Image.new("L", (WIDTH, HEIGHT))
    for stroke in strokes:
        ImageDraw.Draw(image).line(stroke, 255)
    return np.asarray(image) > 0


def drawn_figures(rng: random.Random) -> Iterator[Letter]:
    for figure, strokes in FIGURES:
        for _ in range(DRAWN_COPIES):
            width, height = rng.uniform(22, 30), rng.uniform(36, 49 if figure in "34579" else 44)
            nudged = {point: (point[0] + rng.gauss(0, 0.35), point[1] + rng.gauss(0, 0.25)) for stroke in strokes for point in stroke}
            curves = [smooth([nudged[point] for point in stroke]) for stroke in strokes]
            placed = [[(WIDTH / 2 + (x / 10 - 0.5) * width, HEIGHT / 2 + (y / 10 - 0.5) * height) for x, y in curve] for curve in curves]
            # Long figures hang below the line, except for those that rise above it.
            middle = 0.5 + max(height - 36, 0) / CAPITAL * (0.4 if figure in "68" else -rng.uniform(0.2, 0.8))
            yield Letter(LETTERS.index(figure), stroked(spine_of(placed)), middle, HALF_STROKE, 14 / DRAWN_COPIES)


def dirt(rng: random.Random) -> Iterator[Letter]:
    """Specks, hairs, and what is left of rules."""
    for _ in range(DIRT_COPIES):
        x, y, kind = rng.uniform(10, WIDTH - 10), HEIGHT / 2, rng.random()
        if kind < 0.2:
            strokes, thickness = [[(x, rng.uniform(0, 8)), (x + rng.gauss(0, 1), HEIGHT - rng.uniform(0, 8))]], rng.uniform(1, 2.5)
        elif kind < 0.3:
            strokes, thickness = [[(0, y), (WIDTH, y + rng.gauss(0, 2))]], rng.uniform(1, 2.5)
        else:
            strokes, thickness = [], rng.uniform(0.8, 2.2)
            for count in range(rng.choice([1, 1, 1, 2, 3, 5])):
                start = (x, y) if count == 0 else (x + rng.gauss(0, 9), y + rng.gauss(0, 11))
                angle, length = rng.uniform(0, math.tau), rng.expovariate(0.3)
                strokes.append([start, (start[0] + length * math.cos(angle), start[1] + length * math.sin(angle))])
        field = stroked(spine_of(strokes)) + thickness - HALF_STROKE
        yield Letter(LETTERS.index(DIRT), field, rng.uniform(-0.4, 1.4), thickness, 1)
