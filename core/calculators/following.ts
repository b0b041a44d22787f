import { phrase } from "../phrase.js";
import { type Following, followingInterval } from "./interval.js";
import { STEEP_DESCENT } from "./runaway.js";
import type { Calculation } from "./working.js";

/** The following interval with its working. `descent` is the steepest fall on the way, in mm/m. */
export function explainInterval(following: Following, descent = 0): Calculation {
  const { case: name, base, lengthenedBy, minutes, rules } = followingInterval(following);
  if (minutes === undefined) return { lines: [phrase("calc-interval-wait"), phrase("calc-interval-blizzard")], rules };
  const { weather = "clear", heavy, climb } = following;
  const climbs = climb?.length !== undefined || climb?.gradient !== undefined;
  const steep = descent > STEEP_DESCENT;
  const lines = [
    phrase("calc-interval-result", { minutes }),
    phrase(`calc-interval-${name}`, { base, km: base - 1 }),
    lengthenedBy.includes("weather") && phrase("calc-interval-weather", { weather: phrase(`calc-weather-${weather}`) }),
    lengthenedBy.includes("climb")
      ? phrase("calc-interval-climb")
      : (heavy || climbs) && phrase("calc-interval-no-climb"),
    minutes > base && phrase("calc-interval-longer", { base, minutes }),
    weather === "snow" && minutes > base && phrase("calc-interval-snowed-in"),
    steep ? phrase("calc-interval-descent") : descent > 0 && phrase("calc-runaway-gentle"),
  ];
  return { lines: lines.filter((line) => line !== false), rules: steep ? [...rules, "block:descent"] : rules };
}
