import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { askerOf, conversation, fileOf } from "../../cli/testing/conversation.js";
import { encodeWav } from "../../formats/audio/wav.js";
import { readBody, sendJson } from "../../frontends/shared/testing/server.js";

/** A tone between pauses passes for speech. */
export const SOUND = encodeWav(
  new Float32Array(16_000).map((_, at) => (at > 4000 && at < 12_000 ? Math.sin(at / 5) / 4 : 0)),
);
export const NO_PROGRAMS = { PATH: "/nonexistent", SEMAFOR_MODELS: "/nonexistent" };

/** A bot whose only recogniser is a loopback server. `speak` has it transcribe a text, or a function of the language. */
export async function withServer(env = {}, opening = "ana: /exercitiu titu manual\nana: /post acar1") {
  const served = { text: "", requests: [], hangs: false };
  const server = createServer(async (request, response) => {
    const body = await readBody(request);
    served.requests.push({ url: request.url, key: request.headers.authorization, ...body });
    const text = typeof served.text === "function" ? served.text(body.fields?.language) : served.text;
    if (request.url.endsWith("/speech")) response.end(SOUND);
    else if (!served.hangs) sendJson(response, 200, { text });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  const chat = await conversation({
    env: { ...NO_PROGRAMS, SEMAFOR_STT_URL: url, SEMAFOR_TTS_URL: `${url}/v1`, SEMAFOR_STT_KEY: "k", ...env },
  });
  await chat.play(opening);
  function speak(text, extra) {
    served.text = text;
    return chat.send(askerOf("ana"), { kind: "voice", audio: fileOf("a.wav", SOUND) }, extra);
  }
  return { chat, served, speak };
}
