import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment, Site, sql } from '@mortise/core';
import { type Files, moduleFiles, openRoute } from '@mortise/testing';
import { tempFolder } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';

/** A module with settings, a schema, shelves as config, and goods on them as content. */
export const shop = (moreMigrations = ''): Files => ({
  'config/install/shop.settings.yml': 'title: Shop\npage: { size: 10 }\ntags: []',
  'config/install/shop.shelf.top.yml': 'label: Top',
  'config/schema/shop.schema.yml': `shop.settings:
  type: object
  additionalProperties: false
  properties:
    title: { type: string }
    token: { type: [string, null] }
    open: { type: boolean }
    sizes: { type: object, additionalProperties: { type: string } }
    tags: { type: array, items: { type: string } }
    page: { type: object, properties: { size: { type: integer, minimum: 1 } } }
shop.shelf.*:
  type: object
  required: [label]`,
  routing: openRoute('shop', '/shop', './src/show.ts'),
  services: 'services:\n  shop.guard: { class: ./src/Guard.ts, tags: [{ name: event_subscriber }] }',
  'src/show.ts': `import { Mortise } from '@mortise/core';
export const show = async () => ({ ...Mortise.config('shop.settings').get(), goods: (await Mortise.database().selectFrom('goods').selectAll().execute()).length });`,
  'src/Guard.ts': `import { Mortise } from '@mortise/core';
export class Guard {
  static getSubscribedEvents() { return { 'config.save': 'saved', 'config.delete': 'deleted' }; }
  saved({ data }) { if (data.under && Mortise.config('shop.shelf.' + data.under).isNew()) throw new Error('it hangs in the air'); }
  deleted({ name }) { return Mortise.database().deleteFrom('goods').where('shelf', '=', name).execute(); }
}`,
  'src/shop.install.ts': `import { Mortise, sql } from '@mortise/core';
export const migrations = { 1: (db) => db.schema.createTable('goods').addColumn('shelf', 'text').execute(), ${moreMigrations} };
export async function install(db) {
  await db.insertInto('goods').values({ shelf: 'shop.shelf.top' }).execute();
  await Mortise.service('state').set('shop.first_title', Mortise.config('shop.settings').get('title'));
}`,
  'src/shop.module.ts': `import { Mortise } from '@mortise/core';
export async function configImportValidate(plan) {
  for (const { name, data } of plan.changes) {
    if (data?.label === 'Rude') plan.refuse(name, 'label', 'Be polite.');
    const goods = data ? [] : await Mortise.database().selectFrom('goods').selectAll().where('shelf', '=', name).execute();
    if (goods.length > 0) plan.deletes(goods.length + ' goods on ' + name);
  }
}`,
  'src/Plugin/QueueWorker/W.ts': `import { Mortise } from '@mortise/core';
export class W { static definition = { id: 'shop' }; processItem() { Mortise.logger('shop').info('Worked for ' + Mortise.config('shop.settings').get('title')); } }`,
});

export const SHOP_ON = { 'config/core.extension.yml': 'module:\n  shop: 0\n' };

export function readFolder(folder: string) {
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

/** A site in this process, with a folder of its own. */
export async function openSite(modules: Record<string, Files>, files: Files = {}, database = 'sqlite::memory:') {
  const root = tempFolder({ 'site.yml': '', ...moduleFiles(modules, 'modules/'), ...files });
  const settings = { database, log: { level: 'silent' } } as const;
  const site = await Site.open({ root, settings });
  onTestFinished(() => site.close());
  const stored = (name: string) => site.container.get('config.factory').getEditable(name);
  /** Every row of every table. */
  const dump = async () => {
    const db = site.container.get('database');
    const rows = async (name: string) => [name, (await sql`select * from ${sql.id(name)}`.execute(db)).rows];
    return Object.fromEntries(await Promise.all((await db.listTables()).map(({ name }) => rows(name))));
  };
  return { site, root, folder: join(root, 'config'), deployment: new Deployment(site), stored, dump };
}

export async function startSite(modules: Record<string, Files> = { shop: shop() }, files: Files = SHOP_ON) {
  const opened = await openSite(modules, files);
  await opened.site.start();
  return opened;
}
