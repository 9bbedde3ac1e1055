__version__ = "0.3.0"
RELEASE_DATE = "2026-12-25"  # Stamped on a file whose request has no date.
