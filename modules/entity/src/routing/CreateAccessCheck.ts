import { type AccessCheck, type AccessResult, type Route, type RouteParams } from '@mortise/core';
import type { EntityAccess } from '../access/EntityAccess.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { readCreateTarget } from '../form/readCreateTarget.ts';

/** `_entity_create_access: TYPE:BUNDLE`, where the bundle may be a `{placeholder}`. Without one, any bundle will do. */
export class CreateAccessCheck implements AccessCheck {
  constructor(
    private readonly entities: EntityAccess,
    private readonly fields: EntityFieldManager,
  ) {}

  async access(route: Route, params: RouteParams): Promise<AccessResult | boolean> {
    const { entityTypeId, bundle } = readCreateTarget(route, params);
    for (const id of this.fields.getBundles(entityTypeId).keys()) {
      if ((bundle ?? id) === id && (await this.entities.checkCreate(entityTypeId, id)).isAllowed()) return true;
    }
    return false;
  }
}
