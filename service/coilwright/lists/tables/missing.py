"""The columns that may hold a needed field whose header was not recognised."""

from collections.abc import Iterable

from coilwright.core.errors import Candidate
from coilwright.lists.tables.contents import Sample
from coilwright.lists.tables.grid import LONGEST_TEXT, Row
from coilwright.lists.tables.headers import Column
from coilwright.lists.tables.vocabulary import Field, Vocabulary

_MOST_CANDIDATES, _ROWS_SAMPLED = 20, 100


def candidates_for(
    field: Field, columns: Iterable[Column], rows: list[Row], vocabulary: Vocabulary
) -> tuple[Candidate, ...]:
    """The unread columns whose cells could be the field's, those with the likeliest header first."""
    names = [name for name in vocabulary.alternatives(field.name) if name in vocabulary.fields]
    ranked = []
    for column in columns:
        sample, header = Sample(rows[:_ROWS_SAMPLED], column.position), column.header[:LONGEST_TEXT]
        if not (column.field or column.is_mapped) and sample.cells and (sample.is_numeric or not field.kinds):
            likeness = max(vocabulary.likeness(header, name) for name in names)
            ranked.append((sample.is_numeric != bool(field.kinds), -likeness, column.position, header, column.letter))
    return tuple(Candidate(letter, header) for *_, header, letter in sorted(ranked)[:_MOST_CANDIDATES])
