"""A small part list, ways to save it, and what it must give."""

import csv
import io
import zipfile

import openpyxl

from tests.support import analyze, app_client

HEADER = ["reference", "material", "wire_diameter", "outer_diameter", "active_coils", "free_length", "force_1"]
ROWS = [["A-1", "302", 1.6, 12, 12, 41, 50], ["B-2", "music-wire", 0.8, 8.25, 7.5, 25.5, 12.5]]
TABLE = [HEADER, *ROWS]


def expected(rows=ROWS, **changes):
    """What analyze answers for each row."""
    requests = (dict(zip(HEADER, row[:-1], strict=False), points=[{"force": row[-1]}]) for row in rows)
    return [analyze("compression", request | changes) for request in requests]


def text(rows=TABLE, delimiter=",", **options):
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter, **{"lineterminator": "\n"} | options).writerows(rows)
    return output.getvalue()


def with_column(header, *cells, rows=TABLE):
    return [[*row, cell] for row, cell in zip(rows, (header, *cells), strict=True)]


def workbook(rows=TABLE, edit=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if edit:
        edit(book.active)
    book.save(output := io.BytesIO())
    return output.getvalue()


def repacked(data, edits, method=zipfile.ZIP_DEFLATED):
    """The workbook with some of its parts passed through a function, or added by one."""
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(output := io.BytesIO(), "w", method) as new:
        parts = dict.fromkeys(edits, b"") | {name: old.read(name) for name in old.namelist()}
        for name, content in parts.items():
            new.writestr(name, edits.get(name, bytes)(content))
    return output.getvalue()


def send(data, family="compression", content_type="text/csv", **query):
    body = text(data) if isinstance(data, list) else data
    return app_client().post(f"/v1/{family}/batch", data=body, content_type=content_type, query_string=query)


def answered(data, **query):
    response = send(data, **query)
    assert response.status_code == 200, response.text
    return response.json


def analyses(data, **query):
    """Each row's analysis, or its problem so that a failing comparison shows it."""
    return [item.get("analysis") or item["problem"] for item in answered(data, **query)["items"]]


def row_faults(data, **query):
    """The (cell, code) of each fault, row by row."""
    problems = (item.get("problem", {"errors": []}) for item in answered(data, **query)["items"])
    return [[(error.get("cell"), error["code"]) for error in problem["errors"]] for problem in problems]


def refusal(data, **query):
    """The one fault for which the whole file is refused. With no header, there is one for each needed field."""
    response = send(data, **query)
    assert response.status_code == 422, response.text
    error, *others = response.json["errors"]
    assert all("candidates" in each for each in others), others
    return error
