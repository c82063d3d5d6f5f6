import type { Problem, SourceLocation } from '@mortise/container';
import type { EventDispatcher } from '@mortise/dispatcher';
import { MortiseError, readRoutes, toProblems } from '@mortise/module-loader';
import { Route, RouteBuilder, type RouteCollection } from '@mortise/routing';
import type { BuildInfo } from '../codebase/build-info.ts';
import { learnRouteSecrets } from '../log/url-secrets.ts';
import type { ClassResolver } from '../plugin/class-resolver.ts';
import type { Stamps } from '../storage/stamps.ts';
import { checkHasController, type RouteCallables } from './route-callables.ts';
import type { RouteProvider } from './route-provider.ts';

/** Builds the site's routes from routing files, `route_callbacks` and the routing events. */
export class RouterBuilder {
  readonly #info: BuildInfo;
  readonly #dispatcher: EventDispatcher;
  readonly #classes: ClassResolver;
  readonly #callables: RouteCallables;
  readonly #provider: RouteProvider;
  readonly #stamps: Stamps;

  /** @internal */
  constructor(
    info: BuildInfo,
    dispatcher: EventDispatcher,
    classes: ClassResolver,
    callables: RouteCallables,
    provider: RouteProvider,
    stamps: Stamps,
  ) {
    this.#info = info;
    this.#dispatcher = dispatcher;
    this.#classes = classes;
    this.#callables = callables;
    this.#provider = provider;
    this.#stamps = stamps;
  }

  /** Builds the routes again, in every process once the caller's transaction commits. Rejects if they are broken. */
  async rebuild(): Promise<void> {
    await this.#build();
    await this.#stamps.bump('routes');
  }

  /** @internal */
  async load(): Promise<void> {
    const routes = await this.#build();
    learnRouteSecrets(routes);
    this.#provider.setRoutes(routes);
  }

  async #build(): Promise<RouteCollection> {
    const problems: Problem[] = [];
    try {
      const builder = new RouteBuilder(this.#dispatcher, (routes) => this.#declare(routes, problems));
      return await builder.build((routes) => this.#check(routes, problems));
    } catch (error) {
      const failure = toProblems(error, {
        code: 'ROUTING_BUILD_FAILED',
        message: 'The routes could not be built',
        hint: 'Run again with --verbose to see where.',
      });
      throw new MortiseError([...problems, ...failure]);
    }
  }

  async #declare(routes: RouteCollection, problems: Problem[]): Promise<void> {
    const { code, modules } = this.#info;
    for (const module of modules) {
      try {
        const file = this.#info.findYaml(module, 'routing');
        const read = file ? readRoutes(file, routes) : { callbacks: [], problems: [] };
        problems.push(...read.problems);
        for (const { callable, source } of read.callbacks)
          problems.push(...(await this.#addFrom(callable, source, routes)));
      } catch (error) {
        problems.push(...toProblems(error));
      }
    }
    routes.attributeChangesTo(() => code.findCaller());
  }

  async #addFrom(callable: string, source: SourceLocation, routes: RouteCollection): Promise<Problem[]> {
    try {
      const given = ((await (await this.#classes.resolveCallable(callable, source))()) ?? {}) as
        | Iterable<[string, Route]>
        | Record<string, Route>;
      for (const entry of Symbol.iterator in given ? given : Object.entries(given)) {
        if (!Array.isArray(entry) || !(entry[1] instanceof Route))
          throw new TypeError('it gave something other than routes by name');
        entry[1].source ??= source;
        routes.add(...entry);
      }
      return [];
    } catch (error) {
      const hint = 'Return a RouteCollection, or an object of Route objects by name.';
      return toProblems(error, {
        code: 'ROUTING_BUILD_FAILED',
        message: `The route callback ${callable} failed`,
        source,
        hint,
      });
    }
  }

  async #check(routes: RouteCollection, problems: Problem[]): Promise<void> {
    const isEnabled = (name: string): boolean => this.#info.modules.some((module) => module.name === name.trim());
    for (const [name, route] of routes) {
      const needed = route.getRequirement('_module_dependencies');
      if (needed !== undefined && !needed.split('+').every((group) => group.split(',').some(isEnabled)))
        routes.remove(name);
    }
    const kept = [...routes];
    // All at once, as a local module's files are loaded in another thread.
    const unresolved = await Promise.all(kept.map(([name, route]) => this.#callables.resolve(name, route)));
    for (const [index, [name, route]] of kept.entries()) {
      problems.push(...checkHasController(name, route), ...unresolved[index]!);
      try {
        this.#provider.compile(route);
      } catch (error) {
        problems.push(...toProblems(error, { message: `Route "${name}"`, source: route.source }));
      }
    }
    MortiseError.throwIfAny(problems);
  }
}
