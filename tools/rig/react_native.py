"""Fetches React Native's own classes."""

import tarfile
import tempfile
import zipfile
from pathlib import Path

import toolchain

LIBRARIES = (
    "org.jetbrains.kotlin:kotlin-stdlib:2.1.20",
    "com.facebook.fbjni:fbjni:0.7.0:aar",
    "com.facebook.fresco:fbcore:3.6.0:aar",
    "com.facebook.infer.annotation:infer-annotation:0.18.0",
    "com.facebook.soloader:nativeloader:0.12.1",
    "com.facebook.soloader:soloader:0.12.1:aar",
)


def library(version: str) -> Path:
    """Up to 0.70 it is inside the npm package, and from 0.71 it is a Maven artifact."""
    if tuple(map(int, version.split(".")[:2])) > (0, 70):
        return toolchain.fetch(f"com.facebook.react:react-android:{version}:aar:release")
    name = f"react-native-{version}"
    path = toolchain.FETCHED / f"{name}-release.aar"
    if not path.exists():
        inner = f"package/android/com/facebook/react/react-native/{version}/{path.name}"
        with tempfile.TemporaryDirectory() as scratch:
            toolchain.run(["npm", "pack", f"react-native@{version}", "--pack-destination", scratch])
            with tarfile.open(Path(scratch, f"{name}.tgz")) as package:
                package.extract(inner, scratch, filter="data")
            path.write_bytes(Path(scratch, inner).read_bytes())
    return path


def as_jar(path: Path) -> Path:
    jar = path.with_suffix(".jar")
    if not jar.exists():
        with zipfile.ZipFile(path) as archive:
            jar.write_bytes(archive.read("classes.jar"))
    return jar


def class_path(version: str) -> list[str]:
    return [str(as_jar(path)) for path in (*map(toolchain.fetch, LIBRARIES), library(version))]
