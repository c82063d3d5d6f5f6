import type { ServiceClass, SourceLocation } from '@mortise/container';
import { quoted } from '../blueprint/module-code.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Probes } from './probes.ts';

/** A class that is not a service, and is constructed from its `static inject`. */
export type Injecting = Readonly<{
  type: ServiceClass;
  source: SourceLocation | undefined;
  wants: readonly Readonly<{ wanted: unknown; id?: string; optional?: boolean; source: SourceLocation | undefined }>[];
}>;

/** A plugin also gets its configuration, id and definition. */
const PLUGIN_ARGUMENTS = 3;

/** The classes that ask for services through `static inject`. */
export async function findInjecting({ code, services }: SiteBlueprint): Promise<Injecting[]> {
  const found = new Map<unknown, Injecting>();
  const serviceClasses = new Set<unknown>(services.all().map((plan) => plan.class));
  for (const file of code.files.filter(({ text }) => /\bstatic\s[\w\s]*\binject\b/.test(text))) {
    for (const type of Object.values(await code.importQuietly(file))) {
      if (typeof type !== 'function' || !Object.hasOwn(type, 'inject') || 'create' in type) continue;
      const inject: unknown = Reflect.get(type, 'inject');
      if (serviceClasses.has(type) || !Array.isArray(inject)) continue;
      const source = await code.findIn(type, /\binject\b/);
      const wants: Injecting['wants'][number][] = [];
      for (const wanted of inject as unknown[]) {
        const isId = typeof wanted === 'string' && !wanted.startsWith('%');
        wants.push({
          wanted,
          source: (isId && (await code.findIn(type, /\binject\b/, quoted(wanted)))) || source,
          ...(isId && { id: wanted.replace(/^@?\??/, ''), optional: /^@?\?/.test(wanted) }),
        });
      }
      found.set(type, { type: type as ServiceClass, source, wants });
    }
  }
  return [...found.values()];
}

/** `controllers` get nothing but what they list. */
export async function probeInjection(
  probes: Probes,
  classes: readonly Injecting[],
  controllers: ReadonlySet<unknown>,
): Promise<void> {
  for (const { type, source, wants } of classes) {
    const name = probes.alias(await probes.names.of(type));
    const most = wants.length + (controllers.has(type) ? 0 : PLUGIN_ARGUMENTS);
    const hint = 'List one entry in static inject for each parameter of the constructor, in the same order.';
    probes.add({
      code: `the<${name}>() satisfies abstract new (...args: [${Array(most).fill('never').join(', ')}]) => unknown`,
      problem: { code: 'CHECK_ARGUMENT_COUNT', message: `${type.name} injects too little.`, source, hint },
    });
    for (const [at, { wanted, id, source: place }] of wants.entries()) {
      const given =
        id !== undefined
          ? `the<${await probes.service(id)}>()`
          : typeof wanted === 'function'
            ? `the<${probes.alias(await probes.names.instanceOf(wanted))}>()`
            : await probes.value(wanted);
      const message = `${type.name}: entry ${at + 1} of static inject does not fit the constructor.`;
      probes.add({
        code: `(${given}) satisfies ${probes.alias(`Find<ConstructorParameters<${name}>, "${at}", unknown>`)}`,
        problem: { code: 'CHECK_ARGUMENT_TYPE', message, source: place, hint },
      });
    }
  }
}
