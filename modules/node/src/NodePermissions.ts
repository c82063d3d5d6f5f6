import { t } from '@mortise/core';
import type { EntityFieldManager } from '@mortise/module-entity';
import type { PermissionDeclaration } from '@mortise/module-user';

const TITLES = {
  create: '@type: create',
  'edit own': '@type: edit their own',
  'edit any': '@type: edit any',
  'delete own': '@type: delete their own',
  'delete any': '@type: delete any',
};

export class NodePermissions {
  static inject = ['entity_field.manager'];

  constructor(private readonly fields: EntityFieldManager) {}

  byType(): Record<string, PermissionDeclaration> {
    const bundles = [...this.fields.getBundles('node').values()];
    return Object.fromEntries(
      bundles.flatMap(({ id, label }) =>
        Object.entries(TITLES).map(([verb, title]) => [
          `${verb} ${id} content`,
          { title: t(title, { type: t(label) }) },
        ]),
      ),
    );
  }
}
