"""Runs the examples of one page of the manual (README.md or docs/*.md).

The blocks of a page run in order, in one fresh folder that holds a copy of datasets/, with the
built program on the PATH as `locis`, and also as build/locis and ./run. Every fenced block names
its language:

  sh       runs under `bash -e -o pipefail`, and must succeed.
  console  each "$ command" runs, and its output (with standard error) must be the lines below it.
           "..." stands for anything within a line, and on a line of its own for any lines. With no
           lines below it, the command must succeed.
  python   runs with the built module; a block that starts with ">>>" runs as a doctest.
  cpp      is a whole program. The build compiles it against locis::locis; here it must succeed.
  json     must parse.
  text     (and csv, cmake, toml) is not run.

A comment on the line before a block changes that:

  <!-- file: NAME -->        the block is saved as NAME, for the blocks after it.
  <!-- not run: REASON -->   for what needs outside data, an installation or minutes of time. The
                             flags of each `locis` command in it must still exist.
  <!-- needs: PROGRAMS -->   the same, unless --outside is given: then the block runs.
"""
import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^(?:<!-- (file|not run|needs): (.+?) -->\n+)?```(\w*)\n((?s:.*?))^```$", re.M)
NOT_RUN = {"text", "csv", "cmake", "toml"}


class Failure(Exception):
    pass


@dataclass
class Block:
    line: int
    mark: str
    argument: str
    language: str
    text: str


def blocks_of(page: str) -> Iterator[Block]:
    found = list(BLOCK.finditer(page))
    if 2 * len(found) != len(re.findall(r"^\s*```", page, re.M)):
        raise Failure("a fence is indented, or not closed")
    for match in found:
        yield Block(page.count("\n", 0, match.start(4)), *match.groups(""))


def matches(expected: str, output: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r" *\n"
        for line in expected.splitlines())
    return re.fullmatch(pattern, output) is not None


class Runner:
    def __init__(self, folder: Path, build: Path, page: Path, outside: bool) -> None:
        self.folder, self.build, self.page, self.outside = folder, build, page, outside
        self.programs_run = 0
        shutil.copytree(ROOT / "datasets", folder / "datasets")
        (folder / "build").mkdir()
        (folder / "build" / "locis").symlink_to(build / "locis")
        (folder / "run").symlink_to(build / "locis")
        self.environment = os.environ | {
            "PATH": f"{build}{os.pathsep}{os.environ['PATH']}", "PYTHONPATH": str(build / "python")}

    def call(self, *command: str, must_succeed: bool = True) -> str:
        done = subprocess.run(command, cwd=self.folder, env=self.environment, text=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, timeout=600)
        if must_succeed and done.returncode != 0:
            raise Failure(f"exit status {done.returncode}:\n{done.stdout}")
        return done.stdout

    def shell(self, script: str, must_succeed: bool = True) -> str:
        return self.call("bash", "-e", "-o", "pipefail", "-c", script, must_succeed=must_succeed)

    def console(self, text: str) -> None:
        steps = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M)
        if not text.startswith("$ "):
            raise Failure('a console block starts with "$ "')
        for command, expected in steps:
            output = self.shell(command, must_succeed=not expected.strip())
            if expected.strip() and not matches(expected.rstrip("\n"), output):
                raise Failure(f"{command}\nprints something else:\n{output}")

    def python(self, text: str) -> None:
        if not (self.build / "python").exists():
            print("The Python module is not built, so its example is left out.")
            return
        (self.folder / "example").write_text(text)
        doctest = ["-m", "doctest", "-o", "ELLIPSIS"] if text.startswith(">>>") else []
        self.call(sys.executable, *doctest, "example")

    def check_flags(self, text: str) -> None:
        commands = re.findall(r"(?:^|[\s/])locis ([a-z]+(?: [a-z][a-z-]*\b(?![./]))?)([^\n|;]*)",
                              text.replace("\\\n", " "))
        for words, rest in commands:
            known = self.shell(f"locis {words} --help")
            for flag in re.findall(r"(?<= )--[a-z][a-z-]*", re.sub(r"'.*?'|\".*?\"", "", rest)):
                if not re.search(flag + r"(?![a-z-])", known):
                    raise Failure(f"locis {words} has no flag {flag}")

    def run(self, block: Block) -> None:
        if block.mark == "not run" or (block.mark == "needs" and not self.outside):
            return self.check_flags(block.text)
        if block.mark == "file":
            (self.folder / block.argument).write_text(block.text)
        if block.language == "cpp":
            self.programs_run += 1
            self.call(str(self.build / "examples" / f"{self.page.stem}_{self.programs_run}"))
        elif block.language == "json":
            json.loads(block.text)
        elif block.mark == "file" or block.language in NOT_RUN:
            pass
        elif block.language == "sh":
            self.shell(block.text)
        elif block.language == "console":
            self.console(block.text)
        elif block.language == "python":
            self.python(block.text)
        else:
            raise Failure(f"the block has the unknown language {block.language!r}")


def check_links(page: Path) -> None:
    for target in re.findall(r"\]\((?!\w+:|#)([^)#\s]+)", BLOCK.sub("", page.read_text())):
        if not (page.parent / target).exists():
            raise Failure(f"the link to {target} leads nowhere")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("page", type=Path)
    parser.add_argument("--outside", action="store_true", help="other programs are installed")
    arguments = parser.parse_args()
    line = 1
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(Path(folder), arguments.build.resolve(), arguments.page, arguments.outside)
        try:
            for block in blocks_of(arguments.page.read_text()):
                line = block.line
                runner.run(block)
            check_links(arguments.page)
        except (Failure, json.JSONDecodeError) as failure:
            print(f"{arguments.page}:{line}: {failure}")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
