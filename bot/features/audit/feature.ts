import { defineCommand, type Feature } from "../../conversation/command.js";

export const audit: Feature = {
  commands: [
    defineCommand({
      name: "audit",
      topic: "records",
      params: {},
      takesFile: true,
      harmless: true,
      run: async (_, call) => (await import("./attached.js")).auditAttached(call),
    }),
  ],
};
