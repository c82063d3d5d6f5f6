import { html, type Markup, NotFoundHttpError, type Request, t, Url } from '@mortise/core';
import type { EntityRenderer, EntityTypeManager } from '@mortise/module-entity';
import { link, Pager, type Renderer, time } from '@mortise/module-system';
import type { Node } from './Plugin/EntityType/Node.ts';

const PAGE_SIZE = 50;

export class RevisionController {
  static inject = ['entity_type.manager', 'entity.renderer', 'renderer'];

  constructor(
    private readonly types: EntityTypeManager,
    private readonly entities: EntityRenderer,
    private readonly renderer: Renderer,
  ) {}

  async history({ node }: { node: Node }, request: Request): Promise<Markup> {
    request.attributes.set('_title', t('Revisions of “@title”', { title: node.title }));
    const pager = new Pager(request, PAGE_SIZE);
    const revisions = pager.take(
      await this.types
        .getStorage('node')
        .listRevisions(node.id, { offset: pager.offset, limit: pager.limit, langcode: node.langcode }),
    );
    const authors = await this.types.getStorage('user').loadMultiple(revisions.map(({ author }) => author));
    const mayRevert = await node.access('revert');
    const rows = revisions.map(({ revisionId, saved, author, log }) => {
      const [params, name] = [{ node: node.id, revision: revisionId }, t('Revision @number', { number: revisionId })];
      const action =
        revisionId === node.revisionId
          ? html`<span class="badge status">${t('Current')}</span>`
          : mayRevert
            ? link(t('Revert'), Url.fromRoute('node.revision_revert_confirm', params), name)
            : '';
      return [
        link(name, Url.fromRoute('entity.node.revision', params)),
        time(saved),
        authors.find(({ id }) => id === author)?.name ?? '',
        log,
        action,
      ];
    });
    return html`${this.renderer.render('table', { label: 'Revisions', header: ['Revision', 'Saved', 'By', 'Note', 'Operations'], rows })}${pager.render(this.renderer)}`;
  }

  async view({ node, revision }: { node: Node; revision: string }, request: Request): Promise<Markup> {
    const old = await this.types.getStorage('node').loadRevision(node.id, revision, node.langcode);
    if (!old || (old.isDraft() && !(await old.access('view')))) throw new NotFoundHttpError();
    request.attributes.set('_title', old.title);
    const note = t('This is revision @number of @total.', { number: old.revisionId, total: node.revisionId });
    return html`<p class="message warning">${note} ${link(t('All revisions'), node.toUrl('version_history'))}</p>${await this.entities.view(old)}`;
  }
}
