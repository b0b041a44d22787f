/** Why a file gave no sound. */
export class AudioError extends Error {
  constructor(readonly kind: "too-long" | "unknown-format" | "broken") {
    super(kind);
  }
}
