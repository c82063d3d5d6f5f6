import { toTimerMilliseconds } from './seconds.ts';

/** Lets one loop sleep until something happens. A ring while it is awake ends its next wait at once. */
export class Doorbell {
  #rung = false;
  #wake: (() => void) | undefined;

  readonly ring = (): void => {
    this.#rung = true;
    this.#wake?.();
  };

  async wait(atMostSeconds: number): Promise<void> {
    if (!this.#rung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, toTimerMilliseconds(atMostSeconds));
      });
      clearTimeout(timer);
    }
    this.#wake = undefined;
    this.#rung = false;
  }
}
