#!/usr/bin/env python3
"""Downloads the public files of catalogue.tsv into a folder, and checks their SHA-256.

Each file has its own terms, which the catalogue gives; several forbid commercial use. A file that
is there and right is not fetched again, and one that fails its check is not kept.
"""
import argparse
import csv
import hashlib
import http.client
import io
import re
import sys
import urllib.request
import zipfile
from pathlib import Path, PurePosixPath

Entry = dict[str, str]


def read_catalogue(path: Path) -> list[Entry]:
    with path.open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))


def is_intact(entry: Entry, content: bytes) -> bool:
    return hashlib.sha256(content).hexdigest() == entry["sha256"]


def fetch(entry: Entry) -> bytes:
    with urllib.request.urlopen(entry["address"], timeout=60) as response:
        content: bytes = response.read()
    if entry["member"] == "-":
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            if PurePosixPath(name).name == entry["member"]:
                return archive.read(name)
    raise ValueError(f"the archive holds no {entry['member']}")


def provide(entry: Entry, folder: Path, check_only: bool) -> str:
    target = folder / entry["file"]
    if target.exists():
        if is_intact(entry, target.read_bytes()):
            return "present"
        raise ValueError("its checksum is wrong; remove it to fetch it again")
    if check_only:
        raise ValueError("it is missing")
    content = fetch(entry)
    if not is_intact(entry, content):
        raise ValueError("the download has the wrong checksum")
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(target.name + ".part")
    partial.write_bytes(content)
    partial.replace(target)
    return f"fetched from {entry['publisher']} (licence: {entry['licence']})"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", default="", metavar="REGEX",
                        help="only the files whose names match")
    parser.add_argument("--check", action="store_true", help="check the folder, and fetch nothing")
    parser.add_argument("--catalogue", type=Path, default=Path(__file__).with_name("catalogue.tsv"))
    arguments = parser.parse_args()
    entries = [entry for entry in read_catalogue(arguments.catalogue)
               if re.search(arguments.only, entry["file"])]
    if not entries:
        parser.error("no file of the catalogue matches")
    failures = 0
    for entry in entries:
        try:
            print(f"{entry['file']}: {provide(entry, arguments.folder, arguments.check)}")
        except (OSError, ValueError, http.client.HTTPException, zipfile.BadZipFile) as error:
            print(f"{entry['file']}: FAILED: {error}", file=sys.stderr)
            failures += 1
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
