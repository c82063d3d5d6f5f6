import type { Account } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { QueryRules } from '../access/QueryRules.ts';
import { CriteriaBuilder, type Viewpoint } from '../criteria/CriteriaBuilder.ts';
import { all, ALWAYS, any, type Criterion, NEVER, not, propertyIn } from '../criteria/Criterion.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition, EntityTypes } from '../definitions/EntityType.ts';
import { EntityQueryError } from '../definitions/errors.ts';
import type { Field } from '../definitions/Field.ts';
import type { TypeStores } from '../TypeStores.ts';

export type VisibilityParts = Readonly<{
  types: EntityTypes;
  fields: EntityFieldManager;
  stores: TypeStores;
  access: EntityAccess;
  rules: QueryRules;
}>;

/** Stands for all languages, so that an entity may be found once for each. */
export const EVERY_LANGUAGE = '*';

const ORIGINAL: Criterion = { kind: 'original' };

/** Which entities one query sees, and in which language. What it may not see counts as absent, also behind a reference. */
export class Visibility implements Viewpoint {
  /** The types that the query reads. */
  readonly typeIds = new Set<string>();
  readonly checkField: Viewpoint['checkField'];

  /** Without a viewer it sees everything, and without a language the originals. */
  constructor(
    private readonly parts: VisibilityParts,
    private readonly viewer: Account | undefined,
    fieldViewer: Account | undefined,
    private readonly langcode: string | undefined,
  ) {
    this.checkField = fieldViewer && ((type, field) => this.#checkField(type, field, fieldViewer));
  }

  reach(target: EntityTypeDefinition, path: string): Promise<Criterion> {
    const { id, keys } = target;
    const isPublic =
      this.parts.access.getHandler(id).hasPublicLabels && ['id', 'uuid', keys?.id, keys?.label].includes(path);
    return this.of(target, isPublic ? 'view label' : 'view');
  }

  /** A translation that is hidden gives way to the original. */
  async of(type: EntityTypeDefinition, operation: 'view' | 'view label'): Promise<Criterion> {
    this.typeIds.add(type.id);
    const { langcode } = this;
    const visible = this.viewer ? await this.#allowed(type, operation, this.viewer) : ALWAYS;
    if (langcode === undefined || langcode === EVERY_LANGUAGE) return all(langcode ? ALWAYS : ORIGINAL, visible);
    const isWanted = propertyIn('langcode', [langcode]);
    // The first of these is implied by the second, but SQL can always test it.
    const shown = any(isWanted, all(ORIGINAL, not({ kind: 'translation', langcode, where: visible })));
    return all(any(isWanted, ORIGINAL), shown, visible);
  }

  async #allowed(type: EntityTypeDefinition, operation: string, viewer: Account): Promise<Criterion> {
    const { access, rules, stores, types, fields } = this.parts;
    const hasRules = operation === 'view' && rules.existFor(type.id);
    const narrowed = hasRules ? await rules.criterionFor(type.id, viewer, (id) => this.typeIds.add(id)) : ALWAYS;
    if (access.hasHooks(type.id)) {
      const store = stores.of(type.id);
      const model = await store.model();
      return all(narrowed, {
        kind: 'custom',
        test: async ({ rows, row }) =>
          (await access.check(store.factory.fromRows(model, rows, row.langcode), operation, viewer)).isAllowed(),
      });
    }
    const rule = operation === 'view label' || access.getHandler(type.id).queryAccess(viewer);
    if (typeof rule === 'boolean') return rule ? narrowed : NEVER;
    // The handler's own conditions may use any field.
    return all(await new CriteriaBuilder(types, fields, { reach: this.reach.bind(this) }).where(type, rule), narrowed);
  }

  async #checkField(type: EntityTypeDefinition, { name }: Field, account: Account): Promise<void> {
    // One name may be open in one bundle and hidden in another.
    const variants = [...this.parts.fields.getBundles(type.id).values()].flatMap(
      ({ fields }) => fields.get(name) ?? [],
    );
    const allowed = await this.parts.access.filterFields(type.id, variants, 'view', undefined, account);
    if (allowed.length < variants.length)
      throw new EntityQueryError(`You are not allowed to filter or sort by "${name}".`, 403);
  }
}
