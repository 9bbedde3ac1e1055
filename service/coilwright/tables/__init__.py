"""Part lists in and result tables out, as CSV and XLSX."""
