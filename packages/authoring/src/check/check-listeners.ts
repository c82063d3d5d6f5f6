import { checkMethod, didYouMean, type ServiceClass, type SourceLocation } from '@mortise/container';
import { type EventSubscriberClass, readSubscriptions, type Subscription } from '@mortise/dispatcher';
import { camelCase } from '@mortise/runtime/internal';
import { declarationOf, quoted } from '../blueprint/module-code.ts';
import type { ServicePlan } from '../blueprint/service-plans.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Finding } from '../plugins.ts';
import { type Probes, text } from './probes.ts';

/** One subscription of one service. */
export type Listening = Subscription & Readonly<{ plan: ServicePlan; declaring: ServiceClass }>;
/** The keys of EventMap and HookMap. */
export type DeclaredNames = Readonly<{ events: readonly string[]; hooks: readonly string[] }>;

const SUBSCRIBES = /\bgetSubscribedEvents\b/;
/** A name that is dispatched, or kept in a constant. */
const EVENT_NAME =
  /(?:\bdispatch\w*\([^;]*?,|\b[A-Z][A-Z\d_]*\s*[:=]|\b(?:const|readonly|static) \w+\s*=)\s*['"`]([^'"`\n]+)['"`](?=\s*(?:as const)?\s*(?:[,;)}]|$))/m;
const HOOK_NAME = /\.(?:invokeAll\(|invoke\([^,()]+,)\s*['"`](\w+)['"`]/;
const ALTER_NAME = /\.alter(?:Sync)?\(\s*['"`](\w+)['"`]/;

/** What the subscribers of modules listen to. One that cannot say has been reported by the build. */
export function findListening({ services }: SiteBlueprint): Listening[] {
  return services.taggedWith('event_subscriber').flatMap((plan) => {
    const classes = services.layersOf(plan.id).map((layer) => layer.class);
    const declaring = classes.find((type) => type && 'getSubscribedEvents' in type);
    if (!declaring || plan.source?.module === 'core') return [];
    try {
      const subscriptions = readSubscriptions(declaring as unknown as EventSubscriberClass);
      return subscriptions.map((subscription) => ({ ...subscription, plan, declaring }));
    } catch {
      return [];
    }
  });
}

/** Holds subscriber methods against their events, and hook functions against HookMap. */
export async function probeListeners(probes: Probes, listening: readonly Listening[]): Promise<void> {
  const { code, info } = probes.site;
  for (const { event, method, plan } of listening) {
    const name = typeof event === 'string' ? event : event.name;
    const named = typeof event === 'string' && /^[A-Z]\w*$/.test(event) ? await code.findClasses(event) : [];
    // Nothing says which of several classes a name means, and that has a warning of its own.
    const type = named.length === 1 ? named[0]!.type : event;
    const gets = name.startsWith('hook.')
      ? `Core.HookEvent<Parameters<Find<Core.HookMap, ${text(name.slice('hook.'.length))}, (...args: any) => void>>>`
      : `Find<Core.EventMap, ${text(name)}, ${probes.alias(await probes.names.instanceOf(type))}>`;
    probes.add({
      code: `the<${await probes.actual(plan)}>()[${text(method)}] satisfies (event: ${probes.alias(gets)}) => unknown`,
      problem: {
        code: 'CHECK_LISTENER',
        message: `Service "${plan.id}": ${method}() cannot take the event "${name}".`,
        source: (await code.findIn(plan.class, declarationOf(method))) ?? plan.source,
        hint: 'A listener gets the event as its only argument. Correct its type, or the name of the event.',
      },
    });
  }
  for (const { name, run, source } of info.hooks) {
    probes.add({
      code: `the<${probes.alias(await probes.names.of(run))}>() satisfies (...args: Parameters<Find<Core.HookMap, ${text(name)}, (...args: any) => void>>) => unknown`,
      problem: {
        code: 'CHECK_LISTENER',
        message: `${name}() cannot take the arguments of that hook.`,
        source,
        hint: 'Give it the parameters that HookMap lists.',
      },
    });
  }
}

/** The build blames a misspelt method on the service. The name is written in the class. */
export async function placeMissingMethods(site: SiteBlueprint, listening: readonly Listening[]): Promise<void> {
  for (const { method, plan, declaring } of listening) {
    const missing = plan.class === declaring && checkMethod(declaring, method);
    const at = site.problems.findIndex(
      ({ message, source }) => missing && source === plan.source && message.endsWith(missing.message),
    );
    const source = at === -1 ? undefined : await site.code.findIn(declaring, SUBSCRIBES, quoted(method));
    if (source) site.problems[at] = { ...site.problems[at]!, source };
  }
}

/** Where a subscriber names the event. */
export async function placeOf(
  { code }: SiteBlueprint,
  { event, method, plan, declaring }: Listening,
): Promise<SourceLocation | undefined> {
  return (
    (await code.findIn(declaring, SUBSCRIBES, quoted(typeof event === 'string' ? event : event.name))) ??
    (await code.findIn(declaring, SUBSCRIBES, quoted(method))) ??
    plan.source
  );
}

/** Warns of listeners that nothing will ever call. */
export async function checkEventNames(
  site: SiteBlueprint,
  listening: readonly Listening[],
  declared: DeclaredNames,
): Promise<Finding[]> {
  const { code, services, info } = site;
  const hooks = [
    ...declared.hooks,
    ...code.search(HOOK_NAME).map(({ found }) => found),
    ...code.search(ALTER_NAME).map(({ found }) => `${found}Alter`),
    ...services.taggedWith('plugin_manager').map(({ tags }) => `${String(tags.plugin_manager![0]!.alter)}Alter`),
  ].map(camelCase);
  const events = [...declared.events, ...hooks.map((hook) => `hook.${hook}`)];
  const inCode = new Set(code.search(EVENT_NAME).map(({ found }) => found));
  const findings: Finding[] = [];
  const warn = (message: string, source: SourceLocation | undefined, hint: string): void =>
    void findings.push({ severity: 'warning', code: 'CHECK_UNKNOWN_EVENT', message, source, hint });

  for (const each of listening) {
    const { event, plan } = each;
    if (typeof event !== 'string' || events.includes(event) || inCode.has(event)) continue;
    if (/^\w+$/.test(event) && (await code.findClass(event))) continue;
    warn(
      `Service "${plan.id}" listens to "${event}", which no module declares.`,
      await placeOf(site, each),
      `${didYouMean(event, [...events, ...inCode])}Declare it in EventMap, or depend on the module that does.`,
    );
  }
  for (const { name, module, source } of info.hooks) {
    // Implementing a hook of a module that is not there is how modules stay optional.
    const suggestion = hooks.includes(name) ? '' : didYouMean(name, hooks);
    if (suggestion !== '') {
      warn(
        `Module "${module}" implements the hook "${name}", which no module declares.`,
        source,
        `${suggestion}If it is a new one, declare it in HookMap.`,
      );
    }
  }
  return findings;
}
