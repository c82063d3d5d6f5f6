import type { MaybePromise } from '@mortise/dispatcher';
import { redactSecrets } from './redact-secrets.ts';

/** OpenTelemetry leaves out those that are undefined. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;
type Carrier = Record<string, string>;

export interface Span {
  setAttributes(attributes: Attributes): unknown;
  setStatus(status: Readonly<{ code: number }>): unknown;
  updateName(name: string): unknown;
  recordException(error: unknown): unknown;
  spanContext(): Readonly<{ traceId: string }>;
  end(): void;
}

interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
}

interface Tracer {
  startActiveSpan<T>(name: string, options: object, parent: Context | undefined, work: (span: Span) => T): T;
}

/** What an OpenTelemetry SDK has registered. */
interface Registry {
  trace?: { getTracer(name: string): Tracer };
  context?: { active(): Context };
  propagation?: {
    inject(context: Context, carrier: Carrier, setter: object): void;
    extract(context: Context, carrier: Carrier, getter: object): Context;
  };
}

// Every copy of @opentelemetry/api 1.x meets under these names. A copy of our own would refuse an SDK older than itself.
const REGISTRY = Symbol.for('opentelemetry.js.api.1');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const KINDS = { server: 1, consumer: 4 };
const GETTER = { get: (carrier: Carrier, key: string) => carrier[key], keys: Object.keys };
const SETTER = { set: (carrier: Carrier, key: string, value: string) => (carrier[key] = value) };

export const FAILED = { code: 2 };

function registry(): Registry | undefined {
  return (globalThis as Record<symbol, Registry | undefined>)[REGISTRY];
}

export function isTracing(): boolean {
  return registry()?.trace !== undefined;
}

export function currentTraceId(): string | undefined {
  return activeSpan()?.spanContext().traceId;
}

/** The headers that would continue the present trace. */
export function traceHeaders(): Carrier | undefined {
  if (!activeSpan()) return undefined;
  const { context, propagation } = registry()!;
  const carrier = {};
  propagation?.inject(context!.active(), carrier, SETTER);
  return carrier;
}

/** Runs `work` in a span, below the active one or else the one that the headers name. Only while `isTracing()`. */
export function inSpan<T>(
  name: string,
  { kind, attributes, headers }: Readonly<{ kind: keyof typeof KINDS; attributes: Attributes; headers: Carrier }>,
  work: (span: Span) => MaybePromise<T>,
): Promise<T> {
  const { trace, context, propagation } = registry()!;
  const active = context?.active();
  const parent = active && propagation && !activeSpan() ? propagation.extract(active, headers, GETTER) : active;
  return trace!.getTracer('mortise').startActiveSpan(name, { kind: KINDS[kind], attributes }, parent, async (span) => {
    try {
      return await work(span);
    } catch (error) {
      span.recordException(redactSecrets(error));
      span.setAttributes({ 'error.type': error instanceof Error ? error.name : '_OTHER' });
      span.setStatus(FAILED);
      throw error;
    } finally {
      span.end();
    }
  });
}

function activeSpan(): Span | undefined {
  return registry()?.context?.active().getValue(SPAN) as Span | undefined;
}
