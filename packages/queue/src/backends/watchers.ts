/** Wakes the idle workers of this process. */
export class Watchers {
  readonly #watching = new Set<Readonly<{ queue: string; wake: () => void }>>();

  add(queue: string, wake: () => void): () => void {
    const watcher = { queue, wake };
    this.#watching.add(watcher);
    return () => this.#watching.delete(watcher);
  }

  wake(queue: string): void {
    for (const watcher of this.#watching) if (watcher.queue === queue) watcher.wake();
  }
}
