import type { EntityTypeDefinition } from '@mortise/module-entity';
import { NodeForm } from '../../Form/NodeForm.ts';
import { NodeAccess } from '../../NodeAccess.ts';
import { NodeBase } from '../../NodeBase.ts';

/** A piece of content, such as an article or a page. Each `node.type.*` config object defines a bundle. */
export class Node extends NodeBase {
  static definition: EntityTypeDefinition = {
    id: 'node',
    label: 'Content',
    bundleConfig: 'node.type',
    revisions: true,
    keys: {
      id: 'nid',
      bundle: 'type',
      label: 'title',
      published: 'status',
      owner: 'uid',
      created: 'created',
      changed: 'changed',
    },
    adminPermission: 'administer nodes',
    viewPermission: 'access content',
    access: NodeAccess,
    forms: { default: NodeForm },
    fields: {
      title: { type: 'string', label: 'Title', required: true, weight: -50 },
      status: {
        type: 'boolean',
        label: 'Published',
        description: 'Without the tick it is a draft, which visitors cannot see.',
        required: true,
        default: true,
        weight: 110,
      },
      uid: { type: 'reference', label: 'Author', target_type: 'user', form: false },
      created: { type: 'datetime', label: 'Created', form: false },
      changed: { type: 'datetime', label: 'Changed' },
    },
  };
}
