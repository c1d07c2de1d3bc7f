"""Compares what Android drew with what `droidlint measure` foretells."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cases
from cases import Case

# Pixels. Hinting and antialiasing move real ink, and the model leaves them out.
INK_TOLERANCE = {"top": 2.0, "bottom": 2.0, "left": 2.5, "right": 2.5}


def measure(droidlint: Path, case: Case, fonts: Path) -> Case:
    first, *fallbacks = cases.font_files(case, fonts)
    options = [f"--on={case['spec']}", f"--text={case['text']}"]
    options += [f"--fallback={path}" for path in fallbacks]
    options += [f"--{key}={case[key]}" for key in ("language", "location") if key in case]
    command = [str(droidlint), "measure", first, "--isolated", "--output-format=json", *options]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if not done.stdout:
        return {"error": done.stderr.strip()}
    result: Case = json.loads(done.stdout)["results"][0]
    return result


def differences(drawn: Case, model: Case) -> list[str]:
    if error := drawn.get("error") or model.get("error"):
        return [error]
    exact = {
        "height": model["height"],
        "line_baseline": [line["baseline"] for line in model["lines"]],
        "clip": model["clip"],
    }
    found = [
        f"{key} is {drawn[key]}, and the model has {value}"
        for key, value in exact.items()
        if key in drawn and drawn[key] != value
    ]
    for edge, lost in drawn["clipped"].items():
        foretold = model[f"clipped_{edge}"]
        if abs(foretold - lost) > INK_TOLERANCE[edge]:
            found.append(f"{lost} px are cut at the {edge}, and the model has {foretold}")
    return found


def with_model(droidlint: Path, drawn: list[Case], fonts: Path, known: set[str]) -> bool:
    """Prints each case that differs and a count, and tells whether all agree but the known."""
    with ThreadPoolExecutor() as pool:
        models = list(pool.map(lambda case: measure(droidlint.resolve(), case, fonts), drawn))
    differing = set()
    for case, model in zip(drawn, models, strict=True):
        if found := differences(case, model):
            differing.add(case["id"])
            label = " (known)" if case["id"] in known else ""
            print(f"{case['id']}{label} {case['spec']}: {'; '.join(found)}")
        elif case["id"] in known:
            print(f"{case['id']} agrees now: take it off the list of differences")
    print(f"{len(drawn) - len(differing)} of {len(drawn)} cases agree with the model")
    return bool(drawn) and differing <= known


def with_vectors(drawn: list[Case], vectors: list[Case]) -> bool:
    """The same, against the results of an earlier drawing."""
    earlier = {case["id"]: case for case in vectors}
    same = 0
    for case in drawn:
        old = earlier.get(case["id"], {})
        if changed := [key for key in case | old if case.get(key) != old.get(key)]:
            print(f"{case['id']} differs from its vector in {', '.join(changed)}")
        else:
            same += 1
    print(f"{same} of {len(drawn)} cases are as in the vectors")
    return 0 < same == len(drawn)
