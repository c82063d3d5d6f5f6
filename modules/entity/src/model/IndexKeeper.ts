import { type ConfigCrudEvent, ConfigEvents, type Database, SiteEvents, type SubscribedEvents } from '@mortise/core';
import { type EntityFieldManager, FIELD_CONFIG } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';
import { FieldIndex } from '../sql/FieldIndex.ts';

/** Keeps internal fields out of the index. Which those are can change with each build, and with config. */
export class IndexKeeper {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly database: Database,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    // Before others ask their questions of the index, and after the config has been checked.
    return {
      [SiteEvents.READY]: ['onReady', 1000],
      [ConfigEvents.SAVE]: ['onConfigChange', -10],
      [ConfigEvents.DELETE]: ['onConfigChange', -10],
    };
  }

  async onReady(): Promise<void> {
    for (const id of this.types.getDefinitions().keys()) await this.#refile(id);
  }

  async onConfigChange({ name }: ConfigCrudEvent): Promise<void> {
    for (const { id, bundleConfig } of this.types.getDefinitions().values()) {
      const isBundle = bundleConfig !== undefined && name.startsWith(`${bundleConfig}.`);
      if (isBundle || name.startsWith(`${FIELD_CONFIG}${id}.`)) await this.#refile(id);
    }
  }

  #refile(typeId: string): Promise<void> {
    return new FieldIndex(typeId, this.database, this.fields).refile();
  }
}
