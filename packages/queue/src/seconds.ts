/** Small enough that a due time in milliseconds is still an exact integer. */
const MAX_SECONDS = 1e12;
const MAX_TIMER_MS = 2 ** 31 - 1;

export function isSeconds(value: number): boolean {
  return Number.isFinite(value) && value >= 0 && value <= MAX_SECONDS;
}

/** Capped, because Node fires a longer timer at once. */
export function toTimerMilliseconds(seconds: number): number {
  return Math.min(seconds * 1000, MAX_TIMER_MS);
}
