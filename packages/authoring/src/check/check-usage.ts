import { didYouMean, Reference, type SourceLocation, TaggedIterator } from '@mortise/container';
import { parseCallable, parseClassSpec } from '@mortise/module-loader';
import { leavesOf, type ServicePlan } from '../blueprint/service-plans.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { quoted } from '../blueprint/module-code.ts';
import { CORE_TAGS } from '../core-tags.ts';
import type { Finding } from '../plugins.ts';
import type { Injecting } from './probe-injection.ts';
import { placeOfTag } from './probe-services.ts';

type Use = Readonly<{ id: string; source: SourceLocation | undefined }>;

const FETCH = /(?:[cC]ontainer!?\.get|\bMortise\.service)(?:<[^()]*>)?\(\s*['"]([^'"\n]+)['"]\s*\)/;
const LINK = /\bUrl\.fromRoute\(\s*['"]([^'"\n]+)['"]/;

/** Checks the ids, tags and route names that modules use against those that there are. */
export function checkUsage(site: SiteBlueprint, injecting: readonly Injecting[]): Finding[] {
  const guarded = findGuardedFiles(site);
  const inCode: Use[] = [
    ...site.code
      .search(FETCH)
      // Code that asks first knows that the service may be missing.
      .filter(({ found, text }) => !new RegExp(`\\.has\\w*\\(\\s*${quoted(found).source}`).test(text))
      .map(({ found, source }) => ({ id: found, source })),
    ...injecting.flatMap(({ wants }) =>
      wants.flatMap(({ id, optional, source }) => (id && !optional ? [{ id, source }] : [])),
    ),
  ].filter(({ source }) => !guarded.has(source?.file));
  const aliased = [...site.info.builder.getAliases().values()].map(({ target, source }) => ({ id: target, source }));
  const inYaml = [...site.services.all().flatMap((plan) => usesOf(plan, site)), ...aliased, ...usesOfRoutes(site)];
  return [
    ...inCode.flatMap((use) => checkExists(use, site)),
    ...[...inYaml, ...inCode].flatMap((use) => checkDeclared(use, site)),
    ...checkTags(site),
    ...checkLinks(site),
  ];
}

/** Code that runs only with another module: it asks for that itself, or its route waits for it. */
function findGuardedFiles({ routes, waitingRoutes, info, code }: SiteBlueprint): Set<string | undefined> {
  const optional = [...routes, ...waitingRoutes].filter(([, route]) => route.hasRequirement('_module_dependencies'));
  const answering = optional.flatMap(([, route]) =>
    Object.values(route.getDefaults()).flatMap((value) => {
      const spec = typeof value === 'string' ? parseClassSpec(parseCallable(value).target) : undefined;
      return spec?.kind === 'file' ? (info.code.findFile(spec.module ?? route.source?.module, spec.path) ?? []) : [];
    }),
  );
  return new Set([...answering, ...code.search(/\b(moduleExists)\(/).map(({ source }) => source.file)]);
}

function usesOf(plan: ServicePlan, { info }: SiteBlueprint): Use[] {
  const { args, calls, properties, node, decorates } = plan;
  const values = [...args, ...calls.flatMap((call) => call.args), ...properties.map(([, placed]) => placed)];
  const own = new Set(args.map(({ value }) => value));
  const isAltered = info.builder.getHistory(plan.id).some(({ action }) => action === 'altered');
  const references = leavesOf([values.map(({ value }) => value), plan.factory, plan.configurator])
    .filter((leaf): leaf is Reference => leaf instanceof Reference && !leaf.optional && leaf.id !== plan.innerId)
    // A reference with no place is the service's own only if it was autowired.
    .map((leaf) => ({ id: leaf.id, source: leaf.source ?? (own.has(leaf) && !isAltered ? plan.source : undefined) }));
  const parent = node?.get('parent');
  const isOptional = node?.get('decoration_on_invalid') && node.get('decoration_on_invalid')!.value !== 'exception';
  return [
    ...references,
    ...(parent ? [{ id: parent.text!.replace(/^@/, ''), source: parent.source }] : []),
    ...(decorates === undefined || isOptional ? [] : [{ id: decorates, source: node?.get('decorates')?.source }]),
  ];
}

function usesOfRoutes({ routes }: SiteBlueprint): Use[] {
  return [...routes].flatMap(([, route]) => {
    const id = /^([^:\\/]+)::?\w+$/.exec(String(route.getDefault('_controller')))?.[1];
    if (id === undefined || route.hasRequirement('_module_dependencies')) return [];
    return [{ id, source: route.getSourceOf('defaults._controller') }];
  });
}

function checkExists({ id, source }: Use, { services }: SiteBlueprint): Finding[] {
  if (services.publicIds().has(id)) return [];
  const problem = services.get(id)
    ? {
        code: 'CONTAINER_PRIVATE_SERVICE',
        state: 'private',
        hint: 'Give it "public: true", or pass it as an argument.',
      }
    : {
        code: 'CONTAINER_UNKNOWN_SERVICE',
        state: 'not defined',
        hint: `${didYouMean(id, services.publicIds())}Check the spelling, or depend on the module that provides it.`,
      };
  const message = `This asks for the service "${id}", which is ${problem.state}.`;
  return [{ severity: 'error', code: problem.code, message, source, hint: problem.hint }];
}

function checkDeclared({ id, source }: Use, { info, catalog }: SiteBlueprint): Finding[] {
  const user = source?.module;
  const providers = info.builder
    .getHistory(id)
    .filter(({ action }) => action === 'defined' || action === 'replaced')
    .map((step) => step.source?.module);
  const isSure = (provider: string | undefined): boolean =>
    provider === undefined ||
    provider === 'core' ||
    provider === user ||
    catalog.dependentsOf(provider).includes(user!);
  if (user === undefined || user === 'core' || providers.length === 0 || providers.some(isSure)) return [];
  return [
    {
      severity: 'warning',
      code: 'CHECK_UNDECLARED_DEPENDENCY',
      message: `Module "${user}" uses the service "${id}" of "${providers[0]}", which is not among its dependencies.`,
      source,
      hint: `Add "${providers[0]}" to the dependencies in ${user}.info.yml, or ask for '@?${id}'.`,
    },
  ];
}

/** A module's own pass may read any tag, so only one that looks like a typo is reported. */
function* checkTags({ services, code }: SiteBlueprint): Generator<Finding> {
  const plans = services.all();
  const known = [
    ...CORE_TAGS,
    ...plans
      .flatMap(({ args, calls }) =>
        leavesOf([...args, ...calls.flatMap((call) => call.args)].map(({ value }) => value)),
      )
      .flatMap((leaf) => (leaf instanceof TaggedIterator ? [leaf.tag] : [])),
    ...plans.flatMap(({ id, tags }) =>
      [...(tags.service_collector ?? []), ...(tags.service_id_collector ?? [])].map(({ tag }) =>
        typeof tag === 'string' ? tag : id,
      ),
    ),
    ...code.search(/\bfindTaggedServiceIds\(\s*['"]([^'"\n]+)['"]/).map(({ found }) => found),
  ];
  for (const plan of plans) {
    const typos = Object.keys(plan.tags).filter((tag) => !known.includes(tag) && didYouMean(tag, known) !== '');
    for (const tag of typos) {
      yield {
        severity: 'warning',
        code: 'CHECK_UNKNOWN_TAG',
        message: `Service "${plan.id}" has the tag "${tag}", which nothing collects.`,
        source: placeOfTag(plan, tag),
        hint: `${didYouMean(tag, known)}Correct the name, or remove the tag.`,
      };
    }
    const isWrapped =
      services.nameOf(plan) !== plan.id || plans.some(({ innerId }) => services.get(innerId ?? '') === plan);
    if (!plan.class || !('getSubscribedEvents' in plan.class) || plan.tags.event_subscriber) continue;
    if (isWrapped || typos.length > 0) continue;
    yield {
      severity: 'warning',
      code: 'CHECK_UNTAGGED_SUBSCRIBER',
      message: `Service "${plan.id}" has getSubscribedEvents(), but is not tagged, so it hears no event.`,
      source: plan.source,
      hint: 'Add tags: [{ name: event_subscriber }].',
    };
  }
}

/** Routes can also come from code, so only a name that is a letter or two from a known one is reported. */
function* checkLinks(site: SiteBlueprint): Generator<Finding> {
  const { routes, code } = site;
  const names = Object.keys(routes.all());
  for (const { found, source } of site.searchCode(LINK)) {
    const near = names.filter((name) => Math.abs(name.length - found.length) <= 1);
    const suggestion = routes.get(found) ? '' : didYouMean(found, near);
    if (suggestion === '') continue;
    const mentions = code.search(new RegExp(`(${quoted(found).source})`)).length;
    if (mentions > code.search(LINK).filter((link) => link.found === found).length) continue;
    const message = `This links to the route "${found}", which no routing file defines.`;
    const hint = `${suggestion}"mortise debug:router" lists the routes.`;
    yield { severity: 'warning', code: 'CHECK_UNKNOWN_ROUTE', message, source, hint };
  }
}
