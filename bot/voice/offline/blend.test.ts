import { expect, test } from "vitest";
import { blendScores } from "./blend.js";

const scores = (...values) =>
  Buffer.concat([Buffer.from("s3\nendhdr\nmark"), Buffer.from(Int16Array.from(values).buffer)]);

test("each frame gets the mean of the two models' costs, counted from its own best", () => {
  const blended = blendScores(scores(3, 0, 40, 100, 3, 8, 0, 2), scores(3, 60, 0, 100, 3, 8, 0, 6));
  expect(blended).toEqual(scores(3, 10, 0, 80, 3, 8, 0, 4));
});
