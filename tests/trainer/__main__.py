"""Trains the network that recognises typed glyphs, from free fonts and synthetic wear alone: `make network`."""

import argparse
import random
from pathlib import Path

import torch

import faces
from network import Network
from training import train
from wear import Typist

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("output", type=Path, help="the file for the weights")
parser.add_argument("fonts", type=Path, nargs="+", help="folders that hold the fonts")
parser.add_argument("--steps", type=int, default=7000)
parser.add_argument("--seed", type=int, default=1)
arguments = parser.parse_args()

# The order of sums, and with it the result, would depend on the number of threads.
torch.set_num_threads(1)
torch.manual_seed(arguments.seed)
typist = Typist(faces.letters(arguments.fonts, random.Random(arguments.seed)))
network = Network()
train(network, typist, arguments.steps)
arguments.output.write_bytes(network.to_bytes())
