import type { Problem } from '@mortise/container';
import { type ModuleInfo, MortiseError, toProblems } from '@mortise/module-loader';
import type { Build } from '../build/build.ts';
import type { SiteParts } from '../build/builds.ts';
import { readDefaultConfig } from '../modules/default-config.ts';
import type { ModuleState } from '../modules/plan-change.ts';
import { type ConfigData, ownerOf } from '../config/config-data.ts';
import { dataOf } from '../config/config-folder.ts';
import { ConfigSchemas } from '../config/config-schemas.ts';
import { type ConfigChange, PlanReview } from '../config/config-import-plan.ts';
import type { SyncFolder } from './sync-folder.ts';

type Options = Readonly<{ uninstall?: readonly string[]; deleteContent?: boolean }>;

/** The config of a module that is off stays in the database, and takes no part in exports and imports. */
export function isDormant(name: string, enabled: readonly string[], { catalog, installed }: ModuleState): boolean {
  const owner = ownerOf(name);
  return !enabled.includes(owner) && (catalog.get(owner) !== undefined || installed.includes(owner));
}

/** Makes the stored config what a folder says, for a site that is going to have these modules. */
export class ConfigImport {
  readonly schemas: ConfigSchemas;
  readonly #folder: SyncFolder;
  readonly #parts: SiteParts;
  readonly #options: Options;
  /** In load order. */
  readonly #enabled: readonly string[];
  readonly #wanted: ReadonlyMap<string, ConfigData>;
  readonly #isGone: (name: string) => boolean;
  readonly #review: PlanReview;
  readonly #asked = new Set<string>();

  constructor(
    folder: SyncFolder,
    modules: readonly ModuleInfo[],
    state: ModuleState,
    parts: SiteParts,
    options: Options = {},
  ) {
    const enabled = modules.map(({ name }) => name);
    this.schemas = new ConfigSchemas(modules, parts.codebase.yaml);
    this.#folder = folder;
    this.#parts = parts;
    this.#options = options;
    this.#enabled = enabled;
    this.#review = new PlanReview((name, key) => folder.locate(name, key));
    for (const name of options.uninstall ?? []) this.#review.deletes.add(`all data of the module ${name}`);
    const files = [...folder.files].filter(([name]) => !isDormant(name, enabled, state));
    this.#wanted = new Map(files.map(([name, file]) => [name, dataOf(file)]));

    // A file that is missing means a deletion only where an export would have written it.
    const unexported = modules.filter(({ name }) => !folder.exported?.includes(name));
    const defaults = new Set(
      unexported.flatMap((module) => [...readDefaultConfig(module, parts.codebase.yaml).keys()]),
    );
    this.#isGone = (name) =>
      folder.exported !== undefined &&
      !folder.files.has(name) &&
      !isDormant(name, enabled, state) &&
      !defaults.has(name) &&
      !unexported.some((module) => module.name === ownerOf(name));
  }

  get deletes(): string[] {
    return [...this.#review.deletes];
  }

  /** What is left to do, by name. */
  changes(): ConfigChange[] {
    const stored = this.#parts.config.snapshot();
    const textOf = (name: string, data?: ConfigData): unknown =>
      data && JSON.stringify(this.schemas.arrange(name, data));
    return [...new Set([...this.#wanted.keys(), ...[...stored.keys()].filter(this.#isGone)])]
      .toSorted()
      .map((name) => ({ name, data: this.#wanted.get(name), original: stored.get(name)?.data }))
      .filter(({ name, data, original }) => textOf(name, data) !== textOf(name, original));
  }

  check(): void {
    const { files } = this.#folder;
    MortiseError.throwIfAny([...this.#wanted.keys()].flatMap((name) => this.schemas.check(name, files.get(name)!)));
  }

  /** Asks each of these modules that has not been asked yet, and throws unless the import may go on. */
  async ask(build: Build, modules: readonly ModuleInfo[] = build.modules): Promise<void> {
    const plan = this.#review.planOf(this.changes(), this.#options.uninstall);
    const names = modules.map(({ name }) => name).filter((name) => !this.#asked.has(name));
    for (const name of names) this.#asked.add(name);
    if (plan.changes.length === 0 && plan.uninstall.length === 0) return;
    const handler = build.container.get('module_handler');
    await build.use(async () => {
      if (names.length === build.modules.length) await handler.invokeAll('configImportValidate', [plan]);
      else for (const name of names) await handler.invoke(name, 'configImportValidate', [plan]);
      await this.#review.conclude(this.#options.deleteContent ?? false);
    });
  }

  /** Gives new modules the folder's config in place of their defaults, so that they install as they are meant to be. */
  async install(build: Build, fresh: readonly ModuleInfo[], defaults: ReadonlyMap<string, ConfigData>): Promise<void> {
    await this.ask(build, fresh);
    const stored = this.#parts.config.snapshot();
    const owned = [...this.#wanted.keys()].filter((name) => fresh.some((module) => module.name === ownerOf(name)));
    await this.#write(
      build,
      [...new Set([...defaults.keys(), ...owned])]
        .filter((name) => !stored.has(name) && !this.#isGone(name))
        .map((name) => ({ name, data: this.#wanted.get(name) ?? defaults.get(name), original: undefined })),
    );
  }

  /** Writes the rest, on a build that is ready. True if there was any. */
  async finish(build: Build): Promise<boolean> {
    await this.ask(build);
    const rank = ({ name }: ConfigChange): number => this.#enabled.indexOf(ownerOf(name));
    const changes = this.changes().toSorted((a, b) => rank(a) - rank(b));
    const deletions = changes.filter(({ data }) => data === undefined).toReversed();
    await this.#write(build, [...changes.filter(({ data }) => data !== undefined), ...deletions]);
    return changes.length > 0;
  }

  /** One config may need another, so what a listener refuses is tried again for as long as any other goes through. */
  async #write(build: Build, changes: readonly ConfigChange[]): Promise<void> {
    const factory = build.container.get('config.factory');
    const failed: ConfigChange[] = [];
    const problems: Problem[] = [];
    for (const change of changes) {
      const { name, data } = change;
      try {
        await (data ? factory.getEditable(name).setData(data).save() : factory.getEditable(name).delete());
      } catch (error) {
        failed.push(change);
        const message = `${name} cannot be ${data ? 'saved' : 'deleted'}`;
        const source = this.#folder.locate(name, '');
        problems.push(
          ...toProblems(error, {
            code: 'CONFIG_REFUSED',
            message,
            source,
            hint: `Nothing was changed. Edit or restore ${name}.yml in the config folder, and import again.`,
          }),
        );
      }
    }
    if (failed.length < changes.length) return this.#write(build, failed);
    MortiseError.throwIfAny(problems);
  }
}
