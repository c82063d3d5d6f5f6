import { checkCycles } from './checks/check-cycles.ts';
import { checkDefinitions } from './checks/check-definitions.ts';
import { type CompilerPass, type CompilerPhase, PHASES, type ScheduledPass } from './compiler-phase.ts';
import { CompiledContainer, type Container } from './container.ts';
import { ContainerError } from './container-error.ts';
import { type Alias, Definition, type ServiceClass, type TagAttributes } from './definition.ts';
import { type Environment, Parameters } from './parameters.ts';
import { BUILT_IN_PASSES } from './passes/built-in-passes.ts';
import { didYouMean, type Problem, type SourceLocation } from './problem.ts';

/** One step in the history of a service id. */
export type Change = Readonly<{
  action: 'defined' | 'replaced' | 'altered' | 'decorated' | 'removed';
  /** What was altered, or the id of the decorator. */
  detail?: string;
  source: SourceLocation | undefined;
}>;

type Locate = () => SourceLocation | undefined;

type BuilderOptions = Readonly<{
  /** What `%env(NAME)%` reads. The default is `process.env`. */
  env?: Environment;
  /** Told once for each deprecated service or alias that is used. The default is a process warning. */
  onDeprecation?: (notice: string) => void;
}>;

/** Collects definitions and parameters, then compiles them into a container. */
export class ContainerBuilder {
  /** @internal */ readonly definitions = new Map<string, Definition>();
  /** @internal */ readonly aliases = new Map<string, Alias>();
  /** @internal */ readonly parameters: Parameters;
  /** @internal */ readonly classBindings = new Map<ServiceClass, string>();
  /** @internal */ readonly autoconfigurations = new Map<ServiceClass | string, Definition>();
  /** @internal Abstract and unused services, kept to explain why they cannot be fetched. */
  readonly dropped = new Map<string, Definition>();
  /** @internal */ readonly onDeprecation: (notice: string) => void;

  readonly #passes: ScheduledPass[] = [...BUILT_IN_PASSES];
  readonly #history = new Map<string, Change[]>();
  readonly #problems: Problem[] = [];
  #locate: Locate | undefined;
  #container: Container | undefined;
  #compiled = false;

