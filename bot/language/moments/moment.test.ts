import { expect, test } from "vitest";
import { parseMoment, parsePastDay } from "./moment.js";
import { writeMoment } from "./write.js";

const ZONE = "Europe/Tallinn";
/** Thursday 17 December 2026, 10:00 in Tallinn. */
const NOW = Date.UTC(2026, 11, 17, 8);

function read(text, wholeDay = true, now = NOW) {
  const moment = parseMoment(text, now, ZONE, wholeDay);
  return typeof moment === "string" ? moment : `${moment.date} ${moment.time}${moment.weekly ? " weekly" : ""}`;
}

const cases = (table) =>
  Object.entries(table).flatMap(([meant, texts]) => texts.split("|").map((text) => [text, meant]));

test.each(
  cases({
    "2026-12-18 18:00":
      "la 18 18 decembrie|pe 18 pe la 18|at about 6pm on the 18th|mâine la 18|maine la ora 18:00|mâine seară la 6|mâine, la șase seara|vineri 18.00|homme kell 18|homme õhtul kell kuus|reedeks kella 18-ks|tomorrow at 6pm|6 p.m. tomorrow|Friday 18:00|this Friday at 6 in the evening|18.12 18:00|18.12. kell 18|18 dec ora 18|18. detsembril kell 18.00|December 18th at 18|2026-12-18T18:00|18/12/26 18h|vineri, 18 decembrie 2026, ora 18|la 18 mâine",
    "2026-12-18 09:00": "reedel kell 9|„reedel kell 9“|vineri la 9|fri 9am|9:00|la 9|kell üheksa hommikul",
    "2026-12-18 09:10":
      "tomorrow at 9 10|homme kell üheksa kümme|mâine 9.10|reedel kell 9.10|vineri la 9.10|18.12 9.10|la 9 și 10|9h10",
    "2026-12-17 17:30": "täna õhtul pool kuus|diseară la 5 și jumătate|half past five pm|17.30|azi la 17:30",
    "2026-12-17 17:45": "kolmveerand kuus õhtul|la 6 fără un sfert seara|quarter to six pm",
    "2026-12-17 12:00": "peste 2 ore|in two hours|2 tunni pärast|kahe tunni pärast|noon|la prânz|12 pm",
    "2026-12-17 11:00": "peste o oră|într-o oră|in an hour|tunni pärast",
    "2026-12-17 10:30": "in half an hour|peste jumătate de oră|poole tunni pärast|peste 30 de minute",
    "2026-12-24 23:59":
      "on the 24th|Thursday 24th|December the 24th|joi pe 24|până pe data de 24|24. kuupäevaks|24-ndaks|24.12|24.12.|24.12.2026|24/12|până la 24.12|pe 24 decembrie|24. detsembriks|the 24th of December|in a week|peste o săptămână|nädala pärast|next Thursday|joia viitoare|järgmisel neljapäeval|24.12 24:00|24.12 at midnight",
    "2026-12-17 23:59": "today|Thursday|joi|täna|la miezul nopții",
    "2026-12-19 23:59": "poimâine|ülehomme|day after tomorrow|sâmbătă|laupäevaks|peste două zile",
    "2026-12-21 08:00": "luni la 8|next Monday 8:00|săptămâna viitoare luni la 8|esmaspäeval kl 8",
    "2026-12-24 09:00": "joi la 9|Thursday at 9",
    "2027-01-10 23:59": "by the 10th|pe 10|10.01|până la 10.01|10 jan|10. jaanuaril 2027. a",
    "2026-12-18 09:00 weekly":
      "în fiecare vineri la 9|vinerea la 9|reedeti kell 9|igal reedel kell 9|every Friday at 9|Fridays 9:00|friday 9:00 weekly|săptămânal, vineri la 9",
    past: "ieri|azi la 9|16.12|1.11|1.1.2020|in 0 minutes",
    "no-such-day": "31.02|29.02.2027|31 april",
    "wrong-weekday": "luni 24.12",
    "too-far": "1.1.2030|in 999999999 weeks|1.1.9999",
    "needs-time": "mâine dimineață",
    "needs-day": "every evening at 6",
    unread:
      "12/24|25:00|mâine poimâine|în 2 luni|peste 2 luni|every day at 9|soon|la|9 10 11|mâine 24.12|🙂|18:00 UTC+3",
  }),
)("%s is %s", (text, meant) => expect(read(text)).toBe(meant));

test("a start needs its hour", () => {
  expect(read("24.12", false)).toBe("needs-time");
});

test("days are counted on the calendar and hours on the clock, across a clock change", () => {
  const saturday = Date.UTC(2027, 2, 27, 10);
  expect(read("mâine la 12", false, saturday)).toBe("2027-03-28 12:00");
  expect(read("peste 24 de ore", false, saturday)).toBe("2027-03-28 13:00");
});

test("a moment is written with its weekday, and with its zone where that keeps another time", () => {
  expect(writeMoment(NOW, ZONE, "ro")).toBe("joi, 17 decembrie 2026, ora 10:00");
  expect(writeMoment(NOW, "Europe/London", "et")).toBe("neljapäev, 17. detsember 2026 kell 08:00 (Europe/London)");
});

test.each(
  cases({
    "2026-12-17 23:59": "tonight|diseară",
    "2026-12-18 23:59": "vineri seara|reede õhtuks",
    "2026-12-20 23:59": "by the end of the week|până la sfârșitul săptămânii|nädala lõpuks",
    "2026-12-24 23:59": "a week from today",
  }),
)("“%s” is a due date, %s, but no time to start at", (text, meant) => {
  expect([read(text), read(text, false)]).toEqual([meant, "needs-time"]);
});

test.each(
  cases({
    "2026-12-17": "today|azi|täna|17.12|17.12.|joi|2026-12-17",
    "2026-12-16": "yesterday|ieri|eile|16 decembrie|16. detsembril|16.12.26|kolmapäeval",
    "2026-12-11": "Friday",
    "2025-12-24": "24.12",
    none: "tomorrow|31.02|Jaan|Mai|18|next Friday|today at 9",
  }),
)("looking back, “%s” is %s", (text, meant) => {
  expect(parsePastDay(text, "2026-12-17") ?? "none").toBe(meant);
});
