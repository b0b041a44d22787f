const HEADER_END = "endhdr\n";
/** A byte-order mark follows the header's text. */
const MARK_BYTES = 4;

function split(file: Buffer): [header: Buffer, values: Int16Array] {
  const start = file.indexOf(HEADER_END) + HEADER_END.length + MARK_BYTES;
  return [file.subarray(0, start), new Int16Array(new Uint8Array(file.subarray(start)).buffer)];
}

/**
 * The mean of two of pocketsphinx's score files, from models with the same states. Each frame is a count and then that
 * many costs, of which the least is 0.
 */
export function blendScores(one: Buffer, other: Buffer): Buffer {
  const [[header, values], [, others]] = [split(one), split(other)];
  for (let at = 0; at < values.length; ) {
    const [first, end] = [at + 1, at + 1 + (values[at] ?? 0)];
    let least = Infinity;
    for (at = first; at < end; at++) {
      const mean = ((values[at] ?? 0) + (others[at] ?? 0)) >> 1;
      values[at] = mean;
      least = Math.min(least, mean);
    }
    for (at = first; at < end; at++) values[at] = (values[at] ?? 0) - least;
  }
  return Buffer.concat([header, new Uint8Array(values.buffer)]);
}
