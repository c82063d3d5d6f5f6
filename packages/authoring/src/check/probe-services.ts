import { checkMethod, Reference, type ServiceClass, type SourceLocation, TaggedIterator } from '@mortise/container';
import type { Placed, ServicePlan } from '../blueprint/service-plans.ts';
import { type Probes, text } from './probes.ts';

type Call = Readonly<{
  /** An expression that takes the arguments. */
  callee: string;
  label: string;
  args: readonly Placed[];
  source: SourceLocation | undefined;
}>;

const WRONG_COUNT = new Set([2554, 2555, 2575]);
const WRONG_ARGUMENT = new Set([2322, 2345, 2353, 2559, 2560, 2561, 2739, 2740, 2741, 2769, 2820]);
const MISSING_MEMBER = new Set([2339, 2551]);

/** Holds each definition against the signatures of its class, its tags and the id that it answers to. */
export async function probeServices(probes: Probes): Promise<void> {
  const { services, info } = probes.site;
  for (const plan of services.all()) {
    const id = services.nameOf(plan);
    const isUntouched = info.builder
      .getHistory(id)
      .every((step) => step.source?.module === 'core' || step.action === 'decorated');
    // Core's own declarations leave out what only core uses.
    if (plan.source?.module === 'core' && isUntouched) continue;
    await probeMaking(probes, plan, id);
    await probeSetUp(probes, plan, id);
    await probeTags(probes, plan, id);
    await probePromise(probes, plan, id);
  }
  for (const [id, { target, source }] of info.builder.getAliases()) {
    if (services.get(id)?.decorates === id || !services.get(id) || !services.publicIds().has(id)) continue;
    probes.add({
      code: `the<${await probes.service(target)}>() satisfies Public<Find<Core.ServiceMap, ${text(id)}, unknown>>`,
      problem: {
        code: 'CHECK_SERVICE_TYPE',
        message: `The alias "${id}" points at "${target}", which cannot stand in for it.`,
        source,
        hint: 'Point it at a service of the same kind.',
      },
    });
  }
}

async function probeMaking(probes: Probes, plan: ServicePlan, id: string): Promise<void> {
  const { class: type, factory, args, node } = plan;
  const source = node?.get('arguments')?.keySource ?? plan.source;
  if (factory) {
    const make = probes.alias(await probes.names.ofCallable(factory, (each) => probes.service(each)));
    await probeCall(probes, id, { callee: `the<${make}>()`, label: 'its factory', args, source });
  } else if (type) {
    const name = await probes.names.of(type);
    const callee = `new (the<${probes.alias(takesArguments(type) ? `Declared<${name}>` : name)}>())`;
    await probeCall(probes, id, { callee, label: `the constructor of ${type.name}`, args, source });
  }
}

function takesArguments(type: unknown): boolean {
  return typeof type === 'function' && (type.length > 0 || takesArguments(Object.getPrototypeOf(type)));
}

async function probeSetUp(probes: Probes, plan: ServicePlan, id: string): Promise<void> {
  const service = `the<${await probes.actual(plan)}>()`;
  for (const { method, args, source } of plan.calls) {
    if (!source) continue;
    await probeCall(probes, id, { callee: `${service}[${text(method)}]`, label: `${method}()`, args, source }, 'never');
    // The build looks for the methods of a class, but cannot know what a factory gives.
    if (plan.factory) probeMember(probes, service, method, id, source);
  }
  for (const [name, { value, source }] of plan.properties) {
    probeMember(probes, service, name, id, source);
    probes.add({
      code: `(${await probes.value(value)}) satisfies ${probes.alias(`${await probes.actual(plan)}[${text(name)}]`)}`,
      problem: {
        code: 'CHECK_ARGUMENT_TYPE',
        message: `Service "${id}": the property "${name}" gets a value of the wrong type.`,
        source,
        hint: 'Change the value, or the type of the property.',
      },
    });
  }
  if (!plan.configurator) return;
  const configure = probes.alias(await probes.names.ofCallable(plan.configurator, (each) => probes.service(each)));
  probes.add({
    code: `the<${configure}>() satisfies (service: ${await probes.actual(plan)}) => unknown`,
    problem: {
      code: 'CHECK_ARGUMENT_TYPE',
      message: `Service "${id}" has a configurator that does not take it.`,
      source: plan.node?.get('configurator')?.source ?? plan.source,
      hint: "Take the service as the configurator's only argument.",
    },
  });
}

function probeMember(
  probes: Probes,
  owner: string,
  name: string,
  id: string,
  source: SourceLocation | undefined,
): void {
  if (!/^[A-Za-z_$][\w$]*$/.test(name)) return;
  probes.add({
    code: `${owner}.${name}`,
    counts: (error) => MISSING_MEMBER.has(error),
    problem: {
      code: 'CHECK_UNKNOWN_MEMBER',
      message: `Service "${id}" has no "${name}".`,
      source,
      hint: 'Add it to the class, or correct its name.',
    },
  });
}

