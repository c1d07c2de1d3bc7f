"""Cuts real fonts down to small seeds for the font targets, in fuzz/corpus. It needs fontTools.

Usage: python3 tools/fuzz_seeds.py FONT...
"""

import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

CORPUS = Path(__file__).resolve().parent.parent / "fuzz" / "corpus"
TEXT = "afiA\u0301कि्रلُّ😀"
MARK = b"\xffTBL"
NEEDED = {"head", "hhea", "maxp", "hmtx", "cmap", "glyf", "loca", "CFF ", "CFF2", "CBDT", "CBLC"}
# For each target: the tables of which a seed must have one, and which it keeps beside the needed.
TARGETS = {
    "outlines": {"glyf", "CFF "},
    "colors": {"COLR", "CPAL", "CBDT", "EBDT", "EBLC", "sbix"},
    "layout": {"GDEF", "GSUB", "GPOS"},
    "variations": {"fvar", "avar", "gvar", "HVAR", "MVAR"},
    "metrics": {"OS/2", "name", "post", "BASE"},
}


def save(target: str, name: str, seed: bytes) -> None:
    (CORPUS / target).mkdir(parents=True, exist_ok=True)
    (CORPUS / target / name).write_bytes(seed)


def main(path: Path) -> None:
    font = TTFont(path, fontNumber=0)
    font.flavor = None
    cutter = subset.Subsetter(subset.Options(hinting=False, drop_tables=[], name_IDs=[1, 2]))
    cutter.populate(text=TEXT)
    cutter.subset(font)
    whole = io.BytesIO()
    font.save(whole)
    save("font", path.name, whole.getvalue())
    reader = TTFont(whole).reader
    tags = set(reader.keys())
    for target, own in TARGETS.items():
        if tags & own:
            kept = sorted(tags & (own | NEEDED))
            save(target, path.stem, b"".join(MARK + tag.encode() + reader[tag] for tag in kept))


if __name__ == "__main__":
    for name in sys.argv[1:]:
        main(Path(name))
