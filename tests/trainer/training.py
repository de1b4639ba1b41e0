"""Fits the network to an endless supply of worn letters."""

import torch
from torch import Tensor
from torch.nn import functional as F

from network import Network
from wear import Typist

BATCH = 256
MATRIX_RATE, OTHER_RATE = 0.02, 0.004
MOMENTUM, DECAY = 0.9, 0.02
WARM_UP = 30


def orthogonal(matrix: Tensor) -> Tensor:
    """Nearly the nearest orthogonal matrix, by Newton and Schulz. Such steps (Muon) need far fewer pictures."""
    matrix = matrix / (matrix.norm() + 1e-9)
    for _ in range(4):
        square = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * square @ square - 4.775 * square) @ matrix
    return matrix


def train(network: Network, typist: Typist, steps: int) -> None:
    network.to(memory_format=torch.channels_last).train()
    matrices = [block[0].weight for block in network.convolutions[1:]] + [network.hidden.weight]
    speeds = [torch.zeros_like(matrix) for matrix in matrices]
    others = torch.optim.Adam([one for one in network.parameters() if all(one is not matrix for matrix in matrices)])
    recent = 0.0
    for step in range(steps):
        rate = min((step + 1) / WARM_UP, 1 - step / steps)
        pictures, places, labels = typist.batch(BATCH)
        loss = F.cross_entropy(network(pictures, places), labels)
        network.zero_grad()
        loss.backward()
        others.param_groups[0]["lr"] = OTHER_RATE * rate
        others.step()
        with torch.no_grad():
            for matrix, speed in zip(matrices, speeds):
                speed.mul_(MOMENTUM).add_(matrix.grad)
                direction = orthogonal((matrix.grad + MOMENTUM * speed).flatten(1)).view(matrix.shape)
                matrix.mul_(1 - MATRIX_RATE * rate * DECAY).sub_(direction, alpha=MATRIX_RATE * rate)
        recent += 0.02 * (loss.item() - recent)
        if (step + 1) % 200 == 0:
            print(f"step {step + 1} of {steps}: loss {recent:.3f}", flush=True)
