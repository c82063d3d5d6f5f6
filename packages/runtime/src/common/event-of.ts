import type { EventMap } from '@mortise/dispatcher';

/** The event that is dispatched under a name, as far as EventMap knows. */
export type EventOf<Name extends string> = Name extends keyof EventMap ? EventMap[Name] : object;
