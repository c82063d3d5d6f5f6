import { realpathSync } from 'node:fs';
import { checkMethod, type Container, didYouMean, type ServiceClass, type SourceLocation } from '@mortise/container';
import { MortiseError, parseCallable } from '@mortise/module-loader';
import type { BuildInfo } from '../codebase/build-info.ts';
import { runWith } from '../common/running-container.ts';
import { certainClass, undecorated } from '../codebase/definitions.ts';

export type ResolvedCallable = (...args: unknown[]) => unknown;

/** Loads and constructs the classes that are not services: controllers, forms, callbacks and plugins. */
export class ClassResolver {
  readonly #info: BuildInfo;
  readonly #container: Container | undefined;
  readonly #shared = new Map<ServiceClass, object>();

  /** @internal Without a container it can only check. */
  constructor(info: BuildInfo, container: Container | undefined) {
    this.#info = info;
    this.#container = container;
  }

  /** Takes any of the three ways to name a class. A relative path starts from the module of `source`. */
  loadClass(name: string, source: SourceLocation | undefined): Promise<ServiceClass> {
    return this.#info.code.loadClass(name, source);
  }

  /** Imports a file outside any module, such as a script, with TypeScript and the site's packages at its disposal. */
  importFile(file: string): Promise<Readonly<Record<string, unknown>>> {
    return this.#info.code.importFile(undefined, realpathSync(file));
  }

  /** Through its `static create(container, ...args)` if it has one, or else with its `static inject` and the args. */
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller names the type
  construct<Instance = object>(type: ServiceClass, ...args: unknown[]): Instance {
    const { create, inject = [] } = type as { create?: (...all: unknown[]) => Instance; inject?: readonly unknown[] };
    if (typeof create === 'function') return create.call(type, this.#container, ...args);
    return Reflect.construct(type, [...inject.map((wanted) => this.#inject(type, wanted)), ...args]) as Instance;
  }

  /** Checks `CLASS::method` or `service.id:method` now, and constructs its owner at the first call. */
  async resolveCallable(name: unknown, source: SourceLocation | undefined): Promise<ResolvedCallable> {
    if (typeof name === 'function') return name as ResolvedCallable;
    const { kind, target, method } = parseCallable(String(name));
    const fail = (problem: { code: string; message: string; hint?: string | undefined }): never => {
      throw new MortiseError({ ...problem, source });
    };
    const { builder, code } = this.#info;
    const id = [target, target.replace(/^\\/, '')].find((candidate) => builder.has(candidate));
    if (id === undefined && kind === 'service') {
      const hint = `${didYouMean(target, builder.getDefinitions().keys())}Write 'service.id:method', or './src/File.ts::method' for a class.`;
      fail({
        code: 'CONTAINER_UNKNOWN_SERVICE',
        message: `"${String(name)}" needs the service "${target}", which is not defined or is private.`,
        hint,
      });
    }
    if (method === undefined) {
      const found = id === undefined ? await code.load(target, source) : undefined;
      if (typeof found === 'function' && !/^class\b/.test(Function.prototype.toString.call(found)))
        return (...args) => runWith(this.#container!, () => (found as ResolvedCallable)(...args));
      return fail({
        code: 'CODE_INVALID_NAME',
        message: `"${target}" names no method.`,
        hint: `Write '${target}${id === undefined ? '::' : ':'}method'.`,
      });
    }

    if (id !== undefined && this.#container?.has(id) === false) {
      fail({
        code: 'CONTAINER_PRIVATE_SERVICE',
        message: `"${String(name)}" needs the service "${id}", which is private.`,
        hint: 'Give it "public: true".',
      });
    }
    const type = id === undefined ? await code.loadClass(target, source) : certainClass(builder.getDefinition(id));
    const problem = type && checkMethod(type, method);
    if (problem && (id !== undefined || checkMethod(type, method, 'static'))) fail(problem);
    const getOwner = (): unknown =>
      id !== undefined ? this.#container!.get(id) : problem ? type : this.#sharedInstance(type!);
    return (...args) =>
      runWith(this.#container!, () => (getOwner() as Record<string, ResolvedCallable>)[method]!(...args));
  }

  #sharedInstance(type: ServiceClass): object {
    let instance = this.#shared.get(type);
    if (!instance) this.#shared.set(type, (instance = this.construct<object>(type)));
    return instance;
  }

  #inject(owner: ServiceClass, wanted: unknown): unknown {
    const container = this.#container!;
    if (typeof wanted === 'string') {
      if (wanted.startsWith('%')) return this.#info.builder.resolveValue(wanted);
      const id = wanted.replace(/^@?\??/, '');
      return /^@?\?/.test(wanted) && !container.has(id) ? null : container.get(id);
    }
    const ids = this.#idsOfClass(wanted);
    if (ids.length === 1) return container.get(ids[0]!);
    throw new MortiseError({
      code: 'CONTAINER_CANNOT_AUTOWIRE',
      message: `${owner.name} injects ${(wanted as ServiceClass | undefined)?.name ?? 'undefined'}, which is the class of ${ids.length === 0 ? 'no service' : ids.join(' and ')}.`,
      hint: 'List the id of the service instead.',
    });
  }

  /** A decorated service is known by the class that it had, and a class of its own beats a subclass. */
  #idsOfClass(wanted: unknown): string[] {
    const { builder } = this.#info;
    const ids = this.#container!.getServiceIds().filter(
      (id) => builder.hasDefinition(id) || builder.getHistory(id).some(({ action }) => action === 'decorated'),
    );
    const typeOf = (id: string): unknown => (builder.getDefinitions().get(id) ?? undecorated(builder, id)).getClass();
    const related = ids.filter(
      (id) =>
        typeOf(id) === wanted ||
        (typeof wanted === 'function' && (typeOf(id) as ServiceClass | undefined)?.prototype instanceof wanted),
    );
    const originals = related.filter((id) => builder.getDefinitions().get(id)?.getInnerServiceId() === undefined);
    const candidates = originals.length > 0 ? originals : related;
    return candidates.some((id) => typeOf(id) === wanted)
      ? candidates.filter((id) => typeOf(id) === wanted)
      : candidates;
  }
}
