"""Runs PIT on framework-core with core's own tests, and lists the faults that no test caught."""

import argparse
import collections
import pathlib
import shutil
import subprocess
import sys
import xml.etree.ElementTree as xml

# What is mutated unless the command line names something else: the search, the bounds and the likelihoods.
TARGETS = ["search", "numeric.Newton", "numeric.TrustRegion", "bounds", "likelihood", "law.Censoring", "law.CauseShare",
           "random", "prior.LogPosterior"]
LEAST_KILLED = 0.80

INTERNAL = "dev.perdure.internal."
REPORTS = pathlib.Path("framework-core/target/pit-reports")
LOG = pathlib.Path("framework-core/target/pit.log")

Mutant = collections.namedtuple("Mutant", "owner line method mutator change status killed")


def pit_globs(names):
    """Each name is a package, a class or a glob. A class brings its nested classes."""
    whole = [name if name.startswith("dev.perdure") else INTERNAL + name for name in names]
    return ",".join(name + tail for name in whole for tail in ("", ".*", "$*"))


def run_pit(targets, tests):
    shutil.rmtree(REPORTS, ignore_errors=True)
    LOG.parent.mkdir(exist_ok=True)
    print(f"Mutating {' '.join(targets)}; PIT writes to {LOG}.", file=sys.stderr)
    with LOG.open("w") as log:
        maven = subprocess.run(
            ["mvn", "-B", "--no-transfer-progress", "-Pmutants", "-pl", "framework-core", "-am",
             "-DtargetClasses=" + pit_globs(targets), "-DtargetTests=" + pit_globs(tests), "process-test-classes"],
            stdout=log, stderr=subprocess.STDOUT)
    if maven.returncode != 0:
        print(*LOG.read_text().splitlines()[-40:], sep="\n", file=sys.stderr)
        sys.exit(2)


def read_mutants():
    for mutation in xml.parse(REPORTS / "mutations.xml").getroot():
        yield Mutant(
            owner=mutation.findtext("mutatedClass").removeprefix(INTERNAL),
            line=int(mutation.findtext("lineNumber")),
            method=mutation.findtext("mutatedMethod"),
            mutator=mutation.findtext("mutator").rpartition(".")[2].removesuffix("Mutator"),
            change=mutation.findtext("description"),
            status=mutation.get("status"),
            killed=mutation.get("detected") == "true")


def share_killed(mutants):
    return sum(mutant.killed for mutant in mutants) / len(mutants)


def print_survivors(mutants):
    for mutant in mutants:
        if not mutant.killed:
            unreached = " (no test runs it)" if mutant.status == "NO_COVERAGE" else ""
            print(f"{mutant.owner}:{mutant.line} {mutant.method}, {mutant.mutator}: {mutant.change}{unreached}")


def print_shares(mutants):
    packages = collections.defaultdict(list)
    for mutant in mutants:
        packages[mutant.owner.rpartition(".")[0]].append(mutant)
    print(f"\n{'Package':<28}{'Mutants':>9}{'Killed':>9}{'By timeout':>12}{'Survived':>10}{'Not run':>9}")
    for name, group in [*sorted(packages.items()), ("All", mutants)]:
        count = collections.Counter(mutant.status for mutant in group)
        print(f"{name:<28}{len(group):>9}{share_killed(group):>9.1%}"
              f"{count['TIMED_OUT']:>12}{count['SURVIVED']:>10}{count['NO_COVERAGE']:>9}")


def main():
    parser = argparse.ArgumentParser(prog="bench/run mutants", description=__doc__)
    parser.add_argument("targets", nargs="*", default=TARGETS, metavar="GLOB",
                        help=f"packages or classes, with or without '{INTERNAL}' (default: {' '.join(TARGETS)})")
    parser.add_argument("--tests", nargs="+", default=["dev.perdure"], metavar="GLOB",
                        help="only these tests, named in the same way, which is much quicker")
    arguments = parser.parse_args()
    run_pit(arguments.targets, arguments.tests)
    mutants = sorted(read_mutants())
    print_survivors(mutants)
    print_shares(mutants)
    print(f"\nLine by line: {REPORTS / 'index.html'}")
    if share_killed(mutants) < LEAST_KILLED:
        sys.exit(f"Fewer than {LEAST_KILLED:.0%} were killed.")


if __name__ == "__main__":
    main()
