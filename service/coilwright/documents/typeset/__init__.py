"""Documents of several pages, typeset by Typst from plain data."""
