import { type ConfigCrudEvent, ConfigEvents, type SubscribedEvents } from '@mortise/core';
import type { EntityTypeManager } from '@mortise/module-entity';

/** Takes a deleted role from its accounts, or a later role of that name would be theirs at once. */
export class RoleCleanup {
  constructor(private readonly types: EntityTypeManager) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [ConfigEvents.DELETE]: 'onDelete' };
  }

  async onDelete({ name }: ConfigCrudEvent): Promise<void> {
    const role = /^user\.role\.(.+)$/.exec(name)?.[1];
    if (role === undefined) return;
    for (const user of await this.types.getStorage('user').loadByProperties({ roles: role })) {
      await user
        .set(
          'roles',
          user.roles.filter((each) => each !== role),
        )
        .save();
    }
  }
}
