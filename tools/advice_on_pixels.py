"""Has Android draw findings, their advice and repaired fonts, and counts what is really cut.

Usage: python3 tools/advice_on_pixels.py DROIDLINT FAMILY...
A FAMILY is a folder of fonts. tools/rig/README.md says what the drawing needs.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

RIG = Path(__file__).resolve().parent / "rig/rig.py"
CONFIGS = [
    "textview:api=28",
    "textview:api=28,size=22sp,density=3",
    "textview:api=35,include-font-padding=false",
    "textview:api=37,include-font-padding=false,size=16sp,density=2",
    "textview:api=35,height=18dp",
]
RULES = "clipped-by-default,clipped-when-configured,clipped-at-side"

Json = dict[str, Any]


def findings(droidlint: str, family: Path) -> Iterator[Json]:
    """For each config, the worst of each rule at each edge."""
    for config in CONFIGS:
        lint = [droidlint, str(family), "--isolated", f"--on={config}", f"--select={RULES}"]
        done = subprocess.run([*lint, "--output-format=json"], capture_output=True, check=False)
        found = sorted(json.loads(done.stdout)["findings"], key=lambda it: it["overflow_px"])
        yield from {(finding["rule"], finding["edge"]): finding for finding in found}.values()


def cases(droidlint: str, family: Path, repaired: Path) -> Iterator[tuple[str, str, Json]]:
    """Each is a kind, the edge to look at, and what to draw."""
    fix = [droidlint, "fix", str(family), "--isolated", "--unsafe-fixes", "--exit-zero"]
    subprocess.run([*fix, f"--output-dir={repaired}"], capture_output=True, check=True)
    for finding in findings(droidlint, family):
        case = {"fonts": [finding["path"]], "spec": finding["configs"][0], "text": finding["text"]}
        if "language" in finding:
            case["language"] = finding["language"]
        if "location" in finding:
            case["location"] = ",".join(f"{tag}={at}" for tag, at in finding["location"].items())
        yield "findings", finding["edge"], case
        for advice in finding.get("advice", []):
            if advice["side"] == "app":
                yield "advice", finding["edge"], case | {"spec": advice["fixed_config"]}
        if finding["rule"] == "clipped-by-default":
            font = repaired / Path(finding["path"]).relative_to(family)
            yield "repaired fonts", finding["edge"], case | {"fonts": [str(font)]}


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        listed = [
            case
            for number, family in enumerate(sys.argv[2:])
            for case in cases(sys.argv[1], Path(family).resolve(), Path(scratch, str(number)))
        ]
        given = Path(scratch, "cases.jsonl")
        lines = [json.dumps({"id": str(at)} | case) for at, (_, _, case) in enumerate(listed)]
        given.write_text("\n".join(lines) + "\n", encoding="utf-8")
        draw = [sys.executable, str(RIG), "draw", str(given)]
        drawn = subprocess.run(draw, stdout=subprocess.PIPE, encoding="utf-8", check=False).stdout
    counts: Counter[str] = Counter()
    cut: Counter[str] = Counter()
    for (kind, edge, case), line in zip(listed, drawn.splitlines(), strict=True):
        result = json.loads(line)
        if "error" in result:
            counts["that the rig cannot draw"] += 1
            continue
        rows = result["clipped"][edge]
        counts[kind] += 1
        cut[kind] += rows > 0
        if (rows > 0) != (kind == "findings"):
            name = Path(case["fonts"][0]).name
            print(f"{kind}: {name} {case['spec']} {case['text']}: {rows} cut at the {edge}")
    for kind, count in counts.items():
        print(f"{count} {kind}: {cut[kind]} with ink cut")


if __name__ == "__main__":
    main()
