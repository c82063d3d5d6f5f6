import type { KeyValueFactory, KeyValueStore, SubscribedEvents } from '@mortise/core';
import { WriteEvent } from '../events.ts';
import { type Fingerprint, FINGERPRINTS, hashOf } from './fingerprints.ts';

export class ChangeRecorder {
  readonly #fingerprints: KeyValueStore<Fingerprint>;

  constructor(keyValue: KeyValueFactory) {
    this.#fingerprints = keyValue.get(FINGERPRINTS);
  }

  static getSubscribedEvents(): SubscribedEvents {
    return { [WriteEvent.name]: ['onWrite', 100] };
  }

  /** It joins the write's transaction, so a fingerprint never claims more than was stored. */
  onWrite({ dto, product, options }: WriteEvent): Promise<void> {
    return this.#fingerprints.set(dto.id, {
      hash: hashOf(dto, options),
      product: product.id,
      variations: product.variations,
    });
  }
}