/** The compiler stops at a call's first wrong argument, so each gets a call of its own. */
async function probeCall(probes: Probes, id: string, call: Call, absent = 'null'): Promise<void> {
  const { callee, label, args, source } = call;
  const callWith = (at: number, value: string): string =>
    `${callee}(${args.map((_, index) => (index === at ? value : 'skip')).join(', ')})`;
  probes.add({
    code: callWith(-1, ''),
    counts: (error) => WRONG_COUNT.has(error) || error === 2511,
    problem: {
      code: 'CHECK_ARGUMENT_COUNT',
      message: `Service "${id}": ${label} cannot be called with ${args.length} argument${args.length === 1 ? '' : 's'}.`,
      source,
      hint: 'List one argument for each parameter, in the same order.',
    },
  });
  const counts = (error: number): boolean => WRONG_ARGUMENT.has(error);
  for (const [at, { value, source: place }] of args.entries()) {
    const isOptional = value instanceof Reference && value.optional;
    const given = value instanceof Reference ? ` ('@${isOptional ? '?' : ''}${value.id}')` : '';
    probes.add({
      // Code that is ready for undefined is ready for null, too.
      code: [
        callWith(at, await probes.value(value, { absent })),
        ...(isOptional ? [callWith(at, await probes.value(value, { absent: 'undefined' }))] : []),
      ],
      counts,
      problem: {
        code: 'CHECK_ARGUMENT_TYPE',
        message: `Service "${id}": argument ${at + 1}${given} does not fit ${label}.`,
        source: place,
        hint: isOptional
          ? 'Add "| null" to the type of the parameter: an optional service is null when it is missing.'
          : 'Check the order of the arguments, and the type of the parameter.',
      },
    });
    if (!(value instanceof TaggedIterator)) continue;
    for (const member of probes.site.services.taggedWith(value.tag)) {
      if (member.id === id || value.exclude.includes(member.decorates ?? member.id)) continue;
      const code = [callWith(at, await probes.value(value, { member: await collected(probes, member, value.tag) }))];
      probes.add({ code, counts, problem: unfitForTag(member, value.tag, `what "${id}" collects`) });
    }
  }
}

async function probeTags(probes: Probes, plan: ServicePlan, id: string): Promise<void> {
  const service = await probes.actual(plan);
  const isReported = probes.site.problems.some(
    ({ source, message }) => source === plan.source && message.includes(' is tagged '),
  );
  for (const tag of isReported ? [] : Object.keys(plan.tags)) {
    probes.add({
      code: `the<${service}>() satisfies Public<Find<Core.TagMap, ${text(tag)}, unknown>>`,
      problem: unfitForTag(plan, tag, 'what that tag needs'),
    });
  }
  for (const { tag = id, call = 'addHandler' } of plan.tags.service_collector ?? []) {
    if (typeof tag !== 'string' || typeof call !== 'string' || lacks(plan.class, call)) continue;
    for (const member of probes.site.services.taggedWith(tag)) {
      const handler = await collected(probes, member, tag);
      probes.add({
        code: `the<${service}>()[${text(call)}] satisfies (handler: ${handler}, priority: number, id: string) => unknown`,
        problem: unfitForTag(member, tag, `what ${call}() of "${id}" takes`),
      });
    }
  }
}

function lacks(type: ServiceClass | undefined, method: string): boolean {
  return type !== undefined && checkMethod(type, method) !== undefined;
}

/** A tag in TagMap is checked against that, once. Any other is checked against whoever collects it. */
async function collected(probes: Probes, member: ServicePlan, tag: string): Promise<string> {
  return probes.alias(`${text(tag)} extends keyof Core.TagMap ? any : ${await probes.service(member.id)}`);
}

function unfitForTag(plan: ServicePlan, tag: string, need: string): Parameters<Probes['add']>[0]['problem'] {
  return {
    code: 'CHECK_TAG_INTERFACE',
    message: `Service "${plan.id}" is tagged ${tag}, but is not ${need}.`,
    source: placeOfTag(plan, tag),
    hint: 'Give its class the methods and signatures that the tag calls for, or remove the tag.',
  };
}

/** Where the service is given the tag, or else where it is defined. */
export function placeOfTag({ node, source }: ServicePlan, tag: string): SourceLocation | undefined {
  const items = node?.get('tags')?.items() ?? [];
  return items.find((item) => (item.get('name') ?? item).text === tag || item.get(tag))?.source ?? source;
}

/** Whatever answers to an id has to offer what ServiceMap says of it, or what the service that it wraps offers. */
async function probePromise(probes: Probes, plan: ServicePlan, id: string): Promise<void> {
  const { decorates, innerId, node, class: type } = plan;
  if (!type) return;
  const wrapped = innerId === undefined ? undefined : probes.site.services.layersOf(innerId).at(-1);
  const fallback = wrapped ? await probes.actual(wrapped) : 'unknown';
  const altered = probes.site.info.builder.getHistory(id).findLast(({ detail }) => detail === 'class')?.source;
  probes.add({
    code: `the<${await probes.actual(plan)}>() satisfies Public<Find<Core.ServiceMap, ${text(decorates ?? id)}, ${fallback}>>`,
    problem:
      decorates === undefined
        ? {
            code: 'CHECK_SERVICE_TYPE',
            message: `${type.name} is not what the users of "${id}" count on.`,
            source: altered ?? node?.get('class')?.source ?? plan.source,
            hint: 'Extend the class that it replaces, or correct its entry in ServiceMap.',
          }
        : {
            code: 'CHECK_DECORATOR',
            message: `Service "${id}" decorates "${decorates}", but ${type.name} cannot stand in for it.`,
            source: node?.get('decorates')?.source ?? plan.source,
            hint: 'Give it every public member of that service, or let it extend decoratorOf(Class).',
          },
  });
}
