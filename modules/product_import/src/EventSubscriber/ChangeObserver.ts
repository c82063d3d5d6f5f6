import { inChunks, type KeyValueFactory, type KeyValueStore, type SubscribedEvents } from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';
import { ReadEvent } from '../events.ts';
import { type Fingerprint, FINGERPRINTS, isWritten } from './fingerprints.ts';

/** Skips the products that have not changed in the source since they were last imported. */
export class ChangeObserver {
  readonly #fingerprints: KeyValueStore<Fingerprint>;

  constructor(
    keyValue: KeyValueFactory,
    private readonly types: EntityTypeManager,
  ) {
    this.#fingerprints = keyValue.get(FINGERPRINTS);
  }

  static getSubscribedEvents(): SubscribedEvents {
    // After the listeners that edit what was read.
    return new Map([[ReadEvent, ['onRead', -100]]]);
  }

  async onRead(event: ReadEvent): Promise<void> {
    if (event.options.force) return;
    const known = await this.#fingerprints.getMultiple(event.products.map(({ id }) => id));
    const products = await this.#existing(
      'product',
      [...known.values()].map(({ product }) => product),
    );
    const variations = await this.#existing(
      'product_variation',
      [...known.values()].flatMap((each) => each.variations),
    );
    for (const dto of event.products) {
      const last = known.get(dto.id);
      const isIntact =
        last !== undefined && products.has(last.product) && last.variations.every((id) => variations.has(id));
      event.setChanged(dto, !isIntact || !isWritten(last, dto, event.options));
    }
  }

  /** What has been deleted on the site comes back, however it was deleted. */
  async #existing(entityTypeId: string, ids: readonly number[]): Promise<Set<number>> {
    const found = new Set<number>();
    for (const chunk of inChunks(ids))
      for (const id of await this.types
        .getStorage(entityTypeId)
        .getQuery()
        .accessCheck(false)
        .condition('id', chunk)
        .execute())
        found.add(id);
    return found;
  }
}
