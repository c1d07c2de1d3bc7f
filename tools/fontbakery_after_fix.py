"""Fails if `droidlint fix` makes a vertical-metrics check of Fontbakery's complain anew.

Usage: python3 tools/fontbakery_after_fix.py DROIDLINT FAMILY...
(needs `pip install "fontbakery[googlefonts]"`)
A FAMILY is a folder of TTF or OTF files, or the name of an npm package that holds one.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

CHECKS = [
    "caps_vertically_centered",
    "family/vertical_metrics",
    "family/win_ascent_and_descent",
    "googlefonts/cjk_vertical_metrics",
    "googlefonts/use_typo_metrics",
    "googlefonts/vertical_metrics",
    "linegaps",
    "opentype/fsselection",
    "os2_metrics_match_hhea",
    "typoascender_exceeds_Agrave",
]
COMPLAINTS = {"WARN", "FAIL", "FATAL", "ERROR"}
# A line of over 1.5 em is the price of the cure, and `fix` states it.
LINE_HEIGHT_WARNING = ("WARN", "bad-hhea-range")
FIXES = [[], ["--unsafe-fixes"], ["--unsafe-fixes", "--max-line-growth", "0%"]]


class Result(NamedTuple):
    """One check on one font; the file is empty for a check of the whole family."""

    check: str
    file: str


def fonts_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in (".ttf", ".otf"))


def gather(family: str, scratch: Path) -> Path:
    """Copies a family's fonts into one folder, which is how Fontbakery takes them."""
    source = Path(family)
    if not source.is_dir():
        pack = ["npm", "pack", "--silent", family]
        packed = subprocess.run(pack, cwd=scratch, check=True, capture_output=True, text=True)
        source = scratch / "package"
        subprocess.run(["tar", "-xzf", packed.stdout.strip()], cwd=scratch, check=True)
    folder = scratch / "fonts"
    folder.mkdir()
    for font in fonts_in(source):
        shutil.copy(font, folder)
    return folder


def complaints(folder: Path) -> dict[Result, list[str]]:
    """For each check that ran, what it has against the fonts."""
    report = folder.with_suffix(".json")
    command = [sys.executable, "-m", "fontbakery", "check-googlefonts", "--skip-network"]
    command += [f"--checkid={check}" for check in CHECKS]
    command += ["--exclude-checkid=regressions", "--exclude-checkid=superfamily"]
    command += ["--loglevel=PASS", f"--json={report}", *map(str, fonts_in(folder))]
    subprocess.run(command, check=False, capture_output=True)
    results = {}
    for section in json.loads(report.read_text())["sections"]:
        for check in section["checks"]:
            said = [(log["status"], log["message"]["code"]) for log in check["logs"]]
            results[Result(check["key"][1], check.get("filename") or "")] = [
                f"{status} {code}"
                for status, code in said
                if status in COMPLAINTS and (status, code) != LINE_HEIGHT_WARNING
            ]
    if not results:
        sys.exit(f"Fontbakery ran no check on {folder}")
    return results


def regressions(droidlint: str, family: str) -> list[str]:
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        fonts = gather(family, Path(scratch))
        before, changes = complaints(fonts), 0
        for number, flags in enumerate(FIXES):
            fixed = Path(scratch, f"fixed-{number}")
            fix = [droidlint, "fix", str(fonts), "--output-dir", str(fixed), "--exit-zero", *flags]
            subprocess.run(fix, check=True, capture_output=True)
            pairs = zip(fonts_in(fonts), fonts_in(fixed), strict=True)
            if all(old.read_bytes() == new.read_bytes() for old, new in pairs):
                continue
            changes += 1
            for result, said in complaints(fixed).items():
                if said and not before.get(result):
                    found.append(f"  fix {' '.join(flags)}: {result.check} {result.file}: {said}")
    print(f"{family}: {changes} of {len(FIXES)} fixes change it; {len(found)} new complaints")
    return found


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    failed = False
    for family in sys.argv[2:]:
        for line in regressions(sys.argv[1], family):
            print(line)
            failed = True
    sys.exit(failed)


if __name__ == "__main__":
    main()
