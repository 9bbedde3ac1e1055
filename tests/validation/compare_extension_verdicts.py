"""How much of Gutekunst's catalogue of extension springs is `ok` near its rated load, and well above it.

python -m tests.validation.compare_extension_verdicts CATALOGUE.csv
"""

import argparse
import csv
from collections import Counter
from pathlib import Path

from coilwright import extension

SIZES = {
    "wire_diameter": "d[mm]",
    "outer_diameter": "De[mm]",
    "rate": "k[N/mm]",
    "initial_tension": "F0[N]",
    "free_length": "L0[mm]",
}


def request_for(row, share):
    request = {"method": "en13906", "material": row["Werkstoff"], "ends": row["Oesenform"], "min_safety_factor": 1}
    request |= {field: float(row[column]) for field, column in SIZES.items()}
    return request | {"points": [{"force": share * float(row["Fn[N]"])}]}


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("catalogue", type=Path)
    lines = parser.parse_args().catalogue.read_text("utf-8-sig").splitlines()
    rows = [
        {name.split()[0]: cell for name, cell in row.items()}
        for row in csv.DictReader(lines)
        if row["Hersteller"] == "Gutekunst"
    ]
    for share in (0.99, 1.4):
        items = extension.batch([request_for(row, share) for row in rows])["items"]
        answers = [item["analysis"] for item in items if "analysis" in item]
        ok = sum(answer["status"] == "ok" for answer in answers)
        causes = Counter(
            each["code"] for answer in answers for each in answer["warnings"] if each["severity"] != "info"
        )
        print(f"{share:.0%} of Fn: {ok} of {len(rows)} ok ({ok / len(rows):.1%}), {len(rows) - len(answers)} refused")
        print("  ", dict(causes.most_common()))


if __name__ == "__main__":
    main()
