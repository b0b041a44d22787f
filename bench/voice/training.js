import { readFileSync } from "node:fs";
import { numeralsOf } from "../../dist/bot/language/numbers.js";
import { TELEGRAM_FORMS } from "../../dist/core/phylax/forms.js";
import { spellNumber } from "../../dist/core/speech/numerals.js";
export function trainingSentences(language, count, random) {
  const W = (t) => t.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  const text = ["commands", "arguments"]
    .map((f) => readFileSync(`locales/${language}/${f}.ftl`, "utf8"))
    .join("\n")
    .split("\n")
    .filter((l) => !/^#|\.about|\.ask|\{/.test(l))
    .map((l) => l.split("=")[1] ?? "")
    .join(" ");
  const voc = [
    ...W(text),
    ...W(
      {
        ro: "bucurești pitești târgoviște sus jos normal răstoarnă da nu be ce de ef pe ne prim liiva saku acar impiegat",
        et:
          "liiva saku tallinn üles alla ümber jah ei punkt bee tsee dee eff pee enn " +
          TELEGRAM_FORMS.map((f) => f.template.replace(/\{\w+\}/g, "")).join(" "),
        en: "up down reverse yes no",
      }[language],
    ),
  ];
  const n = numeralsOf(language);
  return Array.from({ length: count }, () =>
    Array.from({ length: random.between(1, 7) }, () =>
      random.between(0, 2)
        ? [random.pick(voc)]
        : W(spellNumber(random.between(0, random.pick([9, 20, 99, 99, 999, 9999])), n)),
    ).flat(),
  );
}
