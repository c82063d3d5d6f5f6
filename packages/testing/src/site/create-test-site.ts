import { fileURLToPath } from 'node:url';
import type * as Core from '@mortise/core';
import { Visitor } from '../browsing/visitor.ts';
import { createFolder, type InlineModules, moduleFiles, removeFolder, writeFiles } from '../files.ts';
import { importCore } from '../load-core.ts';
import { Clock } from './clock.ts';
import { type ContentHelpers, contentHelpers } from './content-helpers.ts';
import { Mailbox, type SentMail } from './mailbox.ts';
import { replaceServices } from './replace-services.ts';
import { createSiteDatabase } from './site-database.ts';

/** What a test site is made of. */
export type TestSiteOptions = Readonly<{
  /** Folders to look for modules in, besides what the working directory's site finds. */
  modulePaths?: readonly (string | URL)[];
  /** Enabled with their dependencies. */
  modules?: readonly string[];
  /** Values by config name, merged over what the modules install. */
  config?: Readonly<Record<string, Core.ConfigData>>;
  /** As in site.yml. The site's own file, and DATABASE_URL, are never read. */
  settings?: Core.SiteOptions['settings'];
  /** Modules that are written for this site alone, and enabled. */
  inlineModules?: InlineModules;
  /** With `false`, an inline module is only enabled if `modules` names it. */
  enableInline?: boolean;
  /** Objects by service id, which everything in the site gets in place of those services. */
  services?: Readonly<Record<string, object>>;
  /** Keeps mail for `sentMail()` instead of delivering it. */
  captureMail?: boolean;
  /** Where the throwaway database is. The default is MORTISE_TEST_SYSTEM, or SQLite. `settings.database` wins over both. */
  database?: 'sqlite' | 'postgres' | 'mysql';
}>;

/** A real site, with what a test needs to set it up and look into it. */
export type TestSite = Core.Site & {
  /** Every record that has been logged, whatever its level. */
  readonly logs: Core.LogRecord[];
  /** Works on a queue until nothing in it is due. */
  runQueue(name: string): Promise<Core.RunReport>;
  /** The folder that holds the inline modules, if that option was given. */
  readonly inlineFolder: string | undefined;
  /** A new anonymous visitor. */
  visitor(): Visitor;
  /** Works on the mail queue, and gives every message so far, oldest first. Needs `captureMail`. */
  sentMail(): Promise<SentMail[]>;
  /** Puts `datetime.time` and the database's clock ahead, where they keep running. `Date` is left alone. */
  advanceClock(seconds: number): void;
} & ContentHelpers;

/** A site with a database of its own, which `close()` deletes. Rejects if the modules do not build. */
export async function createTestSite(options: TestSiteOptions = {}): Promise<TestSite> {
  const database = options.settings?.database ? undefined : await createSiteDatabase(options.database);
  const inlineFolder = options.inlineModules && createFolder();
  const cleanUp = async (): Promise<void> => {
    if (inlineFolder) removeFolder(inlineFolder);
    await database?.drop();
  };
  try {
    if (inlineFolder) writeFiles(inlineFolder, moduleFiles(options.inlineModules));
    const settings = { ...options.settings, ...(database && { database: database.url }) };
    const site = await boot({ ...options, settings }, inlineFolder);
    const close = site.close.bind(site);
    let closed: Promise<void> | undefined;
    site.close = (graceSeconds) => (closed ??= close(graceSeconds).finally(cleanUp));
    return site;
  } catch (error) {
    await cleanUp();
    throw error;
  }
}

async function boot(options: TestSiteOptions, inlineFolder: string | undefined): Promise<TestSite> {
  const { modulePaths = [], modules = [], config, settings = {}, services = {} } = options;
  const { inlineModules = {}, enableInline = true, captureMail = false } = options;
  const { Site } = await importCore();
  const logs: Core.LogRecord[] = [];
  const mailbox = new Mailbox();
  const clock = new Clock(() => site);
  let unknownServices: string[] = [];
  const toolingPass: Core.CompilerPass = (builder) => {
    unknownServices = Object.keys(services).filter((id) => !builder.has(id));
    replaceServices(builder, { ...(captureMail && { 'mail.transport': mailbox }), ...services });
    clock.carryOver(builder);
  };
  const paths = modulePaths.map((path) => (path instanceof URL ? fileURLToPath(path) : path));
  const site: Core.Site = await Site.boot({
    isolated: true,
    modulePaths: inlineFolder ? [...paths, inlineFolder] : paths,
    install: { modules: [...new Set([...modules, ...(enableInline ? Object.keys(inlineModules) : [])])], config },
    settings: {
      ...settings,
      server: { port: 0, ...settings.server },
      log: { level: 'error', format: 'text', ...settings.log },
    },
    onLog: (record) => logs.push(record),
    // Core keeps this option for its own tools, and leaves it out of its public types.
    ...({ toolingPass } as object),
  });
  if (unknownServices.length > 0) {
    await site.close();
    throw new Error(
      `There is no service "${unknownServices[0]}" to replace. Check the spelling, or add its module to the test site's modules.`,
    );
  }

  const runQueue: TestSite['runQueue'] = (name) => site.run(() => site.container.get('queue.runner').run(name));
  return Object.assign(site, contentHelpers(site), {
    logs,
    inlineFolder,
    runQueue,
    visitor: () => new Visitor(site.fetch),
    advanceClock: (seconds: number) => clock.advance(seconds),
    async sentMail() {
      if (!captureMail || !site.container.has('mailer'))
        throw new Error('This site keeps no mail. Create it with "captureMail: true", and with "mail" in its modules.');
      await runQueue('mail');
      return [...mailbox.messages];
    },
  });
}
