"""Writes corpus/system/figures.txt from Android's own font files.

Usage: python3 tools/system_fonts.py DROIDLINT FOLDER CJK.ttc [LEFT_OUT...] > figures.txt
(needs `pip install fonttools`)
corpus/system/README.md says what the arguments hold, and what is written.
"""

import json
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont

REPOSITORY = Path(__file__).resolve().parent.parent
LEVELS = range(23, 37)
# The API 36 files are from before its release.
PROVISIONAL = 36
# The levels whose emoji files are not at hand, and which keep those of API 24.
WITHOUT_EMOJI = range(25, 33)
FAMILIES = {
    "Roboto": "Latn",
    "NotoNaskhArabic": "Arab",
    "NotoSansEthiopic": "Ethi",
    "NotoSansHebrew": "Hebr",
    "NotoSansThai": "Thai",
    "NotoSansArmenian": "Armn",
    "NotoSansGeorgian": "Geor",
    "NotoSansDevanagari": "Deva",
    "NotoSansGujarati": "Gujr",
    "NotoSansGurmukhi": "Guru",
    "NotoSansTamil": "Taml",
    "NotoSansMalayalam": "Mlym",
    "NotoSansBengali": "Beng",
    "NotoSansTelugu": "Telu",
    "NotoSansKannada": "Knda",
    "NotoSansOriya": "Orya",
    "NotoSansSinhala": "Sinh",
    "NotoSansKhmer": "Khmr",
    "NotoSansLao": "Laoo",
    "NotoSansMyanmar": "Mymr",
    "NotoColorEmoji": "Zsye",
}
# Each script's file on API 23, and its face in the collection from API 24.
EAST_ASIAN = {"Jpan": ("JP", 0), "Kore": ("KR", 1), "Hans": ("TC", 2), "Hant": ("TC", 3)}
SIDE_RULE = """
id = "overhang"
severity = "note"
scope = "config"
sides = true
summary = "Every overhang"
when = "true"
overflow = "side.clipped_px"
message = "overhang"
"""


@dataclass
class Font:
    path: Path
    face: int
    script: str
    variant: str
    levels: list[int] = field(default_factory=list)
    stand_in_on: list[int] = field(default_factory=list)


def newest(folder: Path, level: int, family: str, left_out: set[Path]) -> Path | None:
    for older in range(level, LEVELS.start - 1, -1):
        for path in sorted((folder / str(older)).glob(f"{family}[-.]*")):
            if path.resolve() not in left_out:
                return path
    return None


def find_fonts(folder: Path, collection: Path, left_out: set[Path]) -> list[Font]:
    fonts: dict[tuple[Path, str, str], Font] = {}

    def add(font: Font, level: int, is_stand_in: bool) -> None:
        known = fonts.setdefault((font.path, font.script, font.variant), font)
        known.levels.append(level)
        if is_stand_in or level == PROVISIONAL:
            known.stand_in_on.append(level)

    for family, script in FAMILIES.items():
        for level in LEVELS:
            elegant, compact = (newest(folder, level, family + ui, left_out) for ui in ("", "UI"))
            if elegant is None:
                sys.exit(f"{folder} has no {family} for API {level}")
            is_stand_in = script == "Zsye" and level in WITHOUT_EMOJI
            add(Font(elegant, 0, script, "elegant" if compact else "-"), level, is_stand_in)
            if compact:
                add(Font(compact, 0, script, "compact"), level, False)
    for script, (region, face) in EAST_ASIAN.items():
        oldest = folder / f"{LEVELS.start}/NotoSans{region}-Regular.otf"
        add(Font(oldest, 0, script, "-"), LEVELS.start, script == "Hans")
        for level in LEVELS[1:]:
            add(Font(collection, face, script, "-"), level, True)
    return list(fonts.values())


def ui_languages(script: str) -> dict[str, list[str]]:
    """The samples of each of Android's UI languages that a script's font draws."""
    listed = re.search(r'ANDROID_UI: &str = "(.*?)";', read("src/text/corpus.rs"), re.DOTALL)
    tags = listed.group(1).replace("\\", "").split() if listed else []
    names = ["Latn", "Cyrl", "Grek"] if script == "Latn" else [script]
    files = [f"corpus/text/{name}.txt" for name in names if name != "Zsye"]
    rows = [line.split("\t") for file in files for line in read(file).splitlines()]
    samples = {row[0]: " ".join(row[3:]).split() for row in rows if row[0] in tags}
    return {tag: samples[tag] for tag in tags if tag in samples}


def read(path: str) -> str:
    return (REPOSITORY / path).read_text(encoding="utf-8")


def spans(levels: list[int]) -> str:
    starts = [level for level in levels if level - 1 not in levels]
    ends = [level for level in levels if level + 1 not in levels]
    runs = [str(a) if a == b else f"{a}-{b}" for a, b in zip(starts, ends, strict=True)]
    return ",".join(runs) or "-"


