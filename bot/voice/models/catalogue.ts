// The speech models that can be installed, each pinned to one revision.

export interface ModelFile {
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
}

export interface Model {
  readonly name: string;
  readonly author: string;
  readonly licence: { readonly name: string; readonly address: string };
  /** The address of the folder that holds its files. */
  readonly source: string;
  readonly files: readonly ModelFile[];
}

const TALLINN =
  "https://raw.githubusercontent.com/alumae/et-pocketsphinx-tutorial/d0e22c24e7d93bb8d4207182bb15a08b26f5bc42";

export const ESTONIAN: Model = {
  name: "estonian",
  author: "Tallinn University of Technology",
  licence: { name: "BSD-3-Clause", address: `${TALLINN}/LICENSE` },
  source: `${TALLINN}/models/hmm/est16k.cd_ptm_1000-mapadapt`,
  files: [
    { name: "feat.params", bytes: 92, sha256: "16f82e3e18c3c2092e7f9114a759529fee545997eb877f02c057a0c04993de98" },
    { name: "mdef", bytes: 974_380, sha256: "a0a5b5519f4d645ac4201180580ae251aad0b45ae17d12aeeb6c38095facca73" },
    { name: "means", bytes: 705_104, sha256: "cb7f6437914d9bf99325146ba442675737cfbb69a3a3f795d98be12c8d92c78f" },
    { name: "noisedict", bytes: 60, sha256: "ff6bc9a10b5bb6501ec8b2dd0b5090ffd2d971cf6aca444073854921cf597e8c" },
    { name: "sendump", bytes: 554_112, sha256: "f69321eae064cf2bbac51c847e679c91fdff6c7d75fe1c640102425758f7a02b" },
    {
      name: "transition_matrices",
      bytes: 1_360,
      sha256: "5cd42706c4c5f7a757e00655f257830d71fb2cabf8d3d9704f6b469927d20efa",
    },
    { name: "variances", bytes: 705_104, sha256: "eb66c3185fec09b8ac86cf33c55472e5981def30e30504fb697caaa816a47ffb" },
  ],
};

export const PARAKEET: Model = {
  name: "parakeet",
  author: "NVIDIA",
  licence: { name: "CC BY 4.0", address: "https://creativecommons.org/licenses/by/4.0/" },
  source:
    "https://huggingface.co/csukuangfj/sherpa-onnx-nemo-parakeet-tdt-0.6b-v3-int8/resolve/2bda32ec70b097a55adaa07d9a7173915b43cc78",
  files: [
    {
      name: "encoder.int8.onnx",
      bytes: 652_184_281,
      sha256: "acfc2b4456377e15d04f0243af540b7fe7c992f8d898d751cf134c3a55fd2247",
    },
    {
      name: "decoder.int8.onnx",
      bytes: 11_845_275,
      sha256: "179e50c43d1a9de79c8a24149a2f9bac6eb5981823f2a2ed88d655b24248db4e",
    },
    {
      name: "joiner.int8.onnx",
      bytes: 6_355_277,
      sha256: "3164c13fc2821009440d20fcb5fdc78bff28b4db2f8d0f0b329101719c0948b3",
    },
    { name: "tokens.txt", bytes: 93_939, sha256: "d58544679ea4bc6ac563d1f545eb7d474bd6cfa467f0a6e2c1dc1c7d37e3c35d" },
  ],
};

export const MODELS = [ESTONIAN, PARAKEET];

export const bytesOf = ({ files }: Model): number => files.reduce((sum, { bytes }) => sum + bytes, 0);
