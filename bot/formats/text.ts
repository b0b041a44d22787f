const endsInHalfACharacter = (text: string) => /[\ud800-\udbff]$/.test(text);

/** At most `limit` UTF-16 units, which is how both platforms count at their strictest. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, limit - 1);
  return `${endsInHalfACharacter(head) ? head.slice(0, -1) : head}…`;
}

/** The longest start of the text that fits once encoded, ended at a line or else a word where one is near. */
function firstPiece(text: string, limit: number, encode: (text: string) => string): string {
  let piece = text.slice(0, limit);
  for (let excess = encode(piece).length - limit; excess > 0; excess = encode(piece).length - limit) {
    piece = piece.slice(0, -Math.ceil(excess / 2));
  }
  if (piece.length === text.length) return piece;
  const gap = ["\n", " "].map((mark) => text.lastIndexOf(mark, piece.length)).find((at) => at > piece.length / 2);
  if (gap) return piece.slice(0, gap);
  return endsInHalfACharacter(piece) ? piece.slice(0, -1) : piece;
}

/** Cuts plain text into encoded pieces of at most `limit`. Each is encoded alone, so no escape is cut in two. */
export function splitText(text: string, limit: number, encode: (text: string) => string): string[] {
  const pieces: string[] = [];
  for (let rest = text.trim(); rest; ) {
    const piece = firstPiece(rest, limit, encode);
    pieces.push(encode(piece.trimEnd()));
    rest = rest.slice(piece.length).trimStart();
  }
  return pieces;
}
