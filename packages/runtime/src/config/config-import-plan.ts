import type { Problem, SourceLocation } from '@mortise/container';
import { MortiseError } from '@mortise/module-loader';
import type { ConfigData } from './config-data.ts';

/** One config object that an import creates, changes or deletes. */
export type ConfigChange = Readonly<{
  name: string;
  /** Undefined when it is deleted. */
  data: ConfigData | undefined;
  /** Undefined when it is new. */
  original: ConfigData | undefined;
}>;

/**
 * The changes that a config import is about to make. The `configImportValidate` hook inspects it, and can refuse it.
 */
export interface ConfigImportPlan {
  readonly changes: readonly ConfigChange[];
  /** The modules whose data is going to be deleted. */
  readonly uninstall: readonly string[];
  /** Stops the import, and points at the key in that config's file. An empty key stands for all of it. */
  refuse(name: string, key: string, message: string): void;
  /** Names content that the import would delete, as in "12 articles". It then needs `--yes`, and with that `remove` is called before any config is written. */
  deletes(description: string, remove?: () => unknown): void;
}

/** Thrown in place of a change that would delete content, unless that was allowed. */
export class ContentDeletionError extends MortiseError {
  readonly deletes: readonly string[];

  /** @internal */
  constructor(deletes: readonly string[]) {
    super({
      code: 'CONFIG_DELETES_CONTENT',
      message: `This would delete for good:\n${deletes.map((each) => `  - ${each}`).join('\n')}`,
      hint: 'Nothing was changed. Add --yes to go ahead.',
    });
    this.deletes = deletes;
  }
}

type Locate = (name: string, key: string) => SourceLocation | undefined;

/** Gathers what modules say of a plan. */
export class PlanReview {
  readonly deletes = new Set<string>();
  readonly #problems: Problem[] = [];
  readonly #removals: (() => unknown)[] = [];
  readonly #locate: Locate;

  constructor(locate: Locate = () => undefined) {
    this.#locate = locate;
  }

  planOf(changes: readonly ConfigChange[], uninstall: readonly string[] = []): ConfigImportPlan {
    return {
      changes,
      uninstall,
      refuse: (name, key, message) =>
        void this.#problems.push({
          code: 'CONFIG_REFUSED',
          message: `${name}${key === '' ? '' : `: "${key}"`}: ${message}`,
          source: this.#locate(name, key),
          hint: `Nothing was changed. Give ${key === '' ? name : `"${key}" in ${name}`} a value that avoids this, or keep the stored one.`,
        }),
      deletes: (description, remove) => {
        this.deletes.add(description);
        if (remove) this.#removals.push(remove);
      },
    };
  }

  /** Throws unless the plan may go ahead, and removes the content that is in its way. */
  async conclude(deleteContent: boolean): Promise<void> {
    MortiseError.throwIfAny(this.#problems);
    if (this.deletes.size > 0 && !deleteContent) throw new ContentDeletionError([...this.deletes]);
    for (const remove of this.#removals.splice(0)) await remove();
  }
}
