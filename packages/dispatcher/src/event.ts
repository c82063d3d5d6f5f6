export type EventClass<E extends object = object> = abstract new (...args: never[]) => E;

/** An event's name, or its class when it is dispatched without one. */
export type EventKey = string | EventClass;

/** Base class for events whose listeners can stop propagation. Any other object can be dispatched too. */
export class Event {
  /** @internal The dispatcher reads it after every listener. It starts unset, as a field that all events define is slow. */
  declare propagationStopped?: true;

  /** Makes `{ [SomeEvent]: 'method' }` name the class instead of quoting its source. */
  static toString(): string {
    return this.name;
  }

  stopPropagation(): void {
    this.propagationStopped = true;
  }

  isPropagationStopped(): boolean {
    return this.propagationStopped === true;
  }
}

export function eventName(key: EventKey): string {
  return typeof key === 'string' ? key : key.name;
}
