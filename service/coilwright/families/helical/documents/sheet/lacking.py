"""What an order needs and the request does not say. Each is a name, and what the sheet shows in the meantime."""

from collections.abc import Iterator

from coilwright.documents.table import Row
from coilwright.families.helical.documents.sheet.controlled import Controlled
from coilwright.families.helical.documents.wording import ends_of, hand_matters, issue_of
from coilwright.families.helical.manufacturing.operations import after_coiling, finish_of
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring


def lacking(request: Spec, controlled: Controlled) -> Iterator[Row]:
    """Those that change the part come first. `request` is the spec as it was read, before anything was solved."""
    spring = controlled.spring
    if request.hand is None and hand_matters(request):
        yield "Hand", "Left or right. The ends make it matter: the other hand will not fit."
    if not request.states("ends"):
        yield "Ends", f"Not given. The spring is calculated and drawn as: {ends_of(request)}."
    yield from _of_family(spring)
    if not spring.spec.points and request.rate is None:
        yield "Load", "No load or rate is given, so the spring can be accepted on its sizes only."
    if controlled.unsettled:
        names = ", ".join(name[0].lower() + name[1:] for name in controlled.unsettled)
        yield "Tolerances", f"Neither the buyer nor a table gives one for: {names}."
    if not request.material.is_known_alloy:
        yield "Grade", "The material is known only by its figures. Name its grade and standard."
    if after_coiling(request).temperature is None and not request.is_hot_coiled:
        yield "Heat treatment", "None is on record for this material. Take it from the wire's supplier."
    if not finish_of(request):
        yield "Finish", "Name the plating or coating, or state that there is none."
    title_block = {"Part number": request.reference} | issue_of(request)
    if blank := [label.lower() for label, words in title_block.items() if not (words or "").strip()]:
        yield "Title block", f"{', '.join(blank).capitalize()}."


def _of_family(spring: AnySpring) -> Iterator[Row]:
    if isinstance(spring, CompressionSpring) and spring.free_length is None:
        yield "Free length", "Not given, so the spring cannot be coiled. It is drawn solid."
    if isinstance(spring, ExtensionSpring):
        yield from _of_extension(spring)
    if isinstance(spring, TorsionSpring):
        yield from _of_torsion(spring)


def _of_extension(spring: ExtensionSpring) -> Iterator[Row]:
    spec = spring.spec
    if spec.hook and spec.free_length is None and "free_length" not in spring.inferred:
        yield "Length inside hooks", "Not given. The length shown follows from the body and the hooks as drawn."
    if spring.tension_is_usual:
        yield "Initial tension", "Not given. The figure shown is a usual one, and the loads rest on it."
    if spec.ends == "threaded_insert":
        yield "Inserts", "Their thread and depth."


def _of_torsion(spring: TorsionSpring) -> Iterator[Row]:
    spec = spring.spec
    lengths, contacts = (spec.leg_length_1, spec.leg_length_2), (spec.leg_contact_1, spec.leg_contact_2)
    if legs := [f"leg {count}" for count, length in enumerate(lengths, 1) if length is None]:
        yield "Leg lengths", f"Not given for {' and '.join(legs)}."
    has_arm = any([spec.moment_arm, *map(spec.arm_of, spec.points)])
    places = zip("AB", lengths, (contacts[0], contacts[1] or has_arm), strict=True)
    if unplaced := [name for name, length, given in places if length != 0 and not given]:
        drawn = "at the moment arm, or at the tip if that is nearer" if has_arm else "at the tips"
        yield "Where the legs bear", f"Not given for {' and '.join(unplaced)}: drawn and calculated {drawn}."
    if spec.shaft_diameter is None:
        yield "Shaft", "Its diameter. The torque is tested on an arbor of that size."
    if spec.ends != "straight":
        yield "Form of the legs", "The drawing is schematic. Give the size and place of each bend."
    if spec.sections > 1:
        yield "Bridge", "Its width between the two sections."
