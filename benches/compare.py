"""Times droidlint beside `cat`, Fontspector and its first release. See docs/performance.md.

It needs GNU time and, to fetch the fonts into target/bench, apt-get, dpkg-deb and npm.
Fontspector is timed if it is on the PATH.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import apps

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "bench"
NOTO = ["fonts-noto-core", "fonts-noto-ui-core", "fonts-noto-extra"]
OTHERS = ["fonts-noto-cjk", "fonts-inter-variable"]
FLEX = "@fontsource-variable/roboto-flex@5.3.2"
ROUNDS = 9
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
    if not (WORK / "fonts-flex").exists():
        packed = subprocess.check_output(["npm", "pack", "--silent", FLEX], cwd=WORK, text=True)
        shutil.unpack_archive(WORK / packed.strip(), WORK / "fonts-flex")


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


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    subprocess.run(command, cwd=WORK, stdout=quiet, stderr=quiet, check=False)
    return time.perf_counter() - start


def peak_mib(command: list[str]) -> float:
    """By GNU time, because a child of this script would start with the script's own peak."""
    timed = ["time", "--format=%M", *command]
    quiet = subprocess.DEVNULL
    ran = subprocess.run(timed, cwd=WORK, stdout=quiet, stderr=subprocess.PIPE, check=False)
    return int(ran.stderr.split()[-1]) / 1024


def cases(binary: str, release: str | None, app: str | None) -> list[tuple[str, list[str], str]]:
    """Each is a name, a command, and the case that it is compared with."""
    files = sorted(str(p.relative_to(WORK)) for name in NOTO for p in (WORK / name).rglob("*.ttf"))
    (WORK / "files.txt").write_text("\n".join(files))
    on_files = ["xargs", "--max-chars=1000000", "--arg-file=files.txt"]
    lint = [binary, "--isolated"]
    listed = [("cat", [*on_files, "cat"], "cat")]
    if release:
        listed.append(("the release", [release, "--isolated", *NOTO], "cat"))
    listed += [
        ("default lint", [*lint, *NOTO], listed[-1][0]),
        ("as JSON", [*lint, "--output-format", "json", *NOTO], "default lint"),
        ("table rules", [*lint, "--select", TABLE_RULES, *NOTO], "cat"),
        ("--version", [binary, "--version"], "--version"),
        ("one Latin font", [*lint, find("NotoSans-Regular.ttf")], "--version"),
        ("ten-face CJK collection", [*lint, find("NotoSansCJK-Regular.ttc")], "default lint"),
        ("Inter", [*lint, "fonts-inter-variable"], "default lint"),
        ("Roboto Flex", [*lint, find("roboto-flex-latin-full-normal.woff2")], "default lint"),
        ("ten times the files", [*lint, tenfold()], "default lint"),
    ]
    for make in [apps.gradle, apps.react_native]:
        names = [f"{make.__name__}-{sites}" for sites in (1000, 10_000)]
        for name, sites in zip(names, (1000, 10_000), strict=True):
            make(WORK / name, sites)
            listed.append((name, [*lint, "--app", name], names[0]))
    if app:
        listed.append(("the app", [*lint, "--app", app], "default lint"))
    if shutil.which("fontspector"):
        checks = [word for check in FONTSPECTOR_CHECKS for word in ("-c", check)]
        # Without --succinct nearly all its time goes into printing.
        command = [*on_files, "fontspector", "--skip-network", "--succinct", *checks]
        listed.append(("Fontspector", command, "default lint"))
    return listed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = str(ROOT / "target/release/droidlint")
    parser.add_argument("binary", nargs="?", default=default, type=os.path.abspath)
    parser.add_argument("--release", type=os.path.abspath, help="an earlier droidlint")
    parser.add_argument("--app", type=os.path.abspath, help="the folder of a real app")
    given = parser.parse_args()
    WORK.mkdir(parents=True, exist_ok=True)
    fetch()
    listed = cases(given.binary, given.release, given.app)
    # This also brings the files into the page cache.
    peaks = {name: peak_mib(command) for name, command, _ in listed}
    # A shared machine's speed drifts, so the cases take turns and ratios are within a round.
    rounds = [{name: seconds(command) for name, command, _ in listed} for _ in range(ROUNDS)]

    print(f"{os.cpu_count()} cores\n\n| Case | Wall | Ratio | Peak memory |\n|---|---|---|---|")
    for name, _, reference in listed:
        wall = statistics.median(times[name] for times in rounds)
        ratio = statistics.median(times[name] / times[reference] for times in rounds)
        compared = "" if name == reference else f"{ratio:.2f} × {reference}"
        print(f"| {name} | {wall * 1000:.1f} ms | {compared} | {peaks[name]:.0f} MiB |")


if __name__ == "__main__":
    main()
