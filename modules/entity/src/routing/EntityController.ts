import { html, type Markup, type Request, type RouteParams, type RouteProvider, t, Url } from '@mortise/core';
import { Pager, type Renderer } from '@mortise/module-system';
import { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityRenderer } from '../render/EntityRenderer.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';

const PAGE_SIZE = 50;

/** The pages behind `_entity_view` and `_entity_list`. */
export class EntityController {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly entities: EntityRenderer,
    private readonly renderer: Renderer,
    private readonly routes: RouteProvider,
  ) {}

  view(params: RouteParams, { route }: Request): Promise<Markup> {
    const [entityTypeId = '', mode = 'full'] = String(route.definition!.getDefault('_entity_view')).split('.');
    return this.entities.view(params[entityTypeId] as Entity, mode);
  }

  title(params: RouteParams): string | undefined {
    return Object.values(params)
      .find((value) => value instanceof Entity)
      ?.label();
  }

  async list(_: RouteParams, request: Request): Promise<Markup> {
    const { id, label } = this.types.getDefinition(String(request.route.definition!.getDefault('_entity_list')));
    const pager = new Pager(request, PAGE_SIZE);
    const entities = pager.take(
      await this.types.getStorage(id).getQuery().language().sort('id', 'DESC').range(pager.offset, pager.limit).load(),
    );
    const rows = [];
    for (const entity of entities) {
      const bundle = this.fields.getBundles(id).get(entity.bundle)?.label ?? entity.bundle;
      rows.push([this.entities.label(entity), bundle, await this.entities.operations(entity)]);
    }
    const add = `entity.${id}.add_form`;
    const mayAdd =
      this.routes.getRouteByName(add)?.getPlaceholders().length === 0 &&
      (await this.routes.checkAccess(add, {}, request));
    return html`${mayAdd && html`<p><a class="button primary" href="${Url.fromRoute(add).toString()}">${t('Add @type', { type: t(label).toLowerCase() })}</a></p>`}
${this.renderer.render('table', { label, header: ['Name', 'Type', 'Operations'], rows })}${pager.render(this.renderer)}`;
  }
}
