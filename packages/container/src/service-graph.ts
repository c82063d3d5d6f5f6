import type { Alias, Definition, ServiceClass } from './definition.ts';
import { type Environment, Parameters } from './parameters.ts';
import { didYouMean, type Problem, type SourceLocation } from './problem.ts';

/** One step in the history of a service id: what happened to it, and the file and line that did it. */
export type Change = Readonly<{
  action: 'defined' | 'replaced' | 'altered' | 'decorated' | 'removed';
  /** What was altered, or the id of the decorator. */
  detail?: string;
  source: SourceLocation | undefined;
}>;

/** The data that a builder collects. The built-in passes rewrite it, the checks read it, and the container runs it. */
export class ServiceGraph {
  readonly definitions = new Map<string, Definition>();
  readonly aliases = new Map<string, Alias>();
  readonly parameters: Parameters;
  readonly classBindings = new Map<ServiceClass, string>();
  readonly autoconfigurations = new Map<ServiceClass | string, Definition>();
  /** Abstract and unused services, kept to explain why they cannot be fetched. */
  readonly dropped = new Map<string, Definition>();
  readonly problems: Problem[] = [];
  readonly onDeprecation: (notice: string) => void;
  readonly #history = new Map<string, Change[]>();

  constructor(env: Environment, onDeprecation: (notice: string) => void) {
    this.parameters = new Parameters(env);
    this.onDeprecation = onDeprecation;
  }

  /** Whether the id is a service or an alias. */
  has(id: string): boolean {
    return this.definitions.has(id) || this.aliases.has(id);
  }

  /** Follows aliases to their end. A loop ends on an alias. */
  resolveAlias(id: string): string {
    let current = id;
    for (let hops = 0; hops < this.aliases.size && this.aliases.has(current); hops++) {
      current = this.aliases.get(current)!.target;
    }
    return current;
  }

  /** The start of a hint that names the nearest known id, or ''. */
  suggest(id: string): string {
    return didYouMean(id, [...this.definitions.keys(), ...this.aliases.keys(), ...this.dropped.keys()]);
  }

  addError(problem: Problem): void {
    this.problems.push(problem);
  }

  getHistory(id: string): readonly Change[] {
    return this.#history.get(id) ?? [];
  }

  record(id: string, change: Change): void {
    this.#history.set(id, [...this.getHistory(id), change]);
  }
}
