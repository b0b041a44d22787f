import { phrase } from "../../../../core/phrase.js";
import { fold, makeRoman, parseRoman } from "../../../../core/text.js";
import { classOf, explainClass, explainHump, explainNeck, PURPOSES } from "../../../../core/yard/index.js";
import { LANGUAGES } from "../../../formats/languages.js";
import { wordList } from "../../../language/messages.js";
import { type Calculator, needed, withFields } from "../calculator.js";
import { named, quantity } from "../fields.js";
import { fieldName, InputError } from "../reading.js";
import { sort } from "./sort.js";

const STEEPEST = 100;
const GRADIENT = quantity("gradient", 0.1, STEEPEST);
const HEIGHT = quantity("length", 0.01, 20);
const LENGTH = named(quantity("length", 1, 5000));

/** The gradient as given, or from the height lost over a length. */
function gradientOf({ gradient, height, length }: { gradient?: number; height?: number; length?: number }) {
  if (gradient !== undefined || !height || !length) return gradient;
  const derived = (1000 * height) / length;
  if (derived <= STEEPEST) return derived;
  const values = { field: fieldName("gradient"), text: `${height}/${length}`, min: 0.1, max: STEEPEST, unit: "‰" };
  throw new InputError(phrase("calc-impossible", values));
}

const hump = withFields({ height: HEIGHT, gradient: GRADIENT, points: GRADIENT, length: LENGTH }, (values) => {
  const { gradient, length, points } = values;
  const height = values.height ?? (gradient && length ? (gradient * length) / 1000 : undefined);
  if (!height && !gradient && !points) needed(values, "height", "gradient");
  return explainHump({ height, gradient: gradientOf(values), points });
});

const neck = withFields(
  {
    gradient: quantity("gradient", 0, STEEPEST),
    points: GRADIENT,
    radius: named(quantity("length", 30, 100_000)),
    height: named(HEIGHT),
    length: LENGTH,
  },
  (values) => explainNeck({ ...values, gradient: gradientOf(values) ?? needed(values, "gradient").gradient }),
);

/** Classes a job from the words that describe it. Where they do not settle it, the four purposes come as buttons. */
const classify: Calculator = (text) => {
  const words = ` ${fold(text).replace(/[^a-z0-9]+/g, " ")}`;
  const weights = PURPOSES.map((purpose) =>
    [...new Set(LANGUAGES.flatMap((language) => wordList(language, `yard-class-${purpose}.words`)).map(fold))]
      .filter((stem) => words.includes(` ${stem}`))
      .reduce((sum, stem) => sum + stem.length, 0),
  );
  const likeliest = PURPOSES.filter((_, index) => weights[index] === Math.max(...weights));
  const purpose =
    PURPOSES[(parseRoman(text.trim()) ?? Number(text)) - 1] ?? (likeliest.length === 1 ? likeliest[0] : undefined);
  if (purpose) return explainClass(purpose);
  return {
    outcome: "invalid",
    lines: [phrase("yard-class-unsure"), ...PURPOSES.map((one) => phrase(`yard-class-${one}`))],
    rules: ["shunting:1"],
    suggestions: PURPOSES.map((one) => makeRoman(classOf(one))).map((values) => ({
      label: values,
      action: { verb: "yard", kind: "class", values },
    })),
  };
};

export const YARD_CALCULATORS = { sort, hump, neck, class: classify };
