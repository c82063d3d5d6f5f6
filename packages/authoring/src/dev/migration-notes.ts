import type { InstallFile } from '@mortise/runtime/internal';

/** Under `dev` a migration runs as soon as it is saved, so its author has to hear of that, and of an edit that comes too late. */
export class MigrationNotes {
  /** By module, each migration's text at the last build. */
  #known = new Map<string, ReadonlyMap<string, string>>();

  /** Takes the install files of a build that has worked, by module. */
  compare(modules: readonly string[], files: ReadonlyMap<string, InstallFile>): string[] {
    const before = this.#known;
    const textsOf = (module: string): Map<string, string> =>
      new Map(Object.entries(files.get(module)?.migrations ?? {}).map(([number, step]) => [number, String(step)]));
    this.#known = new Map(modules.map((module) => [module, textsOf(module)]));
    return [...this.#known].flatMap(([module, texts]) =>
      [...texts].flatMap(([number, text]) => {
        const old = before.get(module)?.get(number);
        if (!before.has(module) || old === text) return [];
        if (old === undefined) return [`Ran migration ${number} of ${module}.`];
        return [
          `Migration ${number} of ${module} has run already, so your edit changes nothing. Add the next number, or start` +
            ` over without the module's data: "mortise module:uninstall ${module}", then "mortise module:enable ${module}".`,
        ];
      }),
    );
  }
}
