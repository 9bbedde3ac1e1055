"""Small damage to good input, which gets further into a reader than noise does."""

from hypothesis import strategies as st


@st.composite
def mutated(draw, original, pieces):
    """`original` with a few stretches replaced by one of `pieces`, or by any bytes."""
    data, insertions = original, st.sampled_from(pieces) | st.binary(max_size=3)
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.sampled_from(range(len(data) + 1)))
        data = data[:start] + draw(insertions) + data[start + draw(st.integers(0, 4)) :]
    return data
