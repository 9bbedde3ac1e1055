"""A helical spring's document as a file."""

from coilwright.core.answers import File
from coilwright.documents.files import named_file
from coilwright.families.helical.model.families import status
from coilwright.families.helical.model.spring import AnySpring


def spring_file(content: bytes, spring: AnySpring, document: str, form: str) -> File:
    return named_file(content, spring.spec.family, spring.spec.reference, document, form, status(spring))
