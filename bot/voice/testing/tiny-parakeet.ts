// A model with Parakeet's inputs, outputs and metadata, small enough to build in a test. Whatever it hears, it recites
// one sentence: the decoder looks up the word after the last, and the joiner passes that on.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import onnxProto from "onnx-proto";

const { onnx } = onnxProto;
const { FLOAT, INT32, INT64 } = onnx.TensorProto.DataType;
const FEATURES = 128;
/** A token-and-duration transducer also scores skipping 0 to 4 frames. */
const DURATIONS = 5;

const port = (name, elemType, ...shape) => {
  const dim = shape.map((size) => (typeof size === "string" ? { dimParam: size } : { dimValue: size }));
  return { name, type: { tensorType: { elemType, shape: { dim } } } };
};
const node = (opType, input, output) => ({ opType, input, output: [output] });
const integers = (name, values) => ({ name, dataType: INT64, dims: [values.length], int64Data: values });

function modelOf(graph, metadata = {}) {
  const metadataProps = Object.entries(metadata).map(([key, value]) => ({ key, value: String(value) }));
  const model = { irVersion: 8, opsetImport: [{ version: 17 }], graph: { name: "tiny", ...graph }, metadataProps };
  return onnx.ModelProto.encode(model).finish();
}

const encoder = (words) =>
  modelOf(
    {
      input: [port("audio_signal", FLOAT, "N", FEATURES, "T"), port("length", INT64, "N")],
      output: [port("outputs", FLOAT, "N", FEATURES, "T"), port("encoded_lengths", INT64, "N")],
      node: [node("Identity", ["audio_signal"], "outputs"), node("Identity", ["length"], "encoded_lengths")],
    },
    {
      ...{ vocab_size: words, normalize_type: "per_feature", feat_dim: FEATURES, subsampling_factor: 1 },
      ...{ pred_rnn_layers: 1, pred_hidden: 1, model_type: "EncDecRNNTBPEModel", url: "tiny-tdt" },
    },
  );

function decoder(words, width) {
  // The blank is the token after the last word. It opens the sentence and follows its end.
  const next = Array.from({ length: words + 1 }, (_, last) =>
    Array.from({ length: width }, (_, at) => Number(at === (last + 1) % (words + 1) || at === words + 2)),
  );
  const state = (name) => port(name, FLOAT, 1, "N", 1);
  return modelOf({
    input: [port("targets", INT32, "N", 1), port("target_length", INT32, "N"), state("h"), state("c")],
    output: [port("outputs", FLOAT, "N", width, 1), port("lengths", INT32, "N"), state("next_h"), state("next_c")],
    initializer: [
      { name: "next", dataType: FLOAT, dims: [words + 1, width], floatData: next.flat() },
      integers("shape", [-1, width, 1]),
    ],
    node: [
      node("Gather", ["next", "targets"], "scores"),
      node("Reshape", ["scores", "shape"], "outputs"),
      node("Identity", ["target_length"], "lengths"),
      node("Identity", ["h"], "next_h"),
      node("Identity", ["c"], "next_c"),
    ],
  });
}

const joiner = (width) =>
  modelOf({
    input: [port("encoder_outputs", FLOAT, "N", FEATURES, 1), port("decoder_outputs", FLOAT, "N", width, 1)],
    output: [port("outputs", FLOAT, "N", 1, 1, width)],
    initializer: [integers("shape", [-1, 1, 1, width])],
    node: [node("Reshape", ["decoder_outputs", "shape"], "outputs")],
  });

/** Installs it under `models`, as `semafor models install parakeet` would. Gives its folder. */
export function installTinyParakeet(models, sentence) {
  const folder = join(models, "parakeet");
  const tokens = [...sentence.split(" ").map((word) => `▁${word}`), "<blk>"];
  const [words, width] = [tokens.length - 1, tokens.length + DURATIONS];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "encoder.int8.onnx"), encoder(words));
  writeFileSync(join(folder, "decoder.int8.onnx"), decoder(words, width));
  writeFileSync(join(folder, "joiner.int8.onnx"), joiner(width));
  writeFileSync(join(folder, "tokens.txt"), tokens.map((token, id) => `${token} ${id}\n`).join(""));
  return folder;
}
