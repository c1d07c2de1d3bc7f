"""Has Android draw cases, in one JVM for each API level."""

import os
import tempfile
from collections import defaultdict
from pathlib import Path

import cases
import toolchain
from cases import Case
from toolchain import RigError

# The builds of Android that this version of Robolectric runs.
ANDROID = {
    28: "9-robolectric-4913185-2-i7",
    30: "11-robolectric-6757853-i7",
    33: "13-robolectric-9030017-i7",
    34: "14-robolectric-10818077-i7",
    35: "15-robolectric-14663667-2-i7",
    36: "16-robolectric-13921718-2-i7",
    37: "17-robolectric-16653203-i7",
}
OPENED = ("java.lang", "java.util", "java.io", "java.nio", "jdk.internal.access")


def api(case: Case) -> int:
    level = cases.setting(case, "api") or str(max(ANDROID))
    if level not in map(str, ANDROID):
        raise RigError(f"case {case['id']}: the rig has API {sorted(ANDROID)}, and not {level}")
    return int(level)


def draw_on(level: int, batch: list[Case], pictures: Path | None) -> list[Case]:
    android = toolchain.fetch(f"org.robolectric:android-all-instrumented:{ANDROID[level]}")
    class_path = toolchain.class_path(toolchain.RIG)
    with tempfile.TemporaryDirectory() as scratch:
        given, results = Path(scratch, "cases.jsonl"), Path(scratch, "results.jsonl")
        given.write_text(cases.as_text(batch), encoding="utf-8")
        properties = {
            "java.awt.headless": "true",
            "java.io.tmpdir": scratch,
            "robolectric.conscryptMode": "OFF",
            "robolectric.offline": "true",
            "robolectric.dependency.dir": android.parent,
            "robolectric.enabledSdks": level,
            "rig.cases": given,
            "rig.results": results,
            "rig.pictures": pictures,
        }
        toolchain.run(
            [
                str(toolchain.jdk() / "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                *(f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in OPENED),
                *(f"-D{name}={value}" for name, value in properties.items() if value),
                f"--class-path={os.pathsep.join(class_path)}",
                "org.junit.runner.JUnitCore",
                "droidlint.rig.DrawCases",
            ]
        )
        return cases.read(results)


def draw(given: list[Case], fonts: Path, pictures: Path | None = None) -> list[Case]:
    """The cases, in order, each with its results or an `error`."""
    drawn = [cases.inputs(case) for case in given]
    batches = defaultdict(list)
    for case in drawn:
        batches[api(case)].append(case)
    if pictures:
        pictures.mkdir(parents=True, exist_ok=True)
    for level, batch in batches.items():
        located = [case | {"fonts": cases.font_files(case, fonts)} for case in batch]
        for case, result in zip(batch, draw_on(level, located, pictures), strict=True):
            case.update(result)
    return drawn
