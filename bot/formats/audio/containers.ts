/** How each kind of file begins, by ffmpeg's name for it. */
const SIGNATURES = {
  ogg: /^OggS/,
  wav: /^RIFF.{4}WAVE/s,
  matroska: /^.E\xdf\xa3/s,
  mov: /^.{4}ftyp/s,
  flac: /^fLaC/,
  amr: /^#!AMR/,
  aac: /^\xff[\xf0\xf1\xf8\xf9]/,
  mp3: /^(?:ID3|\xff[\xe2-\xfd])/,
};

export type Container = keyof typeof SIGNATURES;

/** What a file is, whatever it is called. */
export function containerOf(data: Uint8Array): Container | undefined {
  const opening = String.fromCharCode(...data.subarray(0, 12));
  return (Object.keys(SIGNATURES) as Container[]).find((name) => SIGNATURES[name].test(opening));
}
