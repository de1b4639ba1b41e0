"""Strikes clean letters through a ribbon, and scans them badly. Lengths are in pixels of a strip."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional as F

import faces

WIDTH, HEIGHT, PITCH = 24, 32, 20
FAR = -6.0
MISCUT_SHARE = 0.02
NOISE_FIELDS = 4096


def between(count: int, low: float, high: float, power: float = 1) -> Tensor:
    """One value for each picture. A power above 1 favours the low end."""
    return low + (high - low) * torch.rand(count, 1, 1) ** power


def sometimes(count: int, chance: float) -> Tensor:
    return (torch.rand(count, 1, 1) < chance).float()


def spread(count: int, deviation: float) -> Tensor:
    return deviation * torch.randn(count, 1, 1)


def moved(fields: Tensor, across: int) -> Tensor:
    return F.pad(fields, (across, -across), value=FAR)


def resized(pictures: Tensor, size: tuple[int, int]) -> Tensor:
    return F.interpolate(pictures[None], size, mode="bilinear")[0]


def blur_matrix(size: int, deviation: float) -> Tensor:
    weights = torch.exp(-0.5 * ((torch.arange(size)[:, None] - torch.arange(size)) / deviation) ** 2)
    return weights / weights.sum(0)


def blurred(pictures: Tensor, deviation: float) -> Tensor:
    across = pictures @ blur_matrix(WIDTH, deviation)
    return (across.transpose(1, 2) @ blur_matrix(HEIGHT, deviation)).transpose(1, 2).contiguous()


class Typist:
    def __init__(self, letters: list[faces.Letter]) -> None:
        self.fields = torch.from_numpy(np.stack([letter.field for letter in letters]))
        self.labels = torch.tensor([letter.label for letter in letters])
        self.middles, self.half_strokes, self.weights = (
            torch.tensor([getattr(letter, name) for letter in letters]).float() for name in ("middle", "half_stroke", "weight"))
        marks = torch.tensor([faces.LETTERS.index(mark) for mark in ".,-:;'\""])
        self.is_mark = torch.isin(self.labels, marks)[:, None, None].float()
        self.x = (torch.arange(WIDTH) - (WIDTH - 1) / 2).expand(1, HEIGHT, WIDTH).contiguous()
        self.y = (torch.arange(HEIGHT) - (HEIGHT - 1) / 2)[:, None].expand(1, HEIGHT, WIDTH).contiguous()
        noises = [blurred(torch.randn(NOISE_FIELDS, HEIGHT, WIDTH), deviation) for deviation in (0.55, 1.4, 4.0)]
        self.grain, self.blots, self.waves = (noise / noise.std() for noise in noises)

    def batch(self, count: int) -> tuple[Tensor, Tensor, Tensor]:
        """Pictures, their places against the baseline, and their labels."""
        chosen = torch.multinomial(self.weights, count, replacement=True)
        capital = PITCH * (0.86 + between(count, 0, 0.25) + between(count, 0, 0.36, 2.5))
        # A speck in its cell moves a glyph from the middle of its box, and a small one far.
        down = spread(count, 0.7) + sometimes(count, 0.15) * spread(count, 2.2) * (1 + self.is_mark[chosen])
        depth = self.letters(chosen, capital, down)
        labels = self.labels[chosen]
        miscut = round(MISCUT_SHARE * count)
        across = int(torch.randint(8, 13, ()))
        depth[:miscut] = torch.maximum(moved(depth[-miscut:], across), moved(depth[miscut:2 * miscut], across - PITCH))
        labels[:miscut] = faces.LETTERS.index(faces.MISCUT)
        # A line of one glyph, or a raised letter, tells nothing true of the baseline.
        middle = (self.middles[chosen, None, None] * capital + down + spread(count, 0.9)) / PITCH
        middle += sometimes(count, 0.12) * spread(count, 0.3)
        known = sometimes(count, 0.85)
        places = torch.cat([known, 4 * known * (middle - 0.5)], 1)[..., 0]
        # Each group has its own scanner.
        pictures = torch.cat([self.scanned(ink) for ink in self.struck(self.surrounded(depth)).split(32)])
        return pictures[:, None], places, labels

    def noise(self, pool: Tensor, count: int) -> Tensor:
        first = int(torch.randint(NOISE_FIELDS - count, ()))
        return pool[first:first + count]

    def letters(self, chosen: Tensor, capital: Tensor, down: Tensor) -> Tensor:
        """How deep each pixel lies in the ink."""
        count = len(chosen)
        x, y = self.x - spread(count, 1.0), self.y - down
        bend, turn = between(count, 0, 0.9), spread(count, 0.025)
        u = (x + (turn + spread(count, 0.03)) * y + bend * self.noise(self.waves, count)) * (2 / between(count, 0.8, 1.12))
        v = (y - turn * x + bend * self.noise(self.waves, count)) * (faces.CAPITAL / capital)
        grid = torch.stack([u * (2 / faces.WIDTH), v * (2 / faces.HEIGHT)], -1)
        depth = F.grid_sample(self.fields[chosen, None], grid, padding_mode="border", align_corners=False)[:, 0] / 2
        half = self.half_strokes[chosen, None, None] / 2
        heavier = torch.maximum(between(count, 0.55, 2.25, 1.6) - half.clamp(max=1.3), -0.45 * half)
        # A small mark bears the whole blow, and spreads.
        return depth + heavier + self.is_mark[chosen] * between(count, 0, 2.2, 2)

    def surrounded(self, depth: Tensor) -> Tensor:
        """With neighbours, specks, and now and then an underline or another line's tail."""
        count = len(depth)
        for side in (-1, 1):
            neighbour = moved(depth.roll(side * 37, 0), side * int(torch.randint(PITCH - 2, PITCH + 2, ())))
            depth = torch.maximum(depth, neighbour + FAR * sometimes(count, 0.35))
        few = count // 8
        x, y = self.x - between(few, -12, 12), self.y - between(few, -16, 16)
        speck = between(few, 0.4, 1.8) - (x * x + y * y).sqrt()
        line = between(few, 0.4, 1.2) - (self.y - between(few, 10, 17) * (1 - 2 * sometimes(few, 0.25))).abs()
        depth[few:2 * few] = torch.maximum(depth[few:2 * few], speck)
        depth[2 * few:3 * few] = torch.maximum(depth[2 * few:3 * few], line + FAR * sometimes(few, 0.6))
        return depth

    def struck(self, depth: Tensor) -> Tensor:
        count = len(depth)
        slope = sometimes(count, 0.4) * (spread(count, 0.035) * self.x + spread(count, 0.04) * self.y)
        pressure = slope + between(count, 0, 0.35, 2) * self.noise(self.waves, count)
        depth = depth + 0.7 * pressure + between(count, 0, 0.4, 2) * self.noise(self.blots, count)
        depth += between(count, 0, 0.35, 2) * self.noise(self.grain, count)
        ink = (0.5 + depth * between(count, 0.5, 1.4)).clamp_(0, 1)
        # The ribbon touches the paper around the letter too, and fills its loops.
        halo = (1 + depth * between(count, 0.25, 0.7)).clamp_(0, 1) * (sometimes(count, 0.45) * between(count, 0.1, 0.75))
        weave = between(count, 0, 0.28, 1.5) * self.noise(self.grain, count) + between(count, 0, 0.22, 2) * self.noise(self.blots, count)
        ink = torch.maximum(ink, halo) * (0.85 + pressure.clamp(max=0.1) + weave).clamp_(0.03, 1.2)
        # A type bar that strikes askew leaves one end of its letter out.
        few = count // 10
        angle = between(few, 0, 6.283)
        kept = (between(few, 2, 8) - angle.cos() * 1.3 * self.x - angle.sin() * self.y) * between(few, 0.15, 0.6)
        ink[-few:] *= (0.5 + kept).clamp(0, 1).maximum(between(few, 0, 0.4))
        # The back of the sheet shows through, in mirror writing.
        ghosts = ink[:few].flip(2).roll((int(torch.randint(HEIGHT, ())), int(torch.randint(WIDTH, ()))), (1, 2))
        ink[-2 * few:-few] = torch.maximum(ink[-2 * few:-few], between(few, 0.05, 0.3) * blurred(ghosts, 0.9))
        return ink

    def scanned(self, ink: Tensor) -> Tensor:
        count = len(ink)
        coarse, bilevel = (torch.rand(2) < 0.3).tolist()
        ink = blurred(ink, float(between(1, 0.3, 1.1, 2)))
        ink = ink / ink.amax((1, 2), keepdim=True).clamp(min=0.05)
        ink += between(count, 0, 0.07, 2) * self.noise(self.grain, count) + between(count, 0, 0.07, 3) * self.noise(self.blots, count)
        if coarse:
            scale = float(between(1, 0.6 if bilevel else 0.42, 0.9))
            ink = resized(ink, (round(scale * HEIGHT), round(scale * WIDTH)))
        if bilevel:
            ink = (0.5 + (ink - between(count, 0.25, 0.62)) * (30 if coarse else 7)).clamp_(0, 1)
        else:
            ink = (ink - between(count, 0, 0.25, 2)).clamp_(min=0).mul_(between(count, 1, 1.7, 3)).clamp_(max=1)
        if coarse:
            ink = resized(ink, (HEIGHT, WIDTH))
        elif bilevel:
            ink = blurred(ink, float(between(1, 0.35, 0.6)))
        return (ink / ink[:, :, 4:-4].amax((1, 2), keepdim=True).clamp(min=0.2)).clamp_(max=1)
