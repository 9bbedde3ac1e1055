"""Whom a sheet is for, and the sizes of paper, in points."""

from typing import Literal

from coilwright.core.units import System

Audience = Literal["designer", "maker"]
Paper = Literal["a4", "letter"]
PAPER_SIZES: dict[Paper, complex] = {"a4": complex(595.276, 841.89), "letter": complex(612, 792)}
USUAL_PAPER: dict[System, Paper] = {"metric": "a4", "us": "letter"}
