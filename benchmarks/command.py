"""The benchmark's command: run, judge, write, and give the exit status."""

import argparse
import compileall
import os
from pathlib import Path

import selector
from benchmarks import baseline as known
from benchmarks.faults import faults
from benchmarks.figures import PAGE, around_figures, renew_figures
from benchmarks.page import page_of
from benchmarks.plan import DEFAULT_SEED, PARTS, Plan, plan_for
from benchmarks.run import measure, tell
from benchmarks.tables import as_markdown, print_targets
from benchmarks.targets import targets_of
from selector.errors import InputError, refuse
from selector.reading.files import write_atomically


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "python -m benchmarks",
        description="Run the sample and generated machines, and compare the answers with the baseline.",
        epilog="Exit status: 0 all is well, 1 a regression or a wrong answer, 2 bad input.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("--quick", action="store_true", help="every sample and a little of the rest, in two minutes")
    add("--only", nargs="+", choices=PARTS, default=(), metavar="PART", help=f"some of: {', '.join(PARTS)}")
    add("--machines", metavar="PATTERN", help="only the machines whose names match, such as 'hard-*'")
    add("--seed", type=int, default=DEFAULT_SEED, metavar="N", help="of the generated machines (default: 1)")
    add(
        "--output",
        type=Path,
        default=Path(__file__).parent / "out",
        metavar="DIR",
        help="for results.json, report.html and targets.md (default: benchmarks/out)",
    )
    add("--update-baseline", action="store_true", help="keep this run's answers as the baseline")
    add("--renew", action="store_true", help="that, and write the figures into docs/benchmark.md")
    return parser


def main(arguments: list[str]) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    update = options.update_baseline or options.renew
    if update and options.seed != DEFAULT_SEED:
        parser.error(f"the baseline holds the machines of seed {DEFAULT_SEED}; leave out --seed to update it")
    try:
        plan = plan_for(options.seed, options.quick, options.only, options.machines)
        if options.renew and (plan.quick or (plan.partial and plan.cases)):
            parser.error("the machines' rows need a whole run; for some machines, use --update-baseline")
        return benchmark(plan, options.output, known.BASELINE, update, PAGE if options.renew else None)
    except InputError as error:
        tell(str(error))
        return 2
    except KeyboardInterrupt:
        tell("Stopped.")
        return 130


def benchmark(
    plan: Plan, output: Path, baseline_file: Path, update: bool = False, docs: Path | None = None
) -> int:
    baseline = known.read_baseline(baseline_file)
    _prepare(output)
    compileall.compile_dir(Path(selector.__file__).parent, quiet=2)  # as pip does when it installs a package
    if docs:
        around_figures(docs)
    run = measure(plan)
    run.targets = targets_of(run)
    run.failures += faults(run)
    changes = list(known.regressions(run, baseline))
    if update and not run.failures:
        known.update_baseline(baseline_file, baseline, run)
        if docs:
            renew_figures(docs, run)
        run.notes += [
            "The baseline now holds this run.",
            *(each for each in changes if known.CURE not in each),
        ]
    else:
        run.failures += changes
        run.notes += known.improvements(run, baseline)
        if update:
            run.notes.append("The baseline is as it was: a run with wrong answers cannot replace it.")
    write_atomically(output / "results.json", run.model_dump_json(indent=1) + "\n")
    write_atomically(output / "targets.md", as_markdown(run))
    write_atomically(output / "report.html", page_of(run))
    print_targets(run)
    for line in (*run.notes, *(f"FAILED {failure}" for failure in run.failures)):
        print(line)
    print(f"{'Failed' if run.failures else 'No regressions'}. The report is {output / 'report.html'}")
    return 1 if run.failures else 0


def _prepare(output: Path) -> None:
    """Find out now, and not a quarter of an hour from now, that the results cannot be kept."""
    cure = "give --output a folder that you may write to"
    try:
        output.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refuse(f"cannot be made a folder ({error.strerror}); {cure}", file=str(output)) from None
    if not os.access(output, os.W_OK):
        raise refuse(f"cannot be written to; {cure}", file=str(output))
