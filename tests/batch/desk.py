"""Small jobs and schedules, and a way to run a batch and read what it wrote."""

import csv
import json

from typer.testing import CliRunner

from selector.cli import app
from tests import jobs

HEADER = "tag,weight,speed,isolation,feet,span,foot size,cg x,cg y,materials"


def pump(weight=3000, **keys):
    """A job that is solved at once."""
    quick = {"name": f"Pump {weight}", "materials": ["fabcel"], "search": {"refine": False}}
    return jobs.compressor(**({"weight": f"{weight} lb"} | quick | keys))


def save(path, job):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(job, indent=1), encoding="utf-8")
    return path


def pumps(folder, count):
    for index in range(count):
        save(folder / f"P-{index}.json", pump(3000 + 20 * index))
    return folder


def row(tag, weight="3000 lb", materials="fabcel"):
    return f"{tag},{weight},1800 rpm,60 %,4,60 x 36 in,6 x 6 in,28 in,17 in,{materials}"


def schedule(path, *rows, header=HEADER):
    path.write_text("\n".join([header, *rows]) + "\n", encoding="utf-8")
    return path


def batch(*arguments, stdin=None):
    return CliRunner().invoke(app, ["batch", *map(str, arguments)], input=stdin)


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def results(folder):
    return {
        path.name.removesuffix(".result.json"): path.read_bytes() for path in folder.glob("*.result.json")
    }


def stamps(folder):
    """What changes when a result is written again, even with the same content."""
    return {path.name: (path.stat().st_ino, path.stat().st_mtime_ns) for path in folder.glob("*.result.json")}
