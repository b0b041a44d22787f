// The process that runs Parakeet. Its argument is the model's folder, and it answers each sound with its words.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { RATE, type Sound } from "../../formats/audio/sound.js";

interface Stream {
  acceptWaveform(wave: { samples: Float32Array; sampleRate: number }): void;
}

/** The part of sherpa-onnx-node that is used here. The package has no types, and may be absent. */
interface Sherpa {
  OfflineRecognizer: new (
    config: object,
  ) => { createStream(): Stream; decode(stream: Stream): void; getResult(stream: Stream): { text: string } };
}

const MOST_THREADS = 4;

const file = (name: string) => join(process.argv[2] ?? "", name);
const { OfflineRecognizer } = createRequire(import.meta.url)("sherpa-onnx-node") as Sherpa;
const recogniser = new OfflineRecognizer({
  featConfig: { sampleRate: RATE, featureDim: 128 },
  modelConfig: {
    modelType: "nemo_transducer",
    transducer: {
      encoder: file("encoder.int8.onnx"),
      decoder: file("decoder.int8.onnx"),
      joiner: file("joiner.int8.onnx"),
    },
    tokens: file("tokens.txt"),
    numThreads: Math.min(MOST_THREADS, availableParallelism()),
  },
  // With beam search and hot words, this model's users report empty and invented text.
  decodingMethod: "greedy_search",
});

process.on("message", (sound: Sound) => {
  const stream = recogniser.createStream();
  // The addon needs an array that owns its whole buffer.
  stream.acceptWaveform({ samples: Float32Array.from(sound), sampleRate: RATE });
  recogniser.decode(stream);
  process.send?.(recogniser.getResult(stream).text);
});
