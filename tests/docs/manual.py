"""Reading the manual's Markdown: its pages, fenced blocks and tables."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^```(?P<language>\w*)\n(?P<code>.*?)^```$", re.MULTILINE | re.DOTALL)


def prose_of(page):
    return FENCE.sub("", page.read_text("utf-8"))


def table(page_name, first_heading):
    """The rows of the table whose first column has this heading, as lists of cells without backticks."""
    text = prose_of(ROOT / "docs" / page_name)
    (rows,) = re.findall(rf"^\| {first_heading} \|.*\n\|[-|]+\n((?:\|.*\n)+)", text, re.MULTILINE)
    return [[cell.strip() for cell in row.replace("`", "").split("|")[1:-1]] for row in rows.splitlines()]
