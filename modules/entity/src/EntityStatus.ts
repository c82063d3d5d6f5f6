import { type Database, type ModuleHandler, t } from '@mortise/core';
import type { Reindexer } from './changes/Reindexer.ts';
import type { EntityTypes } from './definitions/EntityType.ts';
import { hookNames } from './definitions/hookNames.ts';
import type { Concurrency } from './storage/Concurrency.ts';

export type StatusLine = Readonly<{ title: string; value: string; severity: 'warning'; description: string }>;

/** Tells the status page what makes entities slower than they could be. */
export class EntityStatus {
  constructor(
    private readonly types: EntityTypes,
    private readonly concurrency: Concurrency,
    private readonly reindexer: Reindexer,
    private readonly modules: ModuleHandler,
    private readonly database: Database,
  ) {}

  async describe(): Promise<StatusLine[]> {
    const ids = [...this.types.getDefinitions().keys()];
    const checking = ids
      .flatMap((id) => hookNames(id, 'Access'))
      .flatMap((hook) => this.modules.getListeningModules(hook));
    const blocking = this.database.system === 'sqlite' ? [] : ids.flatMap((id) => this.concurrency.findBlockers(id));
    const indexing: string[] = [];
    for (const id of this.reindexer.findUnfinished())
      indexing.push(`${id}: ${Math.floor((await this.reindexer.progressOf(id)) * 100)}%`);
    return [
      ...warn(
        t('Access is checked one entity at a time'),
        checking,
        t('These modules have an access hook, which makes lists and counts slow. The hook entityQueryAccess does not.'),
      ),
      ...warn(
        t('Entities are saved one at a time'),
        blocking,
        t('These modules take part in saves, and their info files lack "concurrent: true".'),
      ),
      ...warn(
        t('Fields are being indexed'),
        indexing,
        t('Queries on new or changed fields are slow until that is done.'),
      ),
    ];
  }
}

function warn(title: string, names: readonly string[], description: string): StatusLine[] {
  return names.length === 0 ? [] : [{ title, value: [...new Set(names)].join(', '), severity: 'warning', description }];
}
