"""The warning codes of disc springs."""

from coilwright.core.checks.check import Check
from coilwright.core.checks.codes import COMMON_CODES, codes_of, merged_codes

CODES = merged_codes(
    COMMON_CODES,
    codes_of(
        "warning",
        snap_through="A disc is so tall for its thickness that its load falls again before it is flat.",
        preload_low="A cycled disc is released to under 15 % of its cone height, which can crack its inner edge.",
        proportions_unusual="A disc or a stack is outside the proportions for which the formulas are relied on.",
    ),
    codes_of(
        "info",
        flat_stress_high="A standard disc passes the usual stress limit if it is pressed flat.",
        guide_loose="A stack's shaft or bore has over twice the usual clearance, so the discs can shift.",
        load_band_wide="A maker's usual tolerance on a disc's load reaches outside the load that a point allows.",
        load_underestimated="A disc works past 75 % of its cone height, where its real load is above the formula's.",
    ),
)


class DiscCheck(Check):
    """A check that may raise any of these codes."""

    codes = CODES
