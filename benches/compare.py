"""Times droidlint beside `cat` and Fontspector. docs/performance.md has the method and figures.

Usage: python3 benches/compare.py [DROIDLINT]
It needs hyperfine, GNU time and, to fetch the fonts into target/bench, apt-get and dpkg-deb.
Fontspector is timed too if it is on the PATH.
"""

import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "bench"
NOTO = ["fonts-noto-core", "fonts-noto-ui-core", "fonts-noto-extra"]
OTHERS = ["fonts-noto-cjk", "fonts-inter-variable"]
TABLE_RULES = "hhea-typo-mismatch,use-typo-metrics-unset"
FONTSPECTOR_CHECKS = ["vertical_metrics", "linegaps", "win_ascent", "os2_metrics", "Agrave"]


def fetch() -> None:
    for package in NOTO + OTHERS:
        if not (WORK / package).exists():
            with tempfile.TemporaryDirectory() as folder:
                os.chmod(folder, 0o777)  # apt-get downloads as a user of its own.
                subprocess.run(["apt-get", "download", "-qq", package], cwd=folder, check=True)
                deb = next(Path(folder).glob("*.deb"))
                subprocess.run(["dpkg-deb", "-x", deb, WORK / package], check=True)


def tenfold() -> str:
    """Ten copies of the Noto set, as hard links."""
    for copy in range(10):
        for package in NOTO:
            target = WORK / "tenfold" / str(copy) / package
            if not target.exists():
                shutil.copytree(WORK / package, target, copy_function=os.link)
    return "tenfold"


def find(name: str) -> str:
    return str(next(WORK.glob(f"fonts-*/**/{name}")).relative_to(WORK))


def seconds(command: list[str], runs: int) -> float:
    """The median wall time, warm."""
    with tempfile.NamedTemporaryFile() as results:
        timer = ["hyperfine", "-N", "-i", "--warmup", "1", "--runs", str(runs), "--style", "none"]
        timer += ["--export-json", results.name, shlex.join(command)]
        subprocess.run(timer, cwd=WORK, check=True, stderr=subprocess.DEVNULL)
        return float(json.load(results)["results"][0]["median"])


def peak_mib(command: list[str]) -> float:
    """By GNU time, because a child of this script would start with the script's own peak."""
    timed = ["time", "--format=%M", *command]
    ran = subprocess.run(timed, cwd=WORK, capture_output=True, check=False)
    return int(ran.stderr.split()[-1]) / 1024


def main(binary: str) -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    fetch()
    files = sorted(str(p.relative_to(WORK)) for name in NOTO for p in (WORK / name).rglob("*.ttf"))
    (WORK / "files.txt").write_text("\n".join(files))
    on_files = ["xargs", "--max-chars=1000000", "--arg-file=files.txt"]
    lint = [binary, "--isolated"]
    # Each case is a name, a command, the number of runs, and the case that it is compared with.
    cases = [
        ("cat", [*on_files, "cat"], 15, "cat"),
        ("default lint", [*lint, *NOTO], 15, "cat"),
        ("table rules", [*lint, "--select", TABLE_RULES, *NOTO], 15, "cat"),
        ("--version", [binary, "--version"], 200, "--version"),
        ("one Latin font", [*lint, find("NotoSans-Regular.ttf")], 100, "--version"),
        ("ten-face CJK collection", [*lint, find("NotoSansCJK-Regular.ttc")], 10, "default lint"),
        ("variable fonts", [*lint, "fonts-inter-variable"], 10, "default lint"),
        ("ten times the files", [*lint, tenfold()], 3, "default lint"),
    ]
    if shutil.which("fontspector"):
        checks = [word for check in FONTSPECTOR_CHECKS for word in ("-c", check)]
        cases.append(
            ("Fontspector", [*on_files, "fontspector", "--skip-network", *checks], 3, "cat")
        )

    print(f"{len(files)} fonts, {os.cpu_count()} cores\n")
    print("| Case | Wall | Ratio | Peak memory |\n|---|---|---|---|")
    times: dict[str, float] = {}
    for name, command, runs, reference in cases:
        times[name] = seconds(command, runs)
        ratio = "" if name == reference else f"{times[name] / times[reference]:.2f} × {reference}"
        print(f"| {name} | {times[name] * 1000:.1f} ms | {ratio} | {peak_mib(command):.0f} MiB |")


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "target/release/droidlint"))
