"""The limits of travel, sent back as a point, do what they promise."""

import random

import pytest

from tests.support import analyze, post

ENDS = {"compression": ["closed_ground", "closed", "open"], "extension": ["full_loop", "half_loop", "none"]}


def any_spring(family, rng, is_plain):
    wire, index, coils = rng.uniform(0.5, 6), rng.uniform(4.5, 13), rng.uniform(4, 20)
    spring = {"material": rng.choice(["music-wire", "302", "chrome-silicon", "en-dh"]), "wire_diameter": wire}
    spring |= {"mean_diameter": wire * index, "method": rng.choice(["handbook", "shigley", "en13906"])}
    spring |= {"active_coils" if family == "compression" else "body_coils": coils}
    if family == "compression":
        spring["free_length"] = (coils + 3) * wire * rng.uniform(1.2, 3.5)
        if rng.random() < 0.3:
            ends = {"large_mean_diameter": spring.pop("mean_diameter"), "small_mean_diameter": 4.2 * wire}
            spring |= ends | {"shape": rng.choice(["conical", "barrel", "hourglass"])}
    if family != "torsion":
        spring["ends"] = rng.choice(ENDS[family])
    extras = {"cycles": 10 ** rng.uniform(4, 8), "temperature": rng.uniform(60, 240), "duty": "dynamic"}
    extras |= {"shaft_diameter": wire * (index - 1) * rng.uniform(0.7, 0.95), "min_safety_factor": rng.uniform(1, 1.6)}
    return spring | {name: value for name, value in extras.items() if not is_plain and rng.random() < 0.35}


def objections(family, spring, travel):
    found = analyze(family, spring, points=[{"angle" if family == "torsion" else "deflection": travel}])
    rows = (each for each in found["warnings"] if each["severity"] != "info")
    return {(each["severity"], each["code"], each["field"]) for each in rows}


@pytest.mark.parametrize("family", ["compression", "extension", "torsion"])
def test_the_safe_limit_never_fails_and_the_ok_limit_is_the_furthest_that_adds_no_warning(family):
    rng, judged = random.Random(family), 0
    for trial in range(250):
        spring = any_spring(family, rng, is_plain=trial % 3 == 0)
        if not (results := post(family, "analyze", spring).json.get("results")):
            continue
        safe, ok = (
            results[f"max_{name}_{'angle' if family == 'torsion' else 'deflection'}"] for name in ("safe", "ok")
        )
        at_rest = objections(family, spring, 1e-6)
        if not ok or any(severity == "fail" for severity, *_ in at_rest):
            continue
        judged += 1
        assert ok <= safe, spring
        assert not [each for each in objections(family, spring, safe) if each[0] == "fail"], spring
        assert objections(family, spring, ok) <= at_rest, spring
        # A check that already warns at rest hides its own limit.
        assert at_rest or objections(family, spring, 1.002 * ok), spring
    assert judged > 120
