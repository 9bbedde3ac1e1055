// What becomes of paths and pointers when a row is removed.

/** The names of a path once the rows below have moved up, or undefined if it was in the row. */
export function withoutRow(names, list, index) {
  const [first, row, ...rest] = names;
  if (first !== list || !(Number(row) >= index)) return names;
  return Number(row) === index ? undefined : [first, row - 1, ...rest];
}

/** Each acceptance stays with its own row. */
export const acceptancesWithoutRow = (acceptances, list, index) =>
  acceptances.flatMap((each) => {
    if (typeof each.field !== "string") return [each];
    const names = withoutRow(each.field.split("/").slice(1), list, index);
    return names ? [{ ...each, field: `/${names.join("/")}` }] : [];
  });
