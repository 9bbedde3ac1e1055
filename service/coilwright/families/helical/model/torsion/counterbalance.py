"""A lid on a level hinge, and what its springs do to it. A lid's angle counts from horizontal, where it is shut."""

import math
from dataclasses import dataclass
from itertools import pairwise

from coilwright.core.maths.reals import ROUNDING
from coilwright.core.result_fields import quantity_field
from coilwright.core.units import ANGLE, TORQUE
from coilwright.families.helical.model.fitting import Slope
from coilwright.families.helical.model.spec import DEFAULT_LOAD_TOLERANCE

_STEPS, _BISECTIONS = 360, 48


@dataclass(frozen=True, kw_only=True)
class CounterbalanceSpec:
    """Its torques are those of all the springs together."""

    weight: float
    arm: float
    open_angle: float
    share: float = 0.9
    open_torque: float | None = None
    spring_count: int = 1

    def weight_moment(self, angle: float) -> float:
        """The moment that shuts the lid. Past upright it is negative."""
        return self.weight * self.arm * math.sin(math.radians(90 - angle))

    @property
    def closed_torque(self) -> float:
        return self.share * self.weight * self.arm

    @property
    def wanted_open_torque(self) -> float:
        usual = self.share * max(self.weight_moment(self.open_angle), 0.0)
        return usual if self.open_torque is None else self.open_torque

    @property
    def open_tolerance(self) -> float:
        """The open torque is often near zero, so it is allowed the error that the usual tolerance on a rate makes."""
        return DEFAULT_LOAD_TOLERANCE * (self.closed_torque - self.wanted_open_torque)

    @property
    def wanted_rate(self) -> Slope:
        """That of one spring."""
        rate = (self.closed_torque - self.wanted_open_torque) / self.open_angle / self.spring_count
        return Slope(rate, DEFAULT_LOAD_TOLERANCE * rate, "/counterbalance")


@dataclass(kw_only=True)
class CounterbalanceResults:
    """The lid on its springs, with no friction. A net moment above zero opens the lid, and one below zero shuts it."""

    weight_moment: float = quantity_field(TORQUE, "The moment of the shut lid's weight.")
    closed_torque: float = quantity_field(TORQUE, "The torque of all the springs with the lid shut.")
    open_torque: float = quantity_field(TORQUE, "The same with the lid open.")
    closed_net_moment: float = quantity_field(TORQUE, "The springs' torque less the weight's moment, shut.")
    open_net_moment: float = quantity_field(TORQUE, "The same with the lid open.")
    balance_angles: list[float] = quantity_field(ANGLE, "The lid's angles at which the net moment changes sign.")
    slack_angle: float | None = quantity_field(
        ANGLE, "The lid's angle beyond which the springs are free. Null if they are wound through the whole swing."
    )


@dataclass(frozen=True)
class Swing:
    """The lid on springs that each have this rate, and are wound to give the closed torque."""

    lid: CounterbalanceSpec
    rate: float

    def wind_up(self, angle: float) -> float:
        return max(self.lid.closed_torque / self.lid.spring_count / self.rate - angle, 0.0)

    def spring_torque(self, angle: float) -> float:
        return self.lid.spring_count * self.rate * self.wind_up(angle)

    def net_moment(self, angle: float) -> float:
        net = self.spring_torque(angle) - self.lid.weight_moment(angle)
        return net if abs(net) > ROUNDING * self.lid.closed_torque else 0.0

    def angles(self) -> list[float]:
        return [self.lid.open_angle * step / _STEPS for step in range(_STEPS + 1)]

    def balance_angles(self) -> list[float]:
        signs = [(angle, net > 0) for angle in self.angles() if (net := self.net_moment(angle))]
        return [self._balance(low, high) for (low, rises), (high, next_rises) in pairwise(signs) if rises != next_rises]

    def results(self) -> CounterbalanceResults:
        lid, free_at = self.lid, self.wind_up(0.0)
        return CounterbalanceResults(
            weight_moment=lid.weight_moment(0.0),
            closed_torque=lid.closed_torque,
            open_torque=self.spring_torque(lid.open_angle),
            closed_net_moment=self.net_moment(0.0),
            open_net_moment=self.net_moment(lid.open_angle),
            balance_angles=self.balance_angles(),
            slack_angle=free_at if free_at < lid.open_angle * (1 - ROUNDING) else None,
        )

    def _balance(self, low: float, high: float) -> float:
        rises = self.net_moment(low) > 0
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            is_before = (self.spring_torque(middle) > self.lid.weight_moment(middle)) == rises
            low, high = (middle, high) if is_before else (low, middle)
        return low
