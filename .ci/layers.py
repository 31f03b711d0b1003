"""Checks the includes between folders: the layers, and that no folders form a cycle."""
import graphlib
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path, PurePosixPath

# From the top down. A folder includes only itself, its subfolders and those in later rows.
LAYERS = [
    ["tests"],
    ["apps"],
    ["reductions"],
    ["reductions/settings"],
    ["reductions/check", "reductions/io/exports"],
    ["reductions/io"],
    ["reductions/io/recognise"],
    ["reductions/io/formulas", "reductions/io/graphs", "reductions/io/systems"],
    ["reductions/io/times"],
    ["reductions/io/tables"],
    ["reductions/io/answers", "reductions/io/bytes"],
    ["reductions/bmatch", "reductions/schedule"],
    ["reductions/matchoid", "reductions/maxsat", "reductions/system", "reductions/timed"],
    ["reductions/demands"],
    ["reductions/model"],
    ["reductions/model/times"],
    ["reductions/model/values"],
    ["core"],
    ["core/meetings", "core/oracle"],
    ["core/clauses"],
    ["core/packing"],
    ["core/paper"],
    ["core/polynomial"],
    ["core/local", "core/proof"],
    ["core/forms"],
    ["core/run"],
    ["core/support"],
]
DEPTH = {folder: depth for depth, row in enumerate(LAYERS) for folder in row}


def layer_of(folder: PurePosixPath) -> str:
    for each in (folder, *folder.parents):
        if str(each) in DEPTH:
            return str(each)
    sys.exit(f"{folder} is in no layer of {__file__}")


def main() -> int:
    files = subprocess.check_output(["git", "ls-files", "*.cpp", "*.hpp"], text=True).split()
    used: dict[str, set[str]] = defaultdict(set)
    faults = []
    for file in files:
        own = PurePosixPath(file).parent
        for header in re.findall(r'^#include "(?!locis/)(.+)"', Path(file).read_text(), re.M):
            other = PurePosixPath(header).parent
            if "include" in own.parts:
                faults.append(f"the public header {file} includes {header}")
            elif other != own:
                used[str(own)].add(str(other))
                above, below = layer_of(own), layer_of(other)
                if above != below and DEPTH[above] >= DEPTH[below]:
                    faults.append(f"{file} includes {header}, against the layers")
    try:
        graphlib.TopologicalSorter(used).prepare()
    except graphlib.CycleError as error:
        faults.append("these folders form a cycle: " + " <- ".join(error.args[1]))
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
