import { html, Markup, type ModuleHandler, type RouteProvider, t } from '@mortise/core';
import { link, type Renderer } from '@mortise/module-system';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';
import { type Field, itemsOf, targetTypesOf } from '../definitions/Field.ts';
import type { EntityReference } from '../definitions/FieldType.ts';

type Target = Readonly<{ mayView: boolean; label: Markup | string }>;

/** What the viewer may see of the referenced entities, by `TYPE:ID`. */
type Targets = ReadonlyMap<string, Target>;

/** Their values are blocks, which need no comma between them. */
const BLOCK_TYPES = new Set(['text', 'html']);

/**
 * Renders entities through the first template there is of `TYPE--BUNDLE--MODE`, `TYPE--MODE`,
 * `TYPE--BUNDLE`, `TYPE` and `entity`. The caller checks access to them; it checks their fields and references.
 */
export class EntityRenderer {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly access: EntityAccess,
    private readonly renderer: Renderer,
    private readonly routes: RouteProvider,
    private readonly modules: ModuleHandler,
  ) {}

  async view(entity: Entity, mode = 'full'): Promise<Markup> {
    return (await this.viewMultiple([entity], mode))[0]!;
  }

  /** Loads what they refer to with one query for each type. */
  async viewMultiple(entities: readonly Entity[], mode = 'full'): Promise<Markup[]> {
    const visible: Field[][] = [];
    for (const entity of entities) visible.push(await this.access.getFields(entity, 'view'));
    const targets = await this.#loadTargets(entities, visible);
    const rendered: Markup[] = [];
    for (const [index, entity] of entities.entries()) {
      const { entityTypeId: type, bundle } = entity;
      const variables = this.#toVariables(entity, visible[index]!, targets, mode);
      if (this.modules.hasImplementations('entityViewAlter'))
        await this.modules.alter('entityView', variables, entity, mode);
      rendered.push(
        this.renderer.render(
          [`${type}--${bundle}--${mode}`, `${type}--${mode}`, `${type}--${bundle}`, type, 'entity'],
          variables,
        ),
      );
    }
    return rendered;
  }

  /** The label, as a link if the entity has a page. */
  label(entity: Entity): Markup | string {
    return this.#has(entity, 'canonical') ? link(entity.label(), entity.toUrl()) : entity.label();
  }

  /** Links to the edit and delete forms that the current user may open. */
  async operations(entity: Entity, destination?: string): Promise<Markup> {
    const links: Markup[] = [];
    for (const [text, operation, rel] of [
      ['Edit', 'update', 'edit_form'],
      ['Delete', 'delete', 'delete_form'],
    ] as const) {
      if (this.#has(entity, rel) && (await entity.access(operation)))
        links.push(link(t(text), entity.toUrl(rel, { query: { destination } }), entity.label()));
    }
    return html`<div class="actions">${links}</div>`;
  }

  async #loadTargets(entities: readonly Entity[], visible: readonly Field[][]): Promise<Targets> {
    const wanted = entities.flatMap((entity, index) =>
      visible[index]!.flatMap((field) => this.fields.getReferences(entity.get(field.name), field)),
    );
    const targets = new Map<string, Target>();
    for (const original of await this.types.loadReferenced(wanted)) {
      const target = original.getTranslationLanguages().length > 1 ? await original.inLanguage() : original;
      const mayView = (await this.access.check(target, 'view')).isAllowed();
      if (mayView || (await this.access.check(target, 'view label')).isAllowed())
        targets.set(keyOf(target), { mayView, label: mayView ? this.label(target) : target.label() });
    }
    return targets;
  }

  /** Nothing for a value that refers to an entity which is hidden or gone. */
  #viewItem(item: unknown, field: Field, targets: Targets, mode: string): (Markup | string)[] {
    const found = this.fields.getOwnReferences(item, field).map((reference) => targets.get(keyOf(reference)));
    if (targetTypesOf(field).length > 0) return found.flatMap((target) => (target ? [target.label] : []));
    return found.every((target) => target?.mayView) ? [this.fields.getFieldType(field).view(item, field, mode)] : [];
  }

  #toVariables(entity: Entity, visible: readonly Field[], targets: Targets, mode: string): Record<string, unknown> {
    const { entityTypeId: type, bundle } = entity;
    const keyFields = Object.values(this.types.getDefinition(type).keys ?? {});
    const values: Record<string, unknown> = {};
    const fields: Record<string, unknown> = {};
    const content = [];
    for (const field of visible) {
      const { name, label } = field;
      values[name] = entity.get(name);
      const isShown = field.display !== false && !keyFields.includes(name);
      if (!isShown && targetTypesOf(field).length === 0) continue;
      const items = itemsOf(values[name]).flatMap((item) => this.#viewItem(item, field, targets, mode));
      if (items.length === 0) continue;
      fields[name] = Markup.from(
        items.flatMap((item, index) => (index === 0 || BLOCK_TYPES.has(field.type) ? [item] : [', ', item])),
      );
      if (isShown) content.push({ name, label, type: field.type, markup: fields[name] });
    }
    const url = this.#has(entity, 'canonical') && entity.toUrl().toString();
    return { id: entity.id, bundle, label: entity.label(), url, mode, values, fields, content };
  }

  #has(entity: Entity, rel: string): boolean {
    return !entity.isNew() && this.routes.getRouteByName(`entity.${entity.entityTypeId}.${rel}`) !== undefined;
  }
}

function keyOf({ entityTypeId, id }: EntityReference): string {
  return `${entityTypeId}:${id}`;
}