  constructor({ env = process.env, onDeprecation = warn }: BuilderOptions = {}) {
    this.parameters = new Parameters(env);
    this.onDeprecation = onDeprecation;
    this.register('service_container').setFactory(() => this.#container);
  }

  register(id: string, type?: ServiceClass | string): Definition {
    return this.setDefinition(id, new Definition(type));
  }

  /** Adds an object that already exists as a service. */
  set(id: string, service: object): Definition {
    return this.setDefinition(
      id,
      new Definition(service.constructor as ServiceClass).setFactory(() => service),
    );
  }

  /** Replaces whatever has the id. A replaced service keeps its place among tagged ones. */
  setDefinition(id: string, definition: Definition): Definition {
    definition.source ??= this.#locate?.();
    this.record(id, { action: this.has(id) ? 'replaced' : 'defined', source: definition.source });
    definition.onChange = (aspect) => this.#recordAlteration(id, definition, aspect);
    this.aliases.delete(id);
    this.definitions.set(id, definition);
    return definition;
  }

  setAlias(id: string, target: string, source = this.#locate?.()): Alias {
    const alias: Alias = { target, public: true, deprecated: undefined, source };
    this.record(id, { action: this.has(id) ? 'replaced' : 'defined', source });
    this.definitions.delete(id);
    this.aliases.set(id, alias);
    return alias;
  }

  /** Whether the id is a service or an alias. */
  has(id: string): boolean {
    return this.definitions.has(id) || this.aliases.has(id);
  }

  hasDefinition(id: string): boolean {
    return this.definitions.has(id);
  }

  /** The definition with this id, or the one that it is an alias of. */
  getDefinition(id: string): Definition {
    const definition = this.definitions.get(this.resolveAlias(id));
    if (definition) return definition;
    throw new ContainerError({
      code: 'CONTAINER_UNKNOWN_SERVICE',
      message: `Service "${id}" is not defined.`,
      source: this.#locate?.(),
      hint: `${this.suggest(id)}If it is optional, ask has() first.`,
    });
  }

  getDefinitions(): ReadonlyMap<string, Definition> {
    return this.definitions;
  }

  getAliases(): ReadonlyMap<string, Alias> {
    return this.aliases;
  }

  /** Removes a service or an alias. */
  removeDefinition(id: string): void {
    if (this.has(id)) this.record(id, { action: 'removed', source: this.#locate?.() });
    this.definitions.delete(id);
    this.aliases.delete(id);
  }

  /** Service ids in the order they were first defined, with the attributes of each tag. */
  findTaggedServiceIds(tag: string): Record<string, TagAttributes[]> {
    const tagged = [...this.definitions].filter(([, definition]) => definition.hasTag(tag));
    return Object.fromEntries(tagged.map(([id, definition]) => [id, definition.getTag(tag)]));
  }

  setParameter(name: string, value: unknown, source = this.#locate?.()): void {
    this.parameters.set(name, value, source);
  }

  hasParameter(name: string): boolean {
    return this.parameters.has(name);
  }

  /** The value as it was set, with its placeholders still in it. */
  getParameter(name: string): unknown {
    return this.parameters.getRaw(name);
  }

  /** Replaces the `%parameter%` and `%env(NAME)%` placeholders in a value. */
  resolveValue(value: unknown): unknown {
    return this.parameters.resolve(value);
  }

  /** Says which service a class in `static inject` means, where several have that class. */
  bindClass(type: ServiceClass, id: string): void {
    this.classBindings.set(type, id);
  }

  /**
   * The tags and calls of the returned definition go to each autoconfigured service whose class
   * extends this class or, given a string, has a method of that name.
   */
  registerForAutoconfiguration(classOrMethod: ServiceClass | string): Definition {
    const template = this.autoconfigurations.get(classOrMethod) ?? new Definition();
    this.autoconfigurations.set(classOrMethod, template);
    return template;
  }

  /** Within a phase, higher priorities run first, then passes in the order they were added. */
  addCompilerPass(pass: CompilerPass, phase: CompilerPhase = 'beforeOptimization', priority = 0): this {
    if (!PHASES.includes(phase)) {
      throw new ContainerError({
        code: 'CONTAINER_UNKNOWN_PHASE',
        message: `"${phase}" is not a compiler phase.`,
        source: this.#locate?.(),
        hint: `${didYouMean(phase, PHASES)}The phases are ${PHASES.join(', ')}.`,
      });
    }
    const locate = this.#locate;
    const attributed = (): void => {
      this.#locate = locate;
      runPass(pass, this);
      this.#locate = undefined;
    };
    this.#passes.push({ pass: attributed, phase, priority });
    return this;
  }

  /** Credits what follows, and the passes that it adds, to the place that `locate` gives. */
  attributeChangesTo(locate: Locate | undefined): void {
    this.#locate = locate;
  }

  /** Who defined, replaced, altered and decorated the id, oldest first. */
  getHistory(id: string): readonly Change[] {
    return this.#history.get(id) ?? [];
  }

  /** Fails the build, after the remaining passes have had their say. */
  addError(problem: Problem): void {
    this.#problems.push(problem);
  }

  /** Runs the passes and the checks. Throws a ContainerError that lists every problem. */
  compile(): Container {
    if (this.#compiled) {
      const hint = 'Keep the container that compile() returned, or start a new builder.';
      throw new ContainerError({ code: 'CONTAINER_COMPILED', message: 'A builder compiles once.', hint });
    }
    this.#compiled = true;
    this.#locate = undefined;
    for (const phase of PHASES) {
      const due = this.#passes.filter((scheduled) => scheduled.phase === phase);
      for (const { pass } of due.toSorted((a, b) => b.priority - a.priority)) runPass(pass, this);
    }
    const [first, ...others] = [
      ...this.#problems,
      ...this.parameters.check(),
      ...checkDefinitions(this),
      ...checkCycles(this),
    ];
    if (first) throw new ContainerError(first, ...others);
    return (this.#container = new CompiledContainer(this));
  }

  /** @internal Follows aliases to their end. A loop ends on an alias. */
  resolveAlias(id: string): string {
    let current = id;
    for (let hops = 0; hops < this.aliases.size && this.aliases.has(current); hops++) {
      current = this.aliases.get(current)!.target;
    }
    return current;
  }

  /** @internal */
  suggest(id: string): string {
    return didYouMean(id, [...this.definitions.keys(), ...this.aliases.keys(), ...this.dropped.keys()]);
  }

  /** @internal */
  record(id: string, change: Change): void {
    this.#history.set(id, [...this.getHistory(id), change]);
  }

  #recordAlteration(id: string, definition: Definition, detail: string): void {
    const source = this.#locate?.();
    // A definition that is still being written by its own author has not been altered.
    if (source && source.file !== definition.source?.file) {
      this.record(id, { action: 'altered', detail, source });
    }
  }
}

function runPass(pass: CompilerPass, builder: ContainerBuilder): void {
  const result: unknown = typeof pass === 'function' ? pass(builder) : pass.process(builder);
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  builder.addError({
    code: 'CONTAINER_ASYNC_PASS',
    message: `Compiler pass ${typeof pass === 'function' ? pass.name : pass.constructor.name} returned a promise.`,
    hint: 'Passes are synchronous. Await what it needs before adding it.',
  });
}

function warn(notice: string): void {
  process.emitWarning(notice, 'DeprecationWarning');
}
