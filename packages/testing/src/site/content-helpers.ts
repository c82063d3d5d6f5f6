import type { ServiceMap, Site } from '@mortise/core';
import { Visitor } from '../browsing/visitor.ts';

// This package imports no module. Where a program has a module's types, they are found through its services.
type Values = Readonly<Record<string, unknown>>;
type Saved = Readonly<{ id: number }>;
type GetStorage = ServiceMap extends { 'entity_type.manager': { getStorage: infer Get } }
  ? Get
  : (entityTypeId: string) => { create(values: Values): { save(): Promise<Saved> } };
type Entity = ServiceMap extends { 'entity.validator': { validate(entity: infer Given): unknown } } ? Given : Saved;
type User = ServiceMap extends { 'user.login_links': { create(user: infer Given): unknown } } ? Given : Saved;

export type ContentHelpers = {
  /** An entity type's storage. Needs the entity module. */
  readonly storage: GetStorage;
  /** Saves a node, which is an article unless `values` has a `type`. Needs the node module. */
  addNode(title: string, values?: Values): Promise<Entity & Record<string, unknown>>;
  /** Saves an account. Needs the user module, as do `addRole` and `logIn`. */
  addUser(name: string, values?: Values): Promise<User>;
  /** Saves a role with just these permissions. */
  addRole(id: string, permissions: readonly string[]): Promise<void>;
  /** Adds an account, and gives a visitor who has logged in to it. */
  logIn(name: string, roles?: readonly string[], values?: Values): Promise<Visitor & { readonly user: User }>;
};

export function contentHelpers(site: Site): ContentHelpers {
  const need = (module: string): void => {
    if (!site.container.get('module_handler').moduleExists(module))
      throw new Error(`The ${module} module is not enabled. Add "${module}" to the test site's modules.`);
  };
  const storage: GetStorage = (entityTypeId) => {
    need('entity');
    return site.container.get<{ getStorage: GetStorage }>('entity_type.manager').getStorage(entityTypeId);
  };
  const addUser: ContentHelpers['addUser'] = async (name, values) => {
    need('user');
    return storage('user')
      .create({ name, ...values })
      .save();
  };
  return {
    storage,
    addUser,
    async addNode(title, values) {
      need('node');
      return storage('node')
        .create({ type: 'article', title, ...values })
        .save();
    },
    async addRole(id, permissions) {
      need('user');
      const role = site.container.get('config.factory').getEditable(`user.role.${id}`);
      await role.setData({ label: id, permissions: [...permissions] }).save();
    },
    async logIn(name, roles = [], values) {
      const user = await addUser(name, { roles, ...values });
      const visitor = new Visitor(site.fetch);
      await visitor.get(
        await site.container.get<{ create(user: User): Promise<string> }>('user.login_links').create(user),
      );
      if (visitor.cookies.size > 0) return Object.assign(visitor, { user });
      throw new Error(`"${name}" could not log in. Check that the account is not blocked, and look at site.logs.`);
    },
  };
}
