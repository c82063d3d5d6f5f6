import type { ModuleHandler, PluginManager } from '@mortise/core';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { Bundle, EntityTypes } from '../definitions/EntityType.ts';
import type { Field } from '../definitions/Field.ts';
import { hookNames, WRITE_EVENTS } from '../definitions/hookNames.ts';

/** Says whose saves may run side by side: those in which only modules with `concurrent: true` have a part. */
export class Concurrency {
  readonly #known = new WeakMap<ReadonlyMap<string, Bundle>, boolean>();

  constructor(
    private readonly types: EntityTypes,
    private readonly fields: EntityFieldManager,
    private readonly constraints: PluginManager,
    private readonly modules: ModuleHandler,
  ) {}

  allows(entityTypeId: string): boolean {
    const bundles = this.fields.getBundles(entityTypeId);
    let pluginsAllow = this.#known.get(bundles);
    if (pluginsAllow === undefined) {
      const isSql = (this.types.getDefinition(entityTypeId).storage ?? 'sql') === 'sql';
      this.#known.set(
        bundles,
        (pluginsAllow = isSql && this.#providersFor(entityTypeId).every((name) => this.#declares(name))),
      );
    }
    return pluginsAllow && hooksOf(entityTypeId).every((hook) => this.modules.isConcurrent(hook));
  }

  /** The modules that make saves of the type take turns. */
  findBlockers(entityTypeId: string): string[] {
    const listening = hooksOf(entityTypeId).flatMap((hook) => this.modules.getListeningModules(hook));
    return [...new Set([...this.#providersFor(entityTypeId), ...listening])].filter((name) => !this.#declares(name));
  }

  #providersFor(entityTypeId: string): string[] {
    const ofField = (field: Field): (string | undefined)[] => [
      this.fields.getFieldTypes().get(field.type)?.provider,
      ...Object.keys(field.constraints ?? {}).map((id) => this.constraints.getDefinitions().get(id)?.provider),
    ];
    const fields = [...this.fields.getBundles(entityTypeId).values()].flatMap((bundle) => [...bundle.fields.values()]);
    return [this.types.getDefinition(entityTypeId).provider, ...fields.flatMap(ofField)].filter(
      (name) => name !== undefined,
    );
  }

  #declares(module: string): boolean {
    return this.modules.getModule(module)?.concurrent === true;
  }
}

function hooksOf(entityTypeId: string): string[] {
  return WRITE_EVENTS.flatMap((event) => hookNames(entityTypeId, event));
}
