import { phrase } from "../../core/phrase.js";
import { defineCommand, type Feature } from "../conversation/command.js";
import { choice } from "../language/commands/params.js";

export const voice: Feature = {
  commands: [
    defineCommand({
      name: "voice",
      topic: "settings",
      params: { setting: choice("voice-setting", ["on", "off"], { key: "voice-param-setting" }) },
      example: { setting: "on" },
      async run({ setting }, call) {
        await call.saveProfile((profile) => ({ ...profile, spoken: setting === "on" }));
        return { lines: [phrase(`voice-switched-${setting}`)] };
      },
    }),
  ],
};
