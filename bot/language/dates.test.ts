import { expect, test } from "vitest";
import { calendarDate, clockTime, instantAt } from "./dates.js";

test.each([
  ["2026-12-24", "18:00", "Europe/Tallinn", "2026-12-24T16:00"],
  ["2027-07-01", "00:00", "Europe/Bucharest", "2027-06-30T21:00"],
  ["2027-03-28", "02:59", "Europe/Bucharest", "2027-03-28T00:59"],
  ["2027-03-28", "04:00", "Europe/Bucharest", "2027-03-28T01:00"],
  ["2027-10-31", "03:30", "Europe/Bucharest", "2027-10-31T00:30"],
  ["2027-10-31", "04:00", "Europe/Bucharest", "2027-10-31T02:00"],
  ["2027-03-14", "09:00", "America/New_York", "2027-03-14T13:00"],
  ["2027-01-01", "05:45", "Asia/Kathmandu", "2027-01-01T00:00"],
])("%s %s in %s is %s in UTC, and reads back", (date, time, zone, utc) => {
  const instant = instantAt(date, time, zone);
  expect(instant).toBe(Date.parse(`${utc}Z`));
  expect([calendarDate(instant, zone), clockTime(instant, zone)]).toEqual([date, time]);
});

test("a time that the clocks skip comes an hour later", () => {
  expect(clockTime(instantAt("2027-03-28", "03:30", "Europe/Tallinn"), "Europe/Tallinn")).toBe("04:30");
});
