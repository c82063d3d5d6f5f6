import { html, type Markup, type Request, type RouteParams, type RouteProvider, t, Url } from '@mortise/core';
import type { EntityFieldManager, EntityQuery, EntityRenderer, EntityTypeManager } from '@mortise/module-entity';
import { Filters, Pager, type Renderer, time } from '@mortise/module-system';
import type { Roles } from '@mortise/module-user';
import { badge } from '../badge.ts';

const PAGE_SIZE = 50;

/** The lists of content and of accounts. */
export class ListController {
  static inject = [
    'entity_type.manager',
    'entity_field.manager',
    'entity.renderer',
    'user.roles',
    'renderer',
    'router.route_provider',
  ];

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
    private readonly entities: EntityRenderer,
    private readonly roles: Roles,
    private readonly renderer: Renderer,
    private readonly routes: RouteProvider,
  ) {}

  async content(_: RouteParams, request: Request): Promise<Markup> {
    const types = new Map([...this.fields.getBundles('node').values()].map(({ id, label }) => [id, t(label)]));
    const filters = new Filters(request, {
      title: { label: 'Title' },
      type: { label: 'Type', options: types },
      status: statusFilter('Published', 'Draft'),
    });
    const query = this.types.getStorage<string>('node').getQuery();
    where(query, { type: filters.get('type'), status: filters.get('status') });
    if (filters.get('title')) query.condition('title', filters.get('title'), 'CONTAINS');
    const pager = new Pager(request, PAGE_SIZE);
    const nodes = pager.take(await query.sort('changed', 'DESC').range(pager.offset, pager.limit).load());
    const authors = await this.types.getStorage('user').loadMultiple(nodes.map((node) => node.get<number>('uid')));

    const rows = [];
    for (const node of nodes) {
      const author = authors.find(({ id }) => id === node.get('uid'))?.name ?? '';
      const status = node.get('status') ? badge(t('Published'), 'status') : badge(t('Draft'), 'warning');
      const operations = await this.entities.operations(node, request.basePath + request.path + request.search);
      rows.push([
        this.entities.label(node),
        types.get(node.bundle) ?? node.bundle,
        author,
        status,
        time(node.get<string>('changed')),
        operations,
      ]);
    }
    const header = ['Title', 'Type', 'Author', 'Status', 'Changed (UTC)', 'Operations'];
    const table = this.renderer.render('table', {
      label: 'Content',
      header,
      rows,
      empty_text: 'There is no such content.',
    });
    return html`${await this.#addButton('node.add_page', t('Add content'), request)}${filters.render(this.renderer)}${table}${pager.render(this.renderer)}`;
  }

  async people(_: RouteParams, request: Request): Promise<Markup> {
    const roles = new Map(this.roles.assignable().map(({ id, label }) => [id, t(label)]));
    const filters = new Filters(request, {
      name: { label: 'Name or e-mail' },
      role: { label: 'Role', options: roles },
      status: statusFilter('Active', 'Blocked'),
    });
    const query = this.types.getStorage('user').getQuery();
    where(query, { roles: filters.get('role'), status: filters.get('status') });
    const text = filters.get('name');
    if (text)
      query.condition(query.orConditionGroup().condition('name', text, 'CONTAINS').condition('mail', text, 'CONTAINS'));
    const pager = new Pager(request, PAGE_SIZE);

    const rows = [];
    for (const user of pager.take(await query.sort('id', 'DESC').range(pager.offset, pager.limit).load())) {
      const status = user.status ? badge(t('Active'), 'status') : badge(t('Blocked'), 'error');
      const operations = await this.entities.operations(user, request.basePath + request.path + request.search);
      rows.push([
        html`${this.entities.label(user)}<small>${user.mail}</small>`,
        user.roles.map((id) => roles.get(id) ?? id).join(', '),
        status,
        time(user.created),
        operations,
      ]);
    }
    const table = this.renderer.render('table', {
      label: 'Accounts',
      header: ['Name', 'Roles', 'Status', 'Created (UTC)', 'Operations'],
      rows,
      empty_text: 'There is no such account.',
    });
    return html`${await this.#addButton('admin.people_add', t('Add an account'), request)}${filters.render(this.renderer)}${table}${pager.render(this.renderer)}`;
  }

  async #addButton(route: string, text: string, request: Request): Promise<Markup | false> {
    return (
      (await this.routes.checkAccess(route, {}, request)) &&
      html`<p><a class="button primary" href="${Url.fromRoute(route).toString()}">${text}</a></p>`
    );
  }
}

function statusFilter(on: string, off: string): { label: string; options: Map<string, string> } {
  return {
    label: 'Status',
    options: new Map([
      ['1', t(on)],
      ['0', t(off)],
    ]),
  };
}

function where(query: EntityQuery, values: Readonly<Record<string, string | undefined>>): void {
  for (const [name, value] of Object.entries(values)) if (value !== undefined) query.condition(name, value);
}
