import { PermissionsBitField, type RESTGetAPICurrentUserGuildsResult } from "discord.js";
import { phrase } from "../../../../core/phrase.js";
import { type Check, reasonOf } from "../../shared/front-end.js";
import { CALL_PERMISSIONS } from "./exchange.js";

/** What `semafor doctor` says about calls. Text needs none of it, so a lack is a remark and no fault. */
export async function checkCalls(servers: RESTGetAPICurrentUserGuildsResult, limit: number): Promise<Check[]> {
  if (limit === 0) return [{ says: phrase("call-check-off") }];
  const library = await import("@discordjs/voice").then(
    () => ({ ok: true, says: phrase("call-check-ready", { limit }) }),
    (error) => ({ says: phrase("call-check-no-library", { reason: reasonOf(error, "") }) }),
  );
  const lacks = servers.flatMap(({ name, permissions }) => {
    const missing = new PermissionsBitField(BigInt(permissions)).missing(CALL_PERMISSIONS);
    return missing.length > 0 ? [{ says: phrase("call-check-lacks", { server: JSON.stringify(name), missing }) }] : [];
  });
  return [library, ...lacks];
}
