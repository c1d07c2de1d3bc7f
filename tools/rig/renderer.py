"""Has cases drawn, in one JVM for each API level, version of React Native, and Compose."""

import os
import platform
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cases
import react_native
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
# The build of Skia that compose/pom.xml's version of Compose links against.
SKIKO = "0.7.85.4"
JVMS_AT_ONCE = 2
OPENED = ("java.lang", "java.util", "java.io", "java.nio", "jdk.internal.access")


def api(case: Case) -> int:
    level = cases.setting(case, "api") or str(max(ANDROID))
    if level not in map(str, ANDROID):
        raise RigError(f"case {case['id']}: the rig has API {sorted(ANDROID)}, and not {level}")
    return int(level)


def react_native_version(case: Case) -> str | None:
    if not case["spec"].startswith("react-native"):
        return None
    if version := cases.setting(case, "version"):
        return version
    raise RigError(f"case {case['id']} needs a released version, such as version=0.81.5")


def android(level: int, version: str | None) -> list[str]:
    """The JVM's arguments for Robolectric, with React Native if it has a version."""
    jar = toolchain.fetch(f"org.robolectric:android-all-instrumented:{ANDROID[level]}")
    libraries = react_native.class_path(version) if version else []
    return [
        *(f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in OPENED),
        "-Drobolectric.conscryptMode=OFF",
        "-Drobolectric.offline=true",
        f"-Drobolectric.dependency.dir={jar.parent}",
        f"-Drobolectric.enabledSdks={level}",
        f"--class-path={os.pathsep.join(toolchain.class_path(toolchain.RIG) + libraries)}",
        "org.junit.runner.JUnitCore",
        "droidlint.rig.DrawCases",
    ]


def compose() -> list[str]:
    """The JVM's arguments for Compose's desktop build."""
    system = {"darwin": "macos", "win32": "windows"}.get(sys.platform, "linux")
    processor = "arm64" if platform.machine().lower() in ("arm64", "aarch64") else "x64"
    skia = toolchain.fetch(f"org.jetbrains.skiko:skiko-awt-runtime-{system}-{processor}:{SKIKO}")
    class_path = [*toolchain.class_path(toolchain.RIG / "compose"), str(skia)]
    return [f"--class-path={os.pathsep.join(class_path)}", "droidlint.rig.DrawCasesKt"]


def run(program: list[str], batch: list[Case], pictures: Path | None) -> list[Case]:
    with tempfile.TemporaryDirectory() as scratch:
        given, results = Path(scratch, "cases.jsonl"), Path(scratch, "results.jsonl")
        cases.write(given, batch)
        toolchain.run(
            [
                str(toolchain.jdk() / "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                f"-Djava.io.tmpdir={scratch}",
                f"-Drig.cases={given}",
                f"-Drig.results={results}",
                *([f"-Drig.pictures={pictures}"] if pictures else []),
                *program,
            ]
        )
        return cases.read(results)


def draw(given: list[Case], fonts: Path, pictures: Path | None = None) -> list[Case]:
    """The cases, in order, each with its results or an `error`."""
    drawn = [cases.inputs(case) for case in given]
    batches = defaultdict(list)
    for case in drawn:
        device = None if cases.is_compose(case) else (api(case), react_native_version(case))
        batches[device].append(case)
    if pictures:
        pictures.mkdir(parents=True, exist_ok=True)
    # Builds and downloads share files, so they are all done before any JVM starts.
    programs = [android(*device) if device else compose() for device in batches]

    def complete(program: list[str], batch: list[Case]) -> None:
        located = [case | {"fonts": cases.font_files(case, fonts)} for case in batch]
        for case, result in zip(batch, run(program, located, pictures), strict=True):
            case.update(result)

    with ThreadPoolExecutor(JVMS_AT_ONCE) as pool:
        list(pool.map(complete, programs, batches.values()))
    return drawn
