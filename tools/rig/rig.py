#!/usr/bin/env python3
"""Has Android draw text, and compares the result with droidlint's model. See README.md."""

import argparse
import subprocess
import sys
import tomllib
from itertools import filterfalse
from pathlib import Path

import cases
import comparison
import renderer
import seeded
import toolchain
from toolchain import RIG, RigError

ROOT = RIG.parent.parent
VECTORS = ROOT / "tests/vectors/drawn.jsonl"
COMPOSE_VECTORS = ROOT / "tests/vectors/drawn-compose.jsonl"
DIFFERENCES = ROOT / "tests/vectors/drawn-differences.toml"
DESCRIPTIONS = ROOT / "tests/vectors/drawn-fonts.toml"
SKETCHES = ROOT / "target/drawn-fonts"


def draw(arguments: argparse.Namespace) -> bool:
    drawn = renderer.draw(cases.read(arguments.cases), arguments.fonts, arguments.pictures)
    sys.stdout.write(cases.as_text(drawn))
    refused = [case for case in drawn if "error" in case]
    for case in refused:
        print(f"{case['id']}: {case['error']}", file=sys.stderr)
    return not refused


def compare_drawn(arguments: argparse.Namespace) -> bool:
    return comparison.with_model(
        arguments.droidlint, cases.read(arguments.cases), arguments.fonts, known=set()
    )


def check(arguments: argparse.Namespace) -> bool:
    if arguments.write and (arguments.api or arguments.every > 1):
        raise RigError("--write draws every case, so it takes neither --api nor --every")
    draw_sketches(arguments.draw_corpus)
    levels = arguments.api or renderer.ANDROID
    chosen = [c for c in seeded.make() if cases.is_compose(c) or renderer.api(c) in levels]
    drawn = renderer.draw(chosen[:: arguments.every], SKETCHES, arguments.pictures)
    if arguments.write and not any("error" in case for case in drawn):
        cases.write(VECTORS, filterfalse(cases.is_compose, drawn))
        cases.write(COMPOSE_VECTORS, filter(cases.is_compose, drawn))
    is_unchanged = comparison.with_vectors(drawn, cases.read(VECTORS) + cases.read(COMPOSE_VECTORS))
    listed = tomllib.loads(DIFFERENCES.read_text(encoding="utf-8"))
    known = {name for difference in listed.values() for name in difference["cases"]}
    return comparison.with_model(arguments.droidlint, drawn, SKETCHES, known) and is_unchanged


def draw_sketches(program: Path | None) -> None:
    example = ["cargo", "run", "--quiet", "--example", "draw-corpus", "--"]
    command = [str(program.resolve())] if program else example
    subprocess.run([*command, str(DESCRIPTIONS), str(SKETCHES)], cwd=ROOT, check=True)


def lint(_: argparse.Namespace) -> bool:
    """The compilers' own warnings fail every build, so only the linters are left."""
    toolchain.maven(RIG, "checkstyle:check")
    toolchain.maven(RIG / "compose", "ktlint:check")
    return True


def print_jdk(_: argparse.Namespace) -> bool:
    print(toolchain.jdk())
    return True


def parser() -> argparse.ArgumentParser:
    given = argparse.ArgumentParser(add_help=False)
    given.add_argument("cases", type=Path, help="a file of JSON lines")
    given.add_argument("--fonts", type=Path, default=Path(), help="where font paths start")
    model = argparse.ArgumentParser(add_help=False)
    model.add_argument("--droidlint", type=Path, required=True, help="the binary to compare")
    pictures = argparse.ArgumentParser(add_help=False)
    pictures.add_argument("--pictures", type=Path, help="a folder for ID.png and ID-unclipped.png")

    top = argparse.ArgumentParser(description=__doc__)
    add = top.add_subparsers(required=True).add_parser
    command = add("draw", parents=[given, pictures], help="print cases with their results")
    command.set_defaults(run=draw)
    command = add("compare", parents=[given, model], help="compare drawn cases with `measure`")
    command.set_defaults(run=compare_drawn)
    command = add("check", parents=[model, pictures], help="draw and compare the seeded cases")
    command.add_argument("--write", action="store_true", help="rewrite the vectors")
    command.add_argument("--api", type=int, nargs="+", help="only these levels")
    command.add_argument("--every", type=int, default=1, metavar="N", help="only each Nth case")
    command.add_argument("--draw-corpus", type=Path, help="that example, if it is built already")
    command.set_defaults(run=check)
    add("lint", help="lint the rig's Java and Kotlin").set_defaults(run=lint)
    add("jdk", help="print the JDK that the rig would use").set_defaults(run=print_jdk)
    return top


def main() -> int:
    arguments = parser().parse_args()
    try:
        return 0 if arguments.run(arguments) else 1
    except (RigError, OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
