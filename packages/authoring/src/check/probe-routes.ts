import { checkMethod, type ServiceClass, type SourceLocation } from '@mortise/container';
import { parseCallable } from '@mortise/module-loader';
import type { Route } from '@mortise/routing';
import { CALLABLE_PARTS } from '@mortise/runtime/internal';
import { declarationOf } from '../blueprint/module-code.ts';
import { placeholdersOf } from '../types/site-types.ts';
import { objectType } from '../types/type-text.ts';
import { findParameterClass, hasUnknownConverters } from './converters.ts';
import { type Probes, text } from './probes.ts';

type Callee = Readonly<{
  type: string;
  label: string;
  owner: unknown;
  method: string | undefined;
  isConstructed?: boolean;
}>;

const RESULTS = {
  controller: 'unknown',
  title: 'unknown',
  access: 'Core.MaybePromise<boolean | Core.AccessResult>',
};

/** Holds the methods that routes name against the parameters that their paths give. Gives their classes. */
export async function probeRoutes(probes: Probes): Promise<Set<unknown>> {
  const owners = new Set<unknown>();
  for (const [name, route] of probes.site.routes) {
    for (const [role, section, key] of CALLABLE_PARTS) {
      const written = section === 'defaults' ? route.getDefault(key) : route.getRequirement(key);
      const source = route.getSourceOf(`${section}.${key}`);
      // One that cannot be found has been reported.
      const callee = typeof written === 'string' && (await findCallee(probes, written, source).catch(() => undefined));
      if (!callee) continue;
      if (callee.isConstructed && !owners.has(callee.owner)) {
        owners.add(callee.owner);
        await probeConstruction(probes, callee.owner as ServiceClass, source);
      }
      const declared = callee.method && (await probes.site.code.findIn(callee.owner, declarationOf(callee.method)));
      const params = await paramsOf(probes, route, callee.type);
      const where = declared ? ` It is declared at ${declared.file}:${declared.line}.` : '';
      probes.add({
        code: `the<${callee.type}>() satisfies (params: ${params}, request: Core.Request) => ${RESULTS[role]}`,
        problem: {
          code: 'CHECK_CONTROLLER',
          message: `Route "${name}": ${callee.label} does not fit the path ${route.getPath()}.${where}`,
          source,
          hint: `Take one object with the placeholders, as text unless they are upcast, and then the request.${role === 'access' ? ' Return a boolean or an AccessResult.' : ''}`,
        },
      });
    }
  }
  return owners;
}

async function probeConstruction(
  probes: Probes,
  type: ServiceClass,
  source: SourceLocation | undefined,
): Promise<void> {
  if ('create' in type || 'inject' in type) return;
  probes.add({
    code: `new (the<${probes.alias(await probes.names.of(type))}>())()`,
    problem: {
      code: 'CHECK_ARGUMENT_COUNT',
      message: `${type.name} is constructed with no arguments.`,
      source,
      hint: "List the services that it takes in static inject = ['id'], or give it a static create(container).",
    },
  });
}

async function findCallee(probes: Probes, written: string, source: SourceLocation | undefined): Promise<Callee> {
  const { target, method } = parseCallable(written);
  const { services, info } = probes.site;
  const id = [target, target.replace(/^\\/, '')].find((candidate) => services.get(candidate));
  const owner = id === undefined ? await info.code.load(target, source) : services.layersOf(id).at(-1)!.class;
  const name = (owner as ServiceClass | undefined)?.name ?? target;
  if (method === undefined) {
    return { type: probes.alias(await probes.names.of(owner)), label: `${name}()`, owner, method };
  }
  const holder =
    id !== undefined
      ? await probes.service(id)
      : await (checkMethod(owner as ServiceClass, method) ? probes.names.of(owner) : probes.names.instanceOf(owner));
  return {
    type: probes.alias(`${holder}[${text(method)}]`),
    label: `${name}.${method}()`,
    owner,
    method,
    isConstructed: id === undefined && !checkMethod(owner as ServiceClass, method),
  };
}

async function paramsOf(probes: Probes, route: Route, callee: string): Promise<string> {
  const placeholders = placeholdersOf(route);
  const declared = (route.getOption('parameters') ?? {}) as Record<string, Record<string, unknown> | null>;
  const names = new Set([...placeholders, ...Object.keys(route.getDefaults()).filter((key) => !key.startsWith('_'))]);
  const members: [string, string][] = [];
  for (const name of names) {
    const isDeclared = Object.hasOwn(declared, name);
    const definition = (isDeclared && declared[name]) || {};
    const inPath = placeholders.includes(name);
    const upcast = (inPath || isDeclared) && findParameterClass(probes.site, name, definition);
    const fixed = route.getDefault(name);
    let type = fixed === null ? 'null' : typeof fixed === 'object' ? 'any' : JSON.stringify(fixed);
    if (upcast) type = probes.alias(await probes.names.instanceOf(upcast));
    else if (definition.type !== undefined) type = 'any';
    else if (inPath && hasUnknownConverters(probes.site)) {
      type = isDeclared ? 'any' : probes.alias(`Upcast<Find<Parameters<${callee}>[0], ${text(name)}, string>>`);
    } else if (inPath)
      type = `string${typeof fixed === 'number' || typeof fixed === 'boolean' ? ` | ${typeof fixed}` : ''}`;
    members.push([name, inPath && fixed === null ? `${type} | null` : type]);
  }
  return objectType(members);
}
