"""The warning on a row that states a condition of service in a column that was not read."""

from coilwright.core.answers import Data
from coilwright.core.checks.report import SpringWarning, with_acceptance, worst_status
from coilwright.core.result_fields import export
from coilwright.core.row_operation import RowOperation
from coilwright.lists.item import Item
from coilwright.lists.schemas.request import BatchSchemas


def add_unread_columns(answer: Data, operation: RowOperation, schemas: BatchSchemas, spring: Item) -> None:
    """The request has been answered, so its `accept` is known to be valid."""
    sent = {"accept": spring.request.get("accept")} if "accept" in schemas.item.fields else {}
    accepted = schemas.item.read(sent).get("accept", ())
    for column in spring.unverified:
        message = (
            f"The table's {column.label} seems to hold a life, a temperature, a stroke or a working load, but it was "
            "not read, so the spring was not checked against it. In map_column, give it a field or ignore it."
        )
        found = SpringWarning(
            "unverified", "warning", f"/columns/{column.letter}", None, None, "", message, False, None, None
        )
        warning = with_acceptance(found, accepted)
        for verdict in operation.verdicts(answer):
            place = sum(each["severity"] != "info" and not each["accepted"] for each in verdict["warnings"])
            verdict["warnings"].insert(place, export(warning, "metric"))
            verdict["status"] = worst_status([verdict["status"], "ok" if warning.accepted else "warning"])
