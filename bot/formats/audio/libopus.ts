import { createRequire } from "node:module";
import type * as Opus from "@evan/opus";

type Bare<Codec> = new (options: {
  channels: 1 | 2;
  sample_rate: 16_000 | 48_000;
  application?: "voip";
}) => Codec & { drop(): void };

/**
 * libopus as WebAssembly. The package's default is a native addon, which crashes the process when the worker that
 * loaded it ends. Call `drop` to free a codec.
 */
export const { Decoder, Encoder } = createRequire(import.meta.url)("@evan/opus/wasm/index.js") as {
  Decoder: Bare<Pick<Opus.Decoder, "decode">>;
  Encoder: Bare<Pick<Opus.Encoder, "encode" | "ctl">>;
};

/** Requests for `ctl`, from opus_defines.h. */
export const SET_BITRATE = 4002;
export const SET_COMPLEXITY = 4010;
