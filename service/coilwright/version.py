__version__ = "0.2.0"
RELEASE_DATE = "2026-12-21"  # Stamped on a file whose request has no date.
