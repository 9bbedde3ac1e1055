"""The CPU time that checking a bearer token takes."""

import json
import statistics
import tempfile
import time
from pathlib import Path

from coilwright.api.signing_keys import SigningKeys
from coilwright.api.tokens import TokenCheck
from tests.serving.issuer import AUDIENCE, ISSUER, key_set, token

ALGORITHMS = ("RS256", "ES256", "EdDSA")
ROUNDS, TOKENS = 9, 200
LIMIT_SECONDS = 0.3e-3


def seconds_each(check, tokens):
    started = time.process_time()
    for each in tokens:
        check.caller_of(each)
    return (time.process_time() - started) / len(tokens)


def main():
    """Prints a table, and returns whether the limit was kept."""
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "keys.json")).write_text(json.dumps(key_set(*ALGORITHMS)))
        check = TokenCheck(ISSUER, AUDIENCE, SigningKeys(str(file)))
    print("| Checking a token | CPU | At most |", "|---|---|---|", sep="\n")
    kept = True
    for algorithm in ALGORITHMS:
        tokens = [token(algorithm, jti=str(number)) for number in range(TOKENS)]
        seconds = statistics.median(seconds_each(check, tokens) for _ in range(ROUNDS))
        kept &= seconds < LIMIT_SECONDS
        print(f"| {algorithm} | {1e3 * seconds:.2f} ms | {1e3 * LIMIT_SECONDS:g} ms |")
    print()
    return kept
