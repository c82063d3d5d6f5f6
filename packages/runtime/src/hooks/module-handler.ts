import type { Container } from '@mortise/container';
import type { EventDispatcher, EventKey } from '@mortise/dispatcher';
import type { ModuleInfo, YamlNode } from '@mortise/module-loader';
import type { BuildInfo } from '../codebase/build-info.ts';
import { runWith } from '../common/running-container.ts';
import { camelCase, HookEvent, hookEventName, type HookMap } from './hooks.ts';

type HookArgs<Name> = Name extends keyof HookMap ? Parameters<HookMap[Name]> : readonly unknown[];
type HookResult<Name> = Name extends keyof HookMap ? Exclude<Awaited<ReturnType<HookMap[Name]>>, void> : unknown;
/** The arguments may be left out where the hook takes none, or nobody has said what it takes. */
type Invocation<Name> = [] extends HookArgs<Name> ? [args?: HookArgs<Name>] : [args: HookArgs<Name>];

/** The enabled modules, and their hooks. */
export class ModuleHandler {
  readonly #info: BuildInfo;
  readonly #dispatcher: EventDispatcher;
  readonly #container: Container;

  /** @internal */
  constructor(info: BuildInfo, dispatcher: EventDispatcher, container: Container) {
    this.#info = info;
    this.#dispatcher = dispatcher;
    this.#container = container;
  }

  moduleExists(name: string): boolean {
    return this.getModule(name) !== undefined;
  }

  getModule(name: string): ModuleInfo | undefined {
    return this.#info.modules.find((module) => module.name === name);
  }

  /** In load order. */
  getModuleList(): readonly ModuleInfo[] {
    return this.#info.modules;
  }

  /** Each enabled module's `NAME.kind.yml`, in load order. Read them once, when the site is ready. */
  findYaml(kind: string): YamlNode[] {
    return this.#info.modules.flatMap((module) => this.#info.findYaml(module, kind) ?? []);
  }

  hasImplementations(hook: string): boolean {
    return this.#dispatcher.hasListeners(hookEventName(hook));
  }

  /** The modules that listen to a hook, with a function or a subscriber, each once and in call order. */
  getListeningModules(hook: string): string[] {
    const listeners = this.#dispatcher.describeListeners(hookEventName(hook));
    return [...new Set(listeners.flatMap(({ source }) => source?.module ?? []))];
  }

  /**
   * Whether each listener of a hook, or of an event class, belongs to a module that declares `concurrent: true`. A
   * listener that was added at run time belongs to none.
   */
  isConcurrent(hookOrEvent: EventKey): boolean {
    const event = typeof hookOrEvent === 'string' ? hookEventName(hookOrEvent) : hookOrEvent;
    return (
      !this.#dispatcher.hasListeners(event) ||
      this.#dispatcher.describeListeners(event).every(({ source }) => this.getModule(source?.module ?? '')?.concurrent)
    );
  }

  /** Calls each implementation in turn, and gives what they returned, less undefined. */
  async invokeAll<Name extends string>(hook: Name, ...[args]: Invocation<Name>): Promise<HookResult<Name>[]> {
    const event = await this.#dispatcher.dispatchMaybeAsync(new HookEvent(args ?? []), hookEventName(hook));
    return event.results as HookResult<Name>[];
  }

  /** Calls one module's implementation, if it has one. */
  async invoke<Name extends string>(
    module: string,
    hook: Name,
    ...[args]: Invocation<Name>
  ): Promise<HookResult<Name> | undefined> {
    const found = this.#info.hooks.find((each) => each.module === module && each.name === camelCase(hook));
    return (await runWith(this.#container, () => found?.run(...(args ?? [])))) as HookResult<Name> | undefined;
  }

  /** Lets each `TYPEAlter` hook change the data in place. */
  async alter<Type extends string>(type: Type, ...args: HookArgs<`${Type}Alter`>): Promise<void> {
    await this.#dispatcher.dispatchMaybeAsync(new HookEvent(args), hookEventName(`${type}Alter`));
  }

  /** Like `alter`, for code that cannot wait. Throws if a hook returns a promise. */
  alterSync<Type extends string>(type: Type, ...args: HookArgs<`${Type}Alter`>): void {
    this.#dispatcher.dispatchSync(new HookEvent(args), hookEventName(`${type}Alter`));
  }
}
