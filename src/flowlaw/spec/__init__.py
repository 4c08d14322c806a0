"""The sites × factors description of a regulator, and the elementary model that it stands for."""
