import { randomUUID } from 'node:crypto';
import {
  type CacheTagCollector,
  type KeyValueFactory,
  type KeyValueStore,
  Markup,
  type Request,
  type RequestStack,
  type Response,
} from '@mortise/core';

/** A message for the visitor, as `Messenger` holds it. */
export type Message = Readonly<{ type: 'status' | 'warning' | 'error'; text: string | Markup }>;

type Stored = Readonly<{ type: Message['type']; html: string }>;
type Tray = { messages: Message[]; storedTaken: boolean };

const COOKIE = 'mortise_messages';
const KEEP_SECONDS = 3600;
const MAX_KEPT = 50;

/**
 * Shows messages to the visitor, on this page or, after a redirect, on the next. Outside a request they are dropped.
 */
export class Messenger {
  readonly #trays = new WeakMap<Request, Tray>();
  readonly #store: KeyValueStore<Stored[]>;

  constructor(
    private readonly requests: RequestStack,
    keyValue: KeyValueFactory,
    private readonly collector: CacheTagCollector,
  ) {
    this.#store = keyValue.get('system.messages');
  }

  addMessage(text: string | Markup, type: Message['type'] = 'status'): void {
    const messages = this.#tray()?.messages;
    if (!messages?.some((other) => other.type === type && String(other.text) === String(text)))
      messages?.push({ type, text });
    this.collector.preventCaching();
  }

  addStatus(text: string | Markup): void {
    this.addMessage(text, 'status');
  }

  addWarning(text: string | Markup): void {
    this.addMessage(text, 'warning');
  }

  addError(text: string | Markup): void {
    this.addMessage(text, 'error');
  }

  /** Returns the messages that this request has added. */
  all(): readonly Message[] {
    return this.#tray()?.messages ?? [];
  }

  /** Returns and removes the waiting messages, from earlier requests and from this one. */
  async take(): Promise<Message[]> {
    const tray = this.#tray();
    if (!tray) return [];
    const key = keyOf(this.requests.getMainRequest()!);
    if (key === undefined || tray.storedTaken) return tray.messages.splice(0);
    tray.storedTaken = true;
    const stored = await this.#store.get(key, []);
    if (stored.length > 0) await this.#store.delete(key);
    return [...stored.map(({ type, html }) => ({ type, text: new Markup(html) })), ...tray.messages.splice(0)];
  }

  /** @internal Keeps what no page has shown for the visitor's next one. */
  keep(request: Request, response: Response): Promise<void> | undefined {
    const tray = this.#trays.get(request);
    if (tray?.messages.length) return this.#save(request, response, tray.messages.splice(0));
    if (tray?.storedTaken) response.clearCookie(COOKIE);
    return undefined;
  }

  async #save(request: Request, response: Response, messages: readonly Message[]): Promise<void> {
    const earlier = keyOf(request);
    const stored = earlier === undefined ? [] : await this.#store.get(earlier, []);
    const added = messages.map(({ type, text }) => ({ type, html: Markup.from(text).toString() }));
    // A new key each time, so that nobody can plant one and read the visitor's messages through it.
    const key = randomUUID();
    await this.#store.set(key, [...stored, ...added].slice(-MAX_KEPT), { ttl: KEEP_SECONDS });
    response.setCookie(COOKIE, key, { maxAge: KEEP_SECONDS, secure: request.origin.startsWith('https:') });
  }

  #tray(): Tray | undefined {
    const request = this.requests.getMainRequest();
    if (request && !this.#trays.has(request)) this.#trays.set(request, { messages: [], storedTaken: false });
    return request && this.#trays.get(request);
  }
}

function keyOf(request: Request): string | undefined {
  const key = request.cookies.get(COOKIE);
  return key !== undefined && /^[\da-f-]{36}$/.test(key) ? key : undefined;
}
