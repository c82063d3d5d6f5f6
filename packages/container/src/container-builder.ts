import { checkCycles } from './checks/check-cycles.ts';
import { checkDefinitions } from './checks/check-definitions.ts';
import { type CompilerPhase, PHASES, type ScheduledPass } from './compiler-phase.ts';
import { CompiledContainer, type Container } from './container.ts';
import { ContainerError } from './container-error.ts';
import { type Alias, Definition, type ServiceClass, type TagAttributes } from './definition.ts';
import type { Environment } from './parameters.ts';
import { BUILT_IN_PASSES } from './passes/built-in-passes.ts';
import { didYouMean, type Problem, type SourceLocation } from './problem.ts';
import { type Change, ServiceGraph } from './service-graph.ts';

/** A function or object that changes service definitions while the container compiles. It must be synchronous. */
export type CompilerPass = ((builder: ContainerBuilder) => void) | { process(builder: ContainerBuilder): void };

type Locate = () => SourceLocation | undefined;

type BuilderOptions = Readonly<{
  /** What `%env(NAME)%` reads. The default is `process.env`. */
  env?: Environment;
  /** Told once for each deprecated service or alias that is used. The default is a process warning. */
  onDeprecation?: (notice: string) => void;
}>;

/** Collects definitions and parameters, then compiles them into a container. */
export class ContainerBuilder {
  readonly #graph: ServiceGraph;
  readonly #passes: ScheduledPass[] = [...BUILT_IN_PASSES];
  #locate: Locate | undefined;
  #container: Container | undefined;
  #compiled = false;

  constructor({ env = process.env, onDeprecation = warn }: BuilderOptions = {}) {
    this.#graph = new ServiceGraph(env, onDeprecation);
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
    this.#graph.record(id, { action: this.has(id) ? 'replaced' : 'defined', source: definition.source });
    definition.onChange = (aspect) => this.#recordAlteration(id, definition, aspect);
    this.#graph.aliases.delete(id);
    this.#graph.definitions.set(id, definition);
    return definition;
  }

  setAlias(id: string, target: string, source = this.#locate?.()): Alias {
    const alias: Alias = { target, public: true, deprecated: undefined, source };
    this.#graph.record(id, { action: this.has(id) ? 'replaced' : 'defined', source });
    this.#graph.definitions.delete(id);
    this.#graph.aliases.set(id, alias);
    return alias;
  }

  /** Whether the id is a service or an alias. */
  has(id: string): boolean {
    return this.#graph.has(id);
  }

  hasDefinition(id: string): boolean {
    return this.#graph.definitions.has(id);
  }

  /** The definition with this id, or the one that it is an alias of. */
  getDefinition(id: string): Definition {
    const definition = this.#graph.definitions.get(this.#graph.resolveAlias(id));
    if (definition) return definition;
    throw new ContainerError({
      code: 'CONTAINER_UNKNOWN_SERVICE',
      message: `Service "${id}" is not defined.`,
      source: this.#locate?.(),
      hint: `${this.#graph.suggest(id)}If it is optional, ask has() first.`,
    });
  }

  getDefinitions(): ReadonlyMap<string, Definition> {
    return this.#graph.definitions;
  }

  getAliases(): ReadonlyMap<string, Alias> {
    return this.#graph.aliases;
  }

  /** Removes a service or an alias. */
  removeDefinition(id: string): void {
    if (this.has(id)) this.#graph.record(id, { action: 'removed', source: this.#locate?.() });
    this.#graph.definitions.delete(id);
    this.#graph.aliases.delete(id);
  }

  /** Service ids in the order they were first defined, with the attributes of each tag. */
  findTaggedServiceIds(tag: string): Record<string, TagAttributes[]> {
    const tagged = [...this.#graph.definitions].filter(([, definition]) => definition.hasTag(tag));
    return Object.fromEntries(tagged.map(([id, definition]) => [id, definition.getTag(tag)]));
  }

  setParameter(name: string, value: unknown, source = this.#locate?.()): void {
    this.#graph.parameters.set(name, value, source);
  }

  hasParameter(name: string): boolean {
    return this.#graph.parameters.has(name);
  }

  /** The value as it was set, with its placeholders still in it. */
  getParameter(name: string): unknown {
    return this.#graph.parameters.getRaw(name);
  }

  /** Replaces the `%parameter%` and `%env(NAME)%` placeholders in a value. */
  resolveValue(value: unknown): unknown {
    return this.#graph.parameters.resolve(value);
  }

  /** Says which service a class in `static inject` means, where several have that class. */
  bindClass(type: ServiceClass, id: string): void {
    this.#graph.classBindings.set(type, id);
  }

  /**
   * The tags and calls of the returned definition go to each autoconfigured service whose class
   * extends this class or, given a string, has a method of that name.
   */
  registerForAutoconfiguration(classOrMethod: ServiceClass | string): Definition {
    const template = this.#graph.autoconfigurations.get(classOrMethod) ?? new Definition();
    this.#graph.autoconfigurations.set(classOrMethod, template);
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
    return this.#graph.getHistory(id);
  }

  /** Fails the build, after the remaining passes have had their say. */
  addError(problem: Problem): void {
    this.#graph.addError(problem);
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
      for (const { pass } of due.toSorted((a, b) => b.priority - a.priority)) pass(this.#graph);
    }
    const [first, ...others] = [
      ...this.#graph.problems,
      ...this.#graph.parameters.check(),
      ...checkDefinitions(this.#graph),
      ...checkCycles(this.#graph),
    ];
    if (first) throw new ContainerError(first, ...others);
    return (this.#container = new CompiledContainer(this.#graph));
  }

  #recordAlteration(id: string, definition: Definition, detail: string): void {
    const source = this.#locate?.();
    // A definition that is still being written by its own author has not been altered.
    if (source && source.file !== definition.source?.file) {
      this.#graph.record(id, { action: 'altered', detail, source });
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
