#!/usr/bin/env python3
"""Runs `$DROIDLINT measure` and moves its clip down by a pixel: a model that the rig must fail."""

import json
import os
import subprocess
import sys

report = json.loads(
    subprocess.run(
        [os.environ["DROIDLINT"], *sys.argv[1:]], stdout=subprocess.PIPE, check=False
    ).stdout
)
for result in report["results"]:
    result["clip"] = {edge: y + 1 for edge, y in result["clip"].items()}
print(json.dumps(report))
