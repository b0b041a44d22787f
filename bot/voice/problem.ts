export type ProblemKind =
  | "too-long"
  | "too-big"
  | "unknown-format"
  | "needs-ffmpeg"
  | "broken"
  | "not-fetched"
  | "busy"
  | "missing-program"
  | "failed";

/** Why a voice message could not be used. Each kind has a message `voice-<kind>` that names the remedy. */
export class VoiceProblem extends Error {
  constructor(
    readonly kind: ProblemKind,
    /** The package to install, or the technical cause. */
    readonly detail = "",
  ) {
    super(`${kind} ${detail}`.trim());
  }
}
