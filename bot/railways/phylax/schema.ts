import { z } from "zod";
import { COLOURS, type Section } from "../../../core/phylax/layout/section.js";
import { says } from "../../../core/phylax/telling/wording.js";
import { fold } from "../../../core/text.js";

const id = z.string().regex(/^[a-z][a-z0-9-]{0,23}$/);
const name = z
  .string()
  .trim()
  .min(1)
  .max(24)
  .regex(/^\p{L}[\p{L}\p{M} .'-]*$/u);

const end = z.strictObject({
  id,
  name,
  aliases: z.array(name).max(12).default([]),
  emptyShows: z.int().min(1).max(999),
});

/** A section file. Whether the two boxes' numbers fit each other is left to the proof, which shows how they fail. */
export const sectionSchema: z.ZodType<Section> = z
  .strictObject({
    working: z.literal("phylax"),
    id,
    name: z.string().trim().min(1).max(50),
    type: z.enum(["A", "B"]),
    colour: z.enum(COLOURS),
    tokens: z.int().min(8).max(15).default(15),
    firstToken: z.int().min(1).max(980),
    odd: end,
    even: end,
    halt: z.strictObject({ name, km: z.number().positive() }).optional(),
    km: z.number().min(1).max(20),
    runningMinutes: z.int().min(4).max(60),
    control: z.int(),
    reconstructed: z.boolean().default(false),
  })
  .superRefine(({ odd, even, type, halt, km, control, tokens, firstToken }, context) => {
    const expect = (holds: boolean, rule: string, ...path: string[]) => {
      if (!holds) context.addIssue({ code: "custom", path, message: rule, params: { phrase: says(`file-${rule}`) } });
    };
    const spellings = (station: typeof odd) => [station.id, station.name, ...station.aliases].map(fold);
    const lowest = even.emptyShows;
    expect(!spellings(odd).some((word) => spellings(even).includes(word)), "two-stations", "even");
    expect((type === "B") === (halt !== undefined), "halt-with-type-b", "type");
    expect(!halt || halt.km < km, "halt-within-section", "halt", "km");
    expect(control >= lowest && control <= lowest + tokens, "painted-control", "control");
    expect(firstToken + tokens <= lowest || firstToken > lowest + tokens, "tokens-apart", "firstToken");
  });
