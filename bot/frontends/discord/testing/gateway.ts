import { type WebSocket, WebSocketServer } from "ws";

const MESSAGE_CONTENT = 1 << 15;

/** Discord's gateway: one session at a time, whose events are kept for a resume. */
export class Gateway {
  identifies = 0;
  resumes = 0;
  /** Resumes are left unanswered while heartbeats are still acknowledged, so that the client never comes back. */
  ignoresResumes = false;
  /** The code with which the client last hung up. */
  lastCloseCode: number | undefined;
  /** The bot asks for a seat in a voice channel, or gives it up. */
  onVoiceState = (_wanted) => {};
  readonly #service;
  readonly #sockets = new WebSocketServer({ noServer: true });
  #session: { id: string; intents: number; events: string[]; socket?: WebSocket } | undefined;
  #deaf: WebSocket | undefined;

  constructor(service) {
    this.#service = service;
  }

  get url(): string {
    return this.#service.origin.replace("http", "ws");
  }

  get connections(): number {
    return this.#sockets.clients.size;
  }

  get intents(): number {
    return this.#session?.intents ?? 0;
  }

  get hearsContent(): boolean {
    return (this.intents & MESSAGE_CONTENT) !== 0;
  }

  accept(request, connection, head): void {
    this.#sockets.handleUpgrade(request, connection, head, (socket) => {
      socket.on("message", (frame) => this.#receive(socket, JSON.parse(String(frame))));
      socket.on("error", () => {});
      socket.on("close", (code) => {
        this.lastCloseCode = code;
      });
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: this.#service.settings.heartbeatMs ?? 41_250 } }));
    });
  }

  dispatch(t: string, d: object): void {
    const session = this.#session;
    if (!session) return;
    const frame = JSON.stringify({ op: 0, t, d, s: session.events.length + 1 });
    session.events.push(frame);
    session.socket?.send(frame);
  }

  /** Cuts the connections, or closes them with a code. */
  drop(code?: number): void {
    if (this.#session) this.#session.socket = undefined;
    for (const socket of this.#sockets.clients) code ? socket.close(code) : socket.terminate();
  }

  /** The present connection stays open, and nothing more comes down it. */
  goQuiet(): void {
    this.#deaf = this.#session.socket;
    this.#session.socket = undefined;
  }

  #receive(socket: WebSocket, { op, d }): void {
    if (socket === this.#deaf) return;
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    else if (op === 4) this.onVoiceState(d);
    else if (d.token !== this.#service.token) socket.close(4004);
    else if (op === 2) this.#identify(socket, d.intents);
    else if (op === 6 && !this.ignoresResumes) this.#resume(socket, d);
  }

  #identify(socket: WebSocket, intents: number): void {
    const { me, guildId, settings } = this.#service;
    if (intents & MESSAGE_CONTENT && !settings.messageContent) return void socket.close(4014);
    this.#session = { id: `session${++this.identifies}`, intents, events: [], socket };
    this.dispatch("READY", {
      v: 10,
      user: me,
      guilds: [{ id: guildId, unavailable: true }],
      session_id: this.#session.id,
      resume_gateway_url: this.url,
      application: { id: me.id, flags: 0 },
    });
    this.dispatch("GUILD_CREATE", this.#service.guild());
  }

  #resume(socket: WebSocket, { session_id: id, seq }): void {
    if (this.#session?.id !== id) return void socket.send(JSON.stringify({ op: 9, d: false }));
    this.resumes++;
    this.#session.socket = socket;
    for (const frame of this.#session.events.slice(seq)) socket.send(frame);
    this.dispatch("RESUMED", {});
  }
}
