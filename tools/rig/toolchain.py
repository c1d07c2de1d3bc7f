"""Finds a JDK, and has Maven build the rig and fetch what it runs on."""

import os
import re
import shutil
import subprocess
from functools import cache
from pathlib import Path

RIG = Path(__file__).resolve().parent
FETCHED = RIG / "target/fetched"
LEAST_JDK = 21


class RigError(Exception):
    """The rig cannot go on."""


def feature_version(home: Path) -> int:
    release = home / "release"
    if not release.exists() or not (home / "bin/javac").exists():
        return 0
    found = re.search(r'JAVA_VERSION="(\d+)', release.read_text(encoding="utf-8"))
    return int(found[1]) if found else 0


@cache
def jdk() -> Path:
    """JAVA_HOME, the JDK on the path, or one in a usual place: the first that is new enough."""
    homes = [Path(os.environ["JAVA_HOME"])] if "JAVA_HOME" in os.environ else []
    if javac := shutil.which("javac"):
        homes.append(Path(javac).resolve().parent.parent)
    homes += sorted(Path("/usr/lib/jvm").glob("*"))
    homes += sorted(Path("/Library/Java/JavaVirtualMachines").glob("*/Contents/Home"))
    for home in homes:
        if feature_version(home) >= LEAST_JDK:
            return home
    raise RigError(f"no JDK {LEAST_JDK} or later was found: set JAVA_HOME to one")


def run(command: list[str]) -> None:
    """Runs a tool, and shows its chatter only if it fails."""
    environment = os.environ | {"JAVA_HOME": str(jdk())}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RigError(f"{Path(command[0]).name} failed:\n{done.stdout}{done.stderr}")


def maven(project: Path, *arguments: str) -> None:
    if not shutil.which("mvn"):
        raise RigError("Maven was not found: put mvn on the path")
    run(["mvn", "--batch-mode", "--quiet", "--file", str(project), *arguments])


@cache
def class_path(project: Path) -> list[str]:
    """Builds a Maven project if it has changed, and gives what it needs to run."""
    listing = project / "target/class-path"
    sources = [project / "pom.xml", *(project / "src").rglob("*")]
    if not listing.exists() or listing.stat().st_mtime < max(p.stat().st_mtime for p in sources):
        listing.unlink(missing_ok=True)
        maven(project, "compile", "dependency:build-classpath", f"-Dmdep.outputFile={listing}")
    return [str(project / "target/classes"), *listing.read_text().split(os.pathsep)]


def fetch(coordinates: str) -> Path:
    """The file of `group:artifact:version[:type[:classifier]]`."""
    _, artifact, version, *rest = coordinates.split(":")
    name = "-".join([artifact, version, *rest[1:]])
    path = FETCHED / f"{name}.{rest[0] if rest else 'jar'}"
    if not path.exists():
        maven(
            RIG, "dependency:copy", f"-Dartifact={coordinates}", f"-DoutputDirectory={path.parent}"
        )
    return path
