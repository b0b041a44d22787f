import { existsSync, mkdirSync, readdirSync, rmSync, statfsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Check } from "../frontends/shared/front-end.js";
import type { Speaker } from "../language/speaker.js";
import { proxySettings } from "../proxy.js";
import { asStoreError, PRIVATE_FOLDER, replaceFile } from "../store/disk.js";
import { DAMAGED } from "../store/layout.js";
import { hasMarker, isInUse } from "../store/store.js";
import { checkSpeech } from "../voice/check.js";
import type { Context } from "./context.js";
import { explain } from "./explain.js";
import { PLATFORMS, type Platform } from "./platforms.js";
import { hasToken } from "./settings.js";

const PATIENCE_SECONDS = 20;

/** Without `ok`, it is a remark: something optional is off. */
interface Line {
  readonly ok?: boolean | undefined;
  readonly text: string;
}

const worded = async (checks: Promise<{ ok?: boolean; says: Check["says"] }[]>, speaker: Speaker): Promise<Line[]> =>
  (await checks).map(({ ok, says }) => ({ ok, text: speaker.say(says) }));

export async function doctor(context: Context): Promise<number> {
  const { speaker, print } = context;
  const parts: [string, Promise<readonly Line[]>][] = [
    [speaker.text("cli-doctor-settings"), Promise.resolve(checkSettings(context))],
    [speaker.text("cli-doctor-data"), checkData(context)],
    ...PLATFORMS.map((platform): [string, Promise<Line[]>] => [platform.name, checkPlatform(platform, context)]),
    [speaker.text("cli-doctor-speech"), worded(checkSpeech(context.env), speaker)],
  ];
  let isWell = true;
  for (const [title, coming] of parts) {
    const lines = await coming;
    if (lines.length > 0) print(title);
    for (const { ok, text } of lines) {
      print(`  ${ok === undefined ? "–" : ok ? "✓" : "✗"} ${text}`);
      isWell &&= ok !== false;
    }
  }
  print(`\n${speaker.text(isWell ? "cli-doctor-well" : "cli-doctor-unwell")}`);
  return isWell ? 0 : 1;
}

function checkSettings({ env, warnings, speaker }: Context): Line[] {
  const proxies = proxySettings(env).map(({ name, address }) =>
    address
      ? { text: speaker.text("settings-proxy", { name, host: address.host }) }
      : { ok: false, text: speaker.text("settings-bad-proxy", { name }) },
  );
  // Beside working settings, a stray file is only worth a remark.
  const ok = hasToken(env) ? undefined : false;
  return [...warnings.map((warning) => ({ ok, text: speaker.say(warning) })), ...proxies];
}

async function checkData({ directory, speaker }: Context): Promise<Line[]> {
  try {
    hasMarker(directory);
    mkdirSync(directory, { recursive: true, mode: PRIVATE_FOLDER });
    const probe = join(directory, `doctor-${process.pid}`);
    await replaceFile(probe, "probe");
    rmSync(probe);
    const { bavail, bsize } = statfsSync(directory);
    const free = Math.floor((bavail * bsize) / 1e6);
    const lines: Line[] = [{ ok: true, text: speaker.text("cli-doctor-data-ok", { directory, free }) }];
    if (await isInUse(directory)) lines.push({ text: speaker.text("cli-doctor-data-running") });
    const folder = join(directory, DAMAGED);
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      lines.push({ text: speaker.text("cli-doctor-data-damaged", { folder }) });
    }
    return lines;
  } catch (error) {
    return [{ ok: false, text: speaker.say(explain(asStoreError(error, directory), directory) ?? "") }];
  }
}

async function checkPlatform({ setting, check }: Platform, { env, speaker }: Context): Promise<Line[]> {
  const token = env[setting];
  if (!token) return [{ text: speaker.text("cli-doctor-off", { name: setting }) }];
  const late = [{ ok: false, text: speaker.text("cli-doctor-timeout", { seconds: PATIENCE_SECONDS }) }];
  return Promise.race([worded(check(env, token), speaker), sleep(PATIENCE_SECONDS * 1000, late)]);
}
