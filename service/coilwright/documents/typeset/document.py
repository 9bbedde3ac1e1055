"""A document as a PDF. The same document always gives the same bytes."""

from base64 import b64encode
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib.resources import files
from typing import Any, Self

import orjson

from coilwright.core.profile import Profile
from coilwright.core.units import System
from coilwright.documents.lettering import one_line, shorten
from coilwright.documents.paper import PAPER_SIZES, USUAL_PAPER, Paper
from coilwright.documents.scene import TEXT_SIZE
from coilwright.documents.typeset.blocks import STATUS_INKS, Block, boxes, text
from coilwright.documents.typeset.engine import compiled
from coilwright.documents.typeset.fonts import CJK_SCRIPTS, FontChoice, fonts_for, script_of, tidied
from coilwright.version import __version__

_TEMPLATE = files(__package__).joinpath("template.typ").read_bytes()
_PROGRAM = f"Coilwright {__version__}"


@dataclass(frozen=True, kw_only=True)
class TitleBlock:
    """Which part a document is about, and who issues it. What the request does not say is empty."""

    reference: str
    revision: str
    company: str
    author: str
    date: str
    checked_by: str
    approved_by: str
    profile: Profile | None = None

    @classmethod
    def of(cls, spec: Any) -> Self:
        names = cls.__dataclass_fields__.keys() - {"profile"}
        written = {name: one_line(getattr(spec, name, None) or "") for name in names}
        profile = getattr(spec, "profile", None)
        written["company"] = written["company"] or one_line(profile.name if profile else "")
        return cls(**written, profile=profile)

    def boxes(self) -> Block:
        cells = [("Company", self.company), ("Part number", self.reference), ("Revision", self.revision)]
        return boxes([*cells, ("Date", self.date)], (0.33, 0.37, 0.12, 0.18))

    def identity(self, width: float) -> str:
        """One line for the foot of each page."""
        parts = (("", self.company, 0.36), ("Part ", self.reference, 0.44), ("Revision ", self.revision, 0.16))
        return " · ".join(shorten(label + words, share * width, TEXT_SIZE) for label, words, share in parts if words)

    def versions(self, width: float) -> str:
        if self.profile is None:
            return f"Calculated by {_PROGRAM}; not a certificate of conformity."
        name, revision = (one_line(str(each or "")) for each in (self.profile.name, self.profile.revision))
        named = shorten(name, 0.22 * width, TEXT_SIZE)
        named += f", revision {shorten(revision, 0.1 * width, TEXT_SIZE)}" if revision else ""
        digest = self.profile.digest[:8]
        return f"Calculated by {_PROGRAM} with the profile {named} ({digest}); not a certificate of conformity."


@dataclass(frozen=True)
class PageStyle:
    """In points: the paper, its margin, the type, the padding of a table's rows, and the gap above a heading."""

    paper: complex
    margin: float
    size: float
    padding: float
    gap: float

    @classmethod
    def of(cls, paper: Paper | None, system: System, compact: bool = False) -> Self:
        """A compact style keeps a usual data sheet to one page."""
        size = PAPER_SIZES[paper or USUAL_PAPER[system]]
        return cls(size, 26, TEXT_SIZE, 2.2, 4) if compact else cls(size, 42, 9, 3.2, 14)

    @property
    def width(self) -> float:
        """Between the margins."""
        return self.paper.real - 2 * self.margin


def typeset(
    name: str, subject: str, issue: TitleBlock, style: PageStyle, blocks: Iterable[Block], request: bytes | None = None
) -> bytes:
    """`request` is attached to the file as request.json."""
    sources = {"main.typ": _TEMPLATE}

    def stored(content: bytes, extension: str) -> str:
        sources[path := f"{len(sources)}.{extension}"] = content
        return path

    characters: set[str] = set()

    def gathered(value: str | bytes) -> str:
        if isinstance(value, bytes):
            return stored(value, "svg")
        characters.update(words := tidied(value))
        return words

    feet = {"identity": issue.identity(style.width - 70), "versions": issue.versions(style.width)}
    content = _mapped({"blocks": list(blocks), **feet}, gathered)
    fonts = fonts_for(characters)
    if fonts.missing:
        content = _mapped(content, fonts.shown)
        content["blocks"].insert(1, _notice(fonts))
    profile = issue.profile
    content |= {
        "title": one_line(name),
        "subject": subject,
        "program": _PROGRAM,
        "fonts": fonts.families,
        "width": style.paper.real,
        "height": style.paper.imag,
        "margin": style.margin,
        "size": style.size,
        "padding": style.padding,
        "gap": style.gap,
        "logo": stored(_as_svg(profile.logo, profile.logo_format), "svg") if profile and profile.logo else None,
        "request": stored(request, "json") if request else None,
    }
    return compiled(sources, orjson.dumps(content).decode(), with_installed=len(fonts.families) > 1)


def _as_svg(logo: bytes, form: str | None) -> bytes:
    """Typst takes only text as a file in memory."""
    address = f"data:image/{'png' if form == 'png' else 'jpeg'};base64,{b64encode(logo).decode()}"
    image = f'<image width="90" height="32" href="{address}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 32">{image}</svg>'.encode()


def _mapped(value: Any, change: Callable[[Any], str]) -> Any:
    """The data, with each text and file changed. A formula is ours, and has a font of its own."""
    if isinstance(value, str | bytes):
        return change(value)
    if isinstance(value, dict):
        return value if value.get("kind") == "formula" else {key: _mapped(each, change) for key, each in value.items()}
    return [_mapped(each, change) for each in value] if isinstance(value, list | tuple) else value


def _notice(fonts: FontChoice) -> Block:
    scripts = set(map(script_of, fonts.missing))
    advice = "Send that text with this document."
    if scripts & CJK_SCRIPTS:
        advice = "No font for Chinese, Japanese or Korean was found: install Noto Sans CJK where Coilwright runs."
    words = f"Some characters cannot be printed here ({', '.join(sorted(scripts)[:6])}) and are marked “not shown”."
    return text(f"{words} {advice}", STATUS_INKS["fail"], bold=True)