class Gauge:
    """Measures one font with droidlint, at one pixel to the unit."""

    def __init__(self, binary: str, rules: Path, font: Font) -> None:
        self.binary, self.rules, self.font = binary, rules, font
        self.tables = TTFont(font.path, fontNumber=font.face, lazy=True)
        self.upem: int = self.tables["head"].unitsPerEm

    def run(self, *arguments: str) -> Any:
        on = ["--on", f"textview:api=34,size={self.upem}px"]
        command = [self.binary, *arguments, str(self.font.path), *on, "--isolated"]
        done = subprocess.run(
            [*command, "--output-format", "json"], capture_output=True, check=True
        )
        return json.loads(done.stdout)

    def measure(self, language: str, texts: list[str]) -> Any:
        arguments = ["measure", "--face", str(self.font.face), *(f"--text={it}" for it in texts)]
        return self.run(*arguments, *(["--language", language] if language else []))["results"][0]

    def samples(self, language: str, texts: list[str]) -> list[str]:
        lines = self.measure(language, texts)["lines"]
        inks = [(it["baseline"] - it["ink_top"], it["baseline"] - it["ink_bottom"]) for it in lines]
        spelled = [":".join(f"{round(end, 3):.7g}" for end in ink) for ink in inks]
        return [f"{text}:{ink}" for text, ink in zip(texts, spelled, strict=True)]

    def extremes(self, language: str, texts: list[str]) -> list[str]:
        if self.font.script in EAST_ASIAN:
            # Left to choose, droidlint would fill in the characters that this file lacks.
            mapped = set(self.tables.getBestCmap())
            drawn = self.samples(language, [it for it in texts if set(map(ord, it)) <= mapped])
            tallest = max(drawn, key=lambda it: float(it.split(":")[1]))
            return [tallest, min(drawn, key=lambda it: float(it.split(":")[2]))]
        return self.samples(language, self.measure(language, [])["text"].split(" "))

    def inks(self) -> list[str]:
        if self.font.script == "Zsye":
            return ["und\t" + " ".join(self.extremes("", []))]
        lines, first = [], dict[str, str]()
        for tag, texts in ui_languages(self.font.script).items():
            # A font may lack any of Roboto's letters, but has all of another script or none.
            samples = (self.samples if self.font.script == "Latn" else self.extremes)(tag, texts)
            new = [it for it in samples if first.get(it.split(":")[0]) != it]
            for sample in new:
                first.setdefault(sample.split(":")[0], sample)
            lines += [f"{tag}\t{' '.join(new)}"] if new else []
        return lines

    def overhang(self) -> str:
        """The most at each side. As the user's own text, all samples have one allowance."""
        lost = {"left": 0.0, "right": 0.0}
        for tag, texts in ui_languages(self.font.script).items():
            joined = [text * 2 for text in texts if self.font.script == "Arab"]
            (self.rules / "text.txt").write_text("\n".join(texts + joined), encoding="utf-8")
            arguments = ["--rules", str(self.rules), "--select", "overhang", "--language", tag]
            report = self.run(*arguments, "--text-file", str(self.rules / "text.txt"))
            for it in (it for it in report["findings"] if it["face"] == self.font.face):
                lost[it["edge"]] = max(lost[it["edge"]], it["overflow_px"])
        return " ".join(str(round(pixels)) for pixels in lost.values())

    def block(self) -> str:
        font, head, os2 = self.font, self.tables["head"], self.tables["OS/2"]
        hhea = self.tables["hhea"]
        line = [hhea.ascent, hhea.descent, hhea.lineGap]
        if os2.fsSelection & 0x80:
            line = [os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap]
        strike = "-"
        if "CBLC" in self.tables:
            size = self.tables["CBLC"].strikes[-1].bitmapSizeTable
            strike = f"{size.ppemY} {size.hori.ascender} {size.hori.descender}"
        metrics = " ".join(map(str, [self.upem, *line, head.yMax, head.yMin]))
        place = [font.path.name, font.script, font.variant, spans(font.levels)]
        fields = [*place, spans(font.stand_in_on), metrics, strike, self.overhang()]
        return "\n".join(["\t".join(fields), *self.inks()])


def main() -> None:
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    binary, folder, collection, *left_out = sys.argv[1:]
    fonts = find_fonts(Path(folder), Path(collection), {Path(it).resolve() for it in left_out})
    with tempfile.TemporaryDirectory() as rules:
        (Path(rules) / "overhang.toml").write_text(SIDE_RULE, encoding="utf-8")
        blocks = [Gauge(binary, Path(rules), font).block() for font in fonts]
    heading = "# Made by tools/system_fonts.py. README.md has the format and the sources."
    sys.stdout.buffer.write("\n\n".join([heading, *blocks]).encode() + b"\n")


if __name__ == "__main__":
    main()
