"""Cases and their results, as lines of JSON."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from toolchain import RigError

Case = dict[str, Any]

INPUTS = ("id", "group", "fonts", "location", "language", "spec", "text")


def read(path: Path) -> list[Case]:
    lines = path.read_text(encoding="utf-8").split("\n")
    return [json.loads(line) for line in lines if line.strip()]


def as_text(cases: Iterable[Case]) -> str:
    return "".join(json.dumps(case, ensure_ascii=False) + "\n" for case in cases)


def write(path: Path, cases: Iterable[Case]) -> None:
    path.write_text(as_text(cases), encoding="utf-8")


def inputs(case: Case) -> Case:
    """The case without the results of an earlier drawing."""
    if missing := [key for key in ("id", "fonts", "spec", "text") if not case.get(key)]:
        raise RigError(f"case {case.get('id', '?')} has no {', '.join(missing)}")
    return {key: case[key] for key in INPUTS if key in case}


def setting(case: Case, key: str) -> str | None:
    """The value of a key in the case's spec."""
    pairs = (pair.partition("=") for pair in str(case["spec"]).partition(":")[2].split(","))
    return {name: value for name, _, value in pairs}.get(key)


def is_compose(case: Case) -> bool:
    return str(case["spec"]).startswith("compose-")


def font_files(case: Case, folder: Path) -> list[str]:
    """A font is a path from the folder. A name with no suffix is a sketch font."""
    paths = [folder / name for name in case["fonts"]]
    return [str((path if path.suffix else path.with_suffix(".ttf")).resolve()) for path in paths]
