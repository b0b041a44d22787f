import type { Button } from "../../formats/message.js";

export const ROWS = 5;
const COLUMNS = 5;
/** About what one row shows on a phone. */
export const ROW_CHARACTERS = 40;

/** Lays buttons out for a phone: each group on short rows of its own where they fit, fuller rows where they must. */
export function arrange(groups: readonly (readonly Button[])[]): Button[][] {
  const seen = new Set<string>();
  const isNew = ({ data, command, label }: Button) => {
    const look = `${label}\n${command}`;
    return !seen.has(data) && !seen.has(look) && seen.add(data).add(look);
  };
  const distinct = groups.map((group) => group.filter(isNew));
  const grouped = distinct.flatMap((group) => wrap(group));
  if (grouped.length <= ROWS) return grouped;
  const all = distinct.flat().slice(0, ROWS * COLUMNS);
  for (const stretch of [1, 1.5, 2, 3]) {
    const rows = wrap(all, ROW_CHARACTERS * stretch);
    if (rows.length <= ROWS) return rows;
  }
  return wrap(all, Number.POSITIVE_INFINITY);
}

/** Buttons in a row are equally wide, so the longest label sets how many fit. */
export function wrap<B extends { readonly label: string }>(buttons: readonly B[], characters = ROW_CHARACTERS): B[][] {
  const rows: B[][] = [];
  for (const button of buttons) {
    const row = rows.at(-1) ?? [];
    const widest = row.reduce((most, { label }) => Math.max(most, label.length), button.label.length);
    if (row.length > 0 && row.length < COLUMNS && widest * (row.length + 1) <= characters) row.push(button);
    else rows.push([button]);
  }
  return rows;
}
