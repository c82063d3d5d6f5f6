import { didYouMean, type Problem, type SourceLocation } from '@mortise/container';
import { MortiseError } from '../mortise-error.ts';
import type { ModuleDependency, ModuleInfo } from './module-info.ts';
import { satisfies } from './versions.ts';

/** The modules that a site can see, and how they depend on each other. */
export class ModuleCatalog {
  readonly #modules = new Map<string, ModuleInfo>();

  /** @internal */
  constructor(found: readonly ModuleInfo[]) {
    for (const module of found.toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))) {
      const twin = this.#modules.get(module.name);
      this.#modules.set(
        module.name,
        twin ? { ...twin, problems: [...twin.problems, claimedTwice(twin, module)] } : module,
      );
    }
  }

  get(name: string): ModuleInfo | undefined {
    return this.#modules.get(name);
  }

  /** By name. */
  all(): ModuleInfo[] {
    return [...this.#modules.values()];
  }

  /** Why the modules cannot be enabled: their own problems, and those of whatever they need. */
  problemsOf(names: readonly string[]): Problem[] {
    const problems: Problem[] = [];
    const finished = new Set<string>();
    const visit = (module: ModuleInfo, chain: readonly string[]): void => {
      if (finished.has(module.name)) return;
      problems.push(...module.problems);
      for (const dependency of module.dependencies) {
        const path = [...chain, module.name];
        const problem = this.#checkDependency(dependency, path);
        if (problem) problems.push(problem);
        const needed = this.get(dependency.name);
        if (needed && !path.includes(needed.name)) visit(needed, path);
      }
      finished.add(module.name);
    };
    for (const name of names) {
      const module = this.get(name);
      if (module) visit(module, []);
      else problems.push(this.#notFound(name, `There is no module "${name}".`));
    }
    return problems;
  }

  /** The modules and all that they need, by dependency and then by name. Throws if any has a problem. */
  resolve(names: readonly string[]): ModuleInfo[] {
    MortiseError.throwIfAny(this.problemsOf(names));
    const wanted = new Set(names);
    for (const name of wanted) for (const dependency of this.get(name)!.dependencies) wanted.add(dependency.name);

    const waiting = this.all().filter(({ name }) => wanted.has(name));
    const ordered = new Map<string, ModuleInfo>();
    while (waiting.length > 0) {
      const index = waiting.findIndex(({ dependencies }) => dependencies.every(({ name }) => ordered.has(name)));
      const [next] = waiting.splice(index, 1);
      ordered.set(next!.name, next!);
    }
    return [...ordered.values()];
  }

  /** The modules that need this one, directly or through others. */
  dependentsOf(name: string): string[] {
    const found = new Set([name]);
    for (const needed of found) {
      for (const module of this.#modules.values()) {
        if (module.dependencies.some((dependency) => dependency.name === needed)) found.add(module.name);
      }
    }
    return [...found].slice(1).toSorted();
  }

  #checkDependency({ name, constraint, source }: ModuleDependency, path: readonly string[]): Problem | undefined {
    const needed = this.get(name);
    if (!needed) return this.#notFound(name, `Module "${path.at(-1)}" needs "${name}", which was not found.`, source);
    if (path.includes(name)) {
      return {
        code: 'MODULE_DEPENDENCY_CYCLE',
        message: `Modules need each other: ${[...path.slice(path.indexOf(name)), name].join(' -> ')}.`,
        source,
        hint: 'Remove one of the dependencies, or move what they share into a module of its own.',
      };
    }
    if (constraint === undefined || satisfies(needed.version, constraint)) return undefined;
    return {
      code: 'MODULE_VERSION_MISMATCH',
      message: `Module "${path.at(-1)}" needs "${name}" (${constraint}), but that has ${needed.version === undefined ? 'no version' : `version ${needed.version}`}.`,
      source,
      hint: `Install a version of "${name}" that fits, or change the constraint.`,
    };
  }

  #notFound(name: string, message: string, source?: SourceLocation): Problem {
    const hint = `${didYouMean(name, this.#modules.keys())}Check the spelling, or add the module to the site. A module is a folder under modules/, or a dependency of the site, with a ${name}.info.yml that says "type: module".`;
    return { code: 'MODULE_NOT_FOUND', message, source, hint };
  }
}

function claimedTwice(first: ModuleInfo, second: ModuleInfo): Problem {
  return {
    code: 'MODULE_DUPLICATE',
    message: `Two modules claim the name "${first.name}": ${first.source.file} and ${second.source.file}.`,
    source: second.source,
    hint: 'Remove or rename one of them.',
  };
}
