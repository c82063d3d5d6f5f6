import type { KeyValueFactory, KeyValueStore, SubscribedEvents } from '@mortise/core';
import { WriteEvent } from '../events.ts';
import { type Fingerprint, FINGERPRINTS, hashOf } from './fingerprints.ts';

/** Stores a fingerprint of each imported product, for ChangeObserver to compare with. */
export class ChangeRecorder {
  readonly #fingerprints: KeyValueStore<Fingerprint>;

  constructor(keyValue: KeyValueFactory) {
    this.#fingerprints = keyValue.get(FINGERPRINTS);
  }

  static getSubscribedEvents(): SubscribedEvents {
    return new Map([[WriteEvent, ['onWrite', 100]]]);
  }

  /** It joins the write's transaction, so a fingerprint never claims more than was stored. */
  async onWrite({ dto, product, options }: WriteEvent): Promise<void> {
    // A product that was found by a SKU has changed, so its own fingerprint is out of date.
    if (product.external_id !== dto.id) await this.#fingerprints.delete(product.external_id ?? dto.id);
    else
      await this.#fingerprints.set(dto.id, {
        hash: hashOf(dto, options),
        product: product.id,
        variations: product.variations,
      });
  }
}
