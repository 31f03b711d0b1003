"""Workbooks, archives and declared encodings, as other programs write them; and solutions that
carry the input's own header."""
import datetime
import gzip
import json
import os
import subprocess
import zipfile

import numpy
import openpyxl
import pytest


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def locis(*words):
    return subprocess.run([os.environ["LOCIS"], *words], capture_output=True, text=True)


def answer_of(*words):
    done = locis(*words, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def error_of(*words):
    done = locis(*words)
    assert done.returncode == 2
    return done.stderr


def write(name, content):
    with open(name, "wb") as file:
        file.write(content if isinstance(content, bytes) else content.encode())
    return name


def workbook(epoch=None, **sheets):
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("book.xlsx")
    return "book.xlsx"


def archive(members):
    with zipfile.ZipFile("files.zip", "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return "files.zip"


@pytest.mark.parametrize("epoch", [None, datetime.datetime(1904, 1, 1)])
def test_date_cells_are_exact_to_the_minute(epoch):
    start = datetime.datetime(2024, 3, 4)
    times = [start + datetime.timedelta(minutes=7 * step) for step in range(200)]
    rows = [[f"p{step}", "Hall", times[step], times[step + 1]] for step in range(199)]
    book = workbook(epoch, Plan=[["Bookings"], [], ["Person", "Room", "Start", "End"], *rows])
    answer = answer_of("timed", book)
    assert answer["value"] == 199
    assert "read 199 rows, from 2024-03-04 to 2024-03-04 23:13" in answer["notes"]


def test_cells_hold_days_clocks_and_lengths():
    day, half_hour = datetime.date(2024, 3, 4), datetime.timedelta(minutes=30)
    book = workbook(Plan=[[None, "from", "to", "date", "start", "duration"],
                          [None, 1, 2, day, datetime.time(9), half_hour],
                          [None, 1, 3.0, day, datetime.time(9, 30), 60 * half_hour]])
    answer = answer_of("timed", book)
    assert [edge["ends"] for edge in answer["solution"]] == [["1", "2"], ["1", "3"]]
    assert "read 2 rows, from 2024-03-04 09:00 to 2024-03-05 15:30" in answer["notes"]


def test_text_in_a_cell_stays_one_name_and_errors_name_the_row():
    rows = [["# a note"], ["u", "v", "weight"], ['#a, "b"', "c;d", 0.1], [], ["e", "f", "#DIV/0!"]]
    assert "line 5: the weight" in error_of("bmatch", workbook(S=rows), "--weighted")
    answer = answer_of("bmatch", workbook(S=rows[:3]), "--weighted")
    assert (answer["value"], answer["solution"]) == (0.1, [{"ends": ['#a, "b"', "c;d"]}])


def test_of_several_sheets_one_must_be_named():
    book = workbook(One=[[1, 2]], Two=[[1, 2], [3, 4]])
    assert 'FILE#SHEET; the sheets are "Sheet", "One", "Two"' in error_of("bmatch", book)
    assert answer_of("bmatch", book, "--sheet", "two")["value"] == 2
    assert 'no sheet "Three"' in error_of("bmatch", book, "--sheet", "Three")
    assert "only a workbook" in error_of("bmatch", write("a.csv", "a,b"), "--sheet", "One")


def test_a_sheet_may_follow_the_name_of_any_file():
    book = workbook(Bids=[["u", "v"], ["a", "b"], ["a", "c"]], **{"No #2": [["a", 2]]})
    assert answer_of("bmatch", book + "#Bids", "--capacities", book + "#No #2")["value"] == 2
    assert answer_of("bmatch", write(book + "#Bids", "a b\nc d\ne f\n"))["value"] == 3
    readings = answer_of("inspect", book)["readings"]
    assert [each["settings"]["sheet"] for each in readings] == ["Bids", "No #2"]


def test_a_merged_cell_holds_for_its_range_but_a_title_stays_one():
    book = openpyxl.Workbook()
    for row in [["Who is free"], [None, "early", "late", "night"], ["Ida", "x"], ["Jon", "x"]]:
        book.active.append(row)
    book.active.merge_cells("A1:D1")
    book.active.merge_cells("B3:D3")
    book.save("free.xlsx")
    assert answer_of("bmatch", "free.xlsx")["instance"]["edges"] == 4

    book = openpyxl.Workbook()
    for row in [["mentor", "mentee"], ["Ida", "Jon"], [None, "Kai"], ["Lea", "Kai"]]:
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.save("pairs.xlsx")
    assert answer_of("bmatch", "pairs.xlsx", "--capacity", "2")["value"] == 3


def test_errors_and_unsaved_formulas_matter_only_where_they_are_read():
    rows = [["u", "v", "weight"], ["a", "b", "=1+1"]]
    assert answer_of("bmatch", workbook(S=rows))["value"] == 1
    assert "FORMULA WITH NO SAVED RESULT" in error_of("bmatch", workbook(S=rows), "--weighted")
    assert 'line 3: "#REF!"' in error_of("bmatch", workbook(S=[*rows, ["c", "#REF!"]]))
    grid = [[None, "P", "Q"], ["a", 1, "#DIV/0!"], ["b", 2, 3]]
    assert 'the cell "#DIV/0!"' in error_of("bmatch", workbook(S=grid))


@pytest.mark.parametrize("code", ["[mm]", "[mm]:ss", "mm:ss.0", "h:mm:ss", "[h]:mm"])
def test_a_length_of_time_in_a_cell_weighs_its_seconds(code):
    book = openpyxl.Workbook()
    for row in [["u", "v", "weight"], ["a", "b", 120 / 86400], ["c", "d", 64.2 / 86400]]:
        book.active.append(row)
    for cell in book.active["C"]:
        cell.number_format = code
    book.save("race.xlsx")
    assert answer_of("bmatch", "race.xlsx", "--weighted")["value"] == 184.2


def sheet_of(*rows):
    cells = ("".join(f'<c t="{kind}"><v>{text}</v></c>' for kind, text in row) for row in rows)
    return "<worksheet><sheetData><row>" + "</row><row>".join(cells) + (
        "</row></sheetData></worksheet>")


def test_the_parts_of_a_workbook_are_found_through_its_relationships_in_any_letter_case():
    def related(*pairs):
        return "<Relationships>" + "".join(
            f'<Relationship Id="{kind}" Type="t/{kind}" Target="{path}"/>'
            for kind, path in pairs) + "</Relationships>"

    book = archive({
        "_rels/.rels": related(("officeDocument", "/Data/main.xml")),
        "data/Main.xml": '<workbook xmlns:r="urn:r" xmlns:x="urn:x"><x:sheet name="no"/>'
                         '<sheet name="S" r:id="worksheet"/></workbook>',
        "data/_rels/main.xml.rels": related(("worksheet", "../one.xml"),
                                            ("sharedStrings", "./texts.xml")),
        "data/Texts.xml": "<sst><si><t>Ida_x000D_</t></si></sst>",
        "one.xml": sheet_of(
            [("s", 0), ("str", "Jon"), ("d", "2025-03-10T09:00:00"),
             ("d", "2025-03-10T10:00:00.00000020954757025")],
            [("s", 0), ("str", "Kai"), ("d", "2025-03-10T09:59:59.99999979045242975"),
             ("d", "2025-03-10T11:00:00Z")])})
    answer = answer_of("timed", book)
    assert answer["value"] == 2 and answer["solution"][0]["ends"] == ["Ida", "Jon"]


def test_an_output_may_not_have_the_name_of_a_workbook():
    for flag in "--output", "--rows":
        assert "name a .csv file" in error_of("bmatch", write("a.csv", "a,b"), flag, "plan.XLSX")
    assert not os.path.exists("plan.XLSX")


def test_zstd_may_have_a_long_window():
    packed = subprocess.run(["zstd", "--long=28"], input=b"a b\nc d\n", capture_output=True).stdout
    assert answer_of("bmatch", write("long.zst", packed))["value"] == 2


def test_an_archive_gives_its_only_file_with_that_extension():
    members = {"d/": "", "d/g.hgr.gz": gzip.compress(b"2 4\n1 2\n3 4\n"), "readme.html": "x",
               "__MACOSX/._g": "x", "d/.DS_Store": "x"}
    assert answer_of("bmatch", archive(members))["instance"]["edges"] == 2
    assert '"a.csv", "b.csv"' in error_of("bmatch", archive({"a.csv": "a,b", "b.csv": "c,d"}))


def test_a_damaged_archive_is_refused():
    with open(archive({"a.txt": "".join(f"{n} {n + 1}\n" for n in range(99))}), "rb") as file:
        whole = file.read()
    checksum = whole[14:18]
    for damaged in whole[:-30], whole.replace(checksum, b"\0\0\0\0"):
        assert "truncated or corrupt" in error_of("bmatch", write("bad.zip", damaged))


def test_numpy_files_are_named():
    numpy.save("a.npy", numpy.eye(2))
    numpy.savez("a.npz", numpy.eye(2), numpy.eye(3))
    assert "NumPy" in error_of("bmatch", "a.npy") and "NumPy" in error_of("bmatch", "a.npz")


@pytest.mark.parametrize("encoding, names", [("ISO-8859-1", ["Ã©", "é"]), ("KOI8-R", ["да", "нет"]),
                                             ("Shift_JIS", ["東京", "表"])])
def test_xml_is_read_in_its_declared_encoding(encoding, names):
    edge = f'<edge source="{names[0]}" target="{names[1]}"/>'
    text = f'<?xml version="1.0" encoding="{encoding}"?><graphml><graph>{edge * 9999}'
    file = write("g.graphml", (text + "</graph></graphml>").encode(encoding))
    answer = answer_of("bmatch", file)
    assert (answer["instance"]["vertices"], answer["solution"]) == (2, [{"ends": names}])


@pytest.mark.parametrize("table, flags, solution", [
    ("Pate,Kind\nIda,Jon\nIda,Kai\n", ["--header", "yes"], "Pate,Kind\nIda,Kai\n"),
    ("score,paper,reviewer\n3,1,2\n4,2,2\n", [], "score,paper,reviewer\n3,1,2\n"),
    ("worker,job\n1,2\n2,2\n", [], "job,worker\n2,1\n"),
    ("v,u\n1,2\n", ["--bipartite", "--columns", "u=1,v=2"], "u,v\n1,2\n"),
    ("a,b,c\np,q,r\nr,s,t\n", ["--header", "yes", "--columns", "u=a,v=b,end3=c"], "a,b,c\nr,s,t\n"),
])
def test_a_solution_may_have_the_header_of_its_input(table, flags, solution):
    done = locis("verify", "bmatch", write("in.csv", table), *flags, "--solution",
                 write("solution.csv", solution))
    assert "its value is 1" in done.stdout and done.returncode == 0, done.stdout


def test_a_solution_with_a_negative_edge_is_weighed_as_it_is():
    done = locis("verify", "bmatch", write("in.csv", "a,b,-2.5\nc,d,1\n"), "--weighted",
                 "--solution", write("solution.csv", "u,v\na,b\nc,d\n"))
    assert "its value is -1.5" in done.stdout


def test_labels_follow_the_names_in_the_csv_which_verify_reads_back():
    graph = write("g.gml", 'graph [ node [ id 1 label "=Ida" ] edge [ source 1 target 2 ] ]')
    solution = locis("bmatch", graph, "--output", "-").stdout
    assert solution == "u,v,u_label,v_label\n1,2,'=Ida,2\n"
    assert locis("verify", "bmatch", graph, "--solution", write("s.csv", solution)).returncode == 0
