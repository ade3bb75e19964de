"""Schedules written as a test needs them, and what is read from them."""

import csv
from pathlib import Path

import openpyxl

import selector

SAMPLE = Path(__file__).parents[2] / "benchmarks" / "schedules" / "plant-room.csv"


def rows_of(text):
    """A table typed with bars between its cells."""
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").splitlines()]


def saved(folder, text, name="plant.csv"):
    path = folder / name
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows_of(text) if isinstance(text, str) else text)
    return path


def book(folder, merges=(), **sheets):
    """A workbook that is not yet saved, and its path. `merges` are on its first sheet."""
    made = openpyxl.Workbook()
    made.remove(made.active)
    for title, text in sheets.items():
        sheet = made.create_sheet(title)
        for cells in rows_of(text) if isinstance(text, str) else text:
            sheet.append(
                [float(cell) if cell.replace(".", "", 1).isdigit() else cell or None for cell in cells]
            )
    for merge in merges:
        made.worksheets[0].merge_cells(merge)
    return made, folder / "plant.xlsx"


def facts(machine):
    """What decides a machine's answer, or its faults."""
    if machine.faults:
        return " ".join(machine.faults)
    job = machine.job or {"isolator": "none", "machine": {}}
    speeds = job.get("vibration", [])
    found = {
        "weight": job["machine"].get("weight"),
        "speeds": [
            " to ".join(each[key] for key in ("frequency", "up_to") if key in each) for each in speeds
        ],
        "drive": any(each.get("variable_speed") for each in speeds),
        "target": next((each.get("isolation") for each in speeds), None),
        "size": " x ".join(job["machine"].get("size", {}).values()),
        "isolator": job.get("isolator"),
        "deflection": job.get("limits", {}).get("min_deflection"),
        "quantity": job.get("quantity", 1) > 1 and job["quantity"],
    }
    return {key: value for key, value in found.items() if value}


def machines(*paths, **options):
    return {machine.tag: facts(machine) for machine in selector.read_project(paths, **options).machines}


def notes(*paths, **options):
    return " ".join(note.message for note in selector.read_project(paths, **options).warnings)
