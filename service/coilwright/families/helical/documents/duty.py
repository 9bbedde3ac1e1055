"""What the sheets and the report say of a duty cycle."""

import math

from coilwright.core.units import STRESS, show_number
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block
from coilwright.families.helical.documents.wording import cycles_of
from coilwright.families.helical.model.fatigue.verdict import Fatigue, FatigueBlock
from coilwright.families.helical.model.spec import Spec


def block_name(spec: Spec, number: int) -> str:
    return f"{'Cycle' if spec.spectrum and spec.spectrum.pointer == '/load_history' else 'Block'} {number}"


def worst_blocks(fatigue: Fatigue, most: int) -> list[tuple[int, FatigueBlock]]:
    """Each with its number, counted from 1. Of those that do no damage, the widest come first."""
    numbered = enumerate(fatigue.blocks or (), 1)
    return sorted(numbered, key=lambda pair: (-pair[1].damage, pair[1].minimum_stress - pair[1].maximum_stress))[:most]


def damage_table(spec: Spec, fatigue: Fatigue, most: int) -> Block:
    """The `most` damaging blocks in their own order, over the rest and the sum."""
    kept, unit = dict(worst_blocks(fatigue, most)), STRESS.unit(spec.system)
    body = [
        [
            block_name(spec, number),
            *(show_number(STRESS.from_metric(s, spec.system), 5) for s in (each.minimum_stress, each.maximum_stress)),
            _count(each.cycles),
            "endless" if math.isinf(each.life_cycles) else _count(each.life_cycles),
            show_number(each.damage),
        ]
        for number, each in sorted(kept.items())
    ]
    every = fatigue.blocks or []
    rest = [each for number, each in enumerate(every, 1) if number not in kept]
    for name, part in ((f"{len(rest)} others", rest), ("Miner's sum", every)):
        cycles, damage = sum(each.cycles for each in part), sum(each.damage for each in part)
        body += [[name, "", "", _count(cycles), "", show_number(damage)]] if part else []
    head = [("Block", ""), ("Lower stress", unit), ("Upper stress", unit), ("Cycles", ""), ("Life", "cycles")]
    return blocks.table([*head, ("Damage", "cycles / life")], body, "l")


def _count(cycles: float) -> str:
    return cycles_of(cycles) if 100 <= cycles < 1e13 else show_number(cycles)
