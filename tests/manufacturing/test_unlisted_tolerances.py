"""A load tolerance on a spring that no table covers."""

from tests.support import analyze, codes, warning

SEGMENTS = [{"active_coils": 4.25, "pitch": 6.25}, {"active_coils": 3.5, "pitch": 12}]
PROGRESSIVE = {"material": "en-fdsicr", "wire_diameter": 4, "mean_diameter": 32, "segments": SEGMENTS}
PROGRESSIVE |= {"points": [{"deflection": 10, "force": 100, "tolerance": "0.5 %"}]}


def test_it_is_said_to_be_unchecked_until_a_diameter_tolerance_gives_a_spread():
    skipped = warning(analyze("compression", PROGRESSIVE), "check_skipped")
    assert (skipped["field"], skipped["value"]) == ("/points/0/tolerance", 0.5)
    # The rate goes with the cube of the diameter, so ±0.3 mm in 32 alone moves the load by 2.8 %.
    agreed = codes(analyze("compression", PROGRESSIVE | {"outer_diameter_tolerance": 0.3}))
    assert "tolerance_too_tight" in agreed
    assert "check_skipped" not in agreed
