"""Packs the binary of a wheel with the README, the licences and the schemas.

Usage: python3 tools/archive.py WHEEL TARGET FOLDER
"""

import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main(wheel: str, target: str, folder: str) -> None:
    name = f"droidlint-{target}"
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(wheel) as packed:
        inside = Path(scratch) / name
        shutil.copytree(ROOT / "schemas", inside / "schemas")
        for file in [ROOT / "README.md", *ROOT.glob("LICENSE-*")]:
            shutil.copy(file, inside)
        entry = next(entry for entry in packed.namelist() if "/scripts/" in entry)
        binary = inside / Path(entry).name
        binary.write_bytes(packed.read(entry))
        binary.chmod(0o755)
        kind = "zip" if "windows" in target else "gztar"
        print(shutil.make_archive(str(Path(folder).resolve() / name), kind, scratch, name))


if __name__ == "__main__":
    main(*sys.argv[1:])
