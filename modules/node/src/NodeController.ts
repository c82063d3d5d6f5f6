import {
  type ConfigFactory,
  type Markup,
  type Request,
  type RouteParams,
  type RouteProvider,
  t,
  Url,
} from '@mortise/core';
import type { EntityFieldManager, EntityRenderer, EntityTypeManager } from '@mortise/module-entity';
import { Pager, type Renderer } from '@mortise/module-system';

export class NodeController {
  static inject = [
    'entity_type.manager',
    'entity_field.manager',
    'entity.renderer',
    'renderer',
    'config.factory',
    'router.route_provider',
  ];

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly entities: EntityRenderer,
    private readonly renderer: Renderer,
    private readonly config: ConfigFactory,
    private readonly routes: RouteProvider,
  ) {}

  /** What is published, newest first, of the types that do not say `promote: false`. */
  async front(_: RouteParams, request: Request): Promise<Markup> {
    const pager = new Pager(request, this.config.get('node.settings').get('items_per_page'));
    const hidden = [...this.fields.getBundles('node').keys()].filter(
      (id) => this.config.get(`node.type.${id}`).get('promote') === false,
    );
    const query = this.types
      .getStorage('node')
      .getQuery()
      .language()
      .condition('status', true)
      .condition('type', hidden, 'NOT IN');
    const nodes = pager.take(await query.sort('created', 'DESC').range(pager.offset, pager.limit).load());
    const add =
      nodes.length === 0 &&
      (await this.routes.checkAccess('node.add_page', {}, request)) &&
      Url.fromRoute('node.add_page').toString();
    return this.renderer.render('node-list', {
      teasers: await this.entities.viewMultiple(nodes, 'teaser'),
      pager: pager.render(this.renderer),
      add,
    });
  }

  async addPage(_: RouteParams, request: Request): Promise<Markup> {
    const links = [];
    for (const { id, label, description } of this.fields.getBundles('node').values()) {
      const params = { node_type: id };
      if (await this.routes.checkAccess('node.add', params, request))
        links.push({ title: t(label), description: t(description), url: Url.fromRoute('node.add', params).toString() });
    }
    return this.renderer.render('link-list', { links });
  }
}
