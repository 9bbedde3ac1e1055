"""The `coilwright` command, except that a browser may keep the page's files without asking for them again.

Each test loads the page afresh, and checking its hundred files every time would cost more than most tests do.
"""

from flask import Flask

from coilwright.cli import main

if __name__ == "__main__":
    Flask.default_config = {**Flask.default_config, "SEND_FILE_MAX_AGE_DEFAULT": 3600}
    main()
