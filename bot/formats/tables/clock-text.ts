/** Seconds as a spreadsheet shows a duration: `10:21:00`, and `24:10:00` after midnight. */
export const clockText = (seconds: number): string =>
  [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
