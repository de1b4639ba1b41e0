"""The network, and the file that src/read/ocr/network.rs reads."""

import struct
from collections.abc import Iterator

import torch
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval

from faces import LETTERS

# The side of the kernel, the stride and the channels of each convolution.
CONVOLUTIONS = [(5, 2, 32), (3, 2, 64), (3, 1, 64), (3, 2, 96)]
PLACES_LEFT = 4 * 3
HIDDEN = 192
PLACE_INPUTS = 2


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.convolutions, channels = nn.Sequential(), 1
        for side, stride, outputs in CONVOLUTIONS:
            convolution = nn.Conv2d(channels, outputs, side, stride, side // 2, bias=False)
            self.convolutions.append(nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True)))
            channels = outputs
        self.hidden = nn.Linear(PLACES_LEFT * channels + PLACE_INPUTS, HIDDEN)
        self.output = nn.Linear(HIDDEN, len(LETTERS))

    def forward(self, pictures: Tensor, places: Tensor) -> Tensor:
        with torch.autocast("cpu", torch.bfloat16):
            features = self.convolutions(pictures)
        features = features.permute(0, 2, 3, 1).flatten(1).float()
        return self.output(self.hidden(torch.cat([features, 4 * places], 1)).relu())

    def layers(self) -> Iterator[tuple[int, int, Tensor, Tensor]]:
        """The side, the stride, the weights (a row for each input) and the biases. A dense layer has no side."""
        self.eval()
        for (side, stride, _), (convolution, norm, _) in zip(CONVOLUTIONS, self.convolutions):
            fused = fuse_conv_bn_eval(convolution, norm)
            yield side, stride, fused.weight.permute(2, 3, 1, 0).flatten(0, 2), fused.bias
        hidden = self.hidden.weight.T.clone()
        hidden[-PLACE_INPUTS:] *= 4
        yield 0, 0, hidden, self.hidden.bias
        yield 0, 0, self.output.weight.T, self.output.bias

    @torch.no_grad()
    def to_bytes(self) -> bytes:
        """Little-endian: the letters in UTF-8 after their length, then each layer.

        A layer is four 16-bit sizes (side, stride, inputs, outputs), a 32-bit scale and bias for each output, and a
        signed byte for each weight.
        """
        letters = LETTERS.encode()
        parts = [struct.pack("<H", len(letters)), letters]
        for side, stride, weights, biases in self.layers():
            scales = weights.abs().amax(0).clamp(min=1e-9) / 127
            parts.append(struct.pack("<4H", side, stride, *weights.shape))
            parts += [values.detach().numpy().astype("<f4").tobytes() for values in (scales, biases)]
            parts.append((weights / scales).round().to(torch.int8).numpy().tobytes())
        return b"".join(parts)
