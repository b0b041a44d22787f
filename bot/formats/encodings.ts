/** Bytes that are letters of the language in its code page. `ţ` and `ž` share a byte, so neither counts. */
const ROMANIAN_1250 = new Set([0xe3, 0xe2, 0xee, 0xba, 0xc3, 0xc2, 0xce, 0xaa]);
const ESTONIAN_1257 = new Set([0xf5, 0xe4, 0xf6, 0xfc, 0xf0, 0xd5, 0xc4, 0xd6, 0xdc, 0xd0]);

/** Windows-1250 has only the cedilla forms of these Romanian letters. */
const COMMA_BELOW: Readonly<Record<string, string>> = { ş: "ș", ţ: "ț", Ş: "Ș", Ţ: "Ț" };

const SAMPLE_BYTES = 4096;

/** Latin text in UTF-16 has a zero in most pairs of bytes, always on the same side. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeCodePage(bytes: Uint8Array): string {
  const count = (letters: ReadonlySet<number>) => bytes.reduce((sum, byte) => sum + Number(letters.has(byte)), 0);
  if (count(ESTONIAN_1257) > count(ROMANIAN_1250)) return new TextDecoder("windows-1257").decode(bytes);
  return new TextDecoder("windows-1250").decode(bytes).replace(/[şţŞŢ]/g, (letter) => COMMA_BELOW[letter] ?? letter);
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = new TextDecoder().decode(bytes);
  const count = (characters: RegExp) => text.match(characters)?.length ?? 0;
  // A code page hardly ever makes sound UTF-8 by chance, so a stray byte among sound letters spoils only itself.
  return marked || count(/\uFFFD/g) <= count(/[\x80-\uFFFC]/g) ? text : decodeCodePage(bytes);
}

/** Reads a text file in UTF-8, UTF-16, Windows-1250 or Windows-1257, with or without a byte-order mark. */
export const decodeText = (bytes: Uint8Array): string =>
  decode(bytes)
    .replace(/^\uFEFF+/, "")
    .normalize("NFC");
