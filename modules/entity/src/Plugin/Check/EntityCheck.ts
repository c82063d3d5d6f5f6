import { type Blueprint, type Check, didYouMean, type Finding, type ServiceClass, type YamlNode } from '@mortise/core';
import { FIELD_CONFIG } from '../../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../../definitions/EntityType.ts';
import { hookPrefixOf, WRITE_EVENTS } from '../../definitions/hookNames.ts';
import { DEFAULT_FORMAT, FORMAT_CONFIG } from '../../HtmlFormats.ts';

type Bundle = Readonly<{ name: string; id: string; fields: [name: string, declaration: YamlNode][] }>;

const ROUTE_KEYS = ['_entity_view', '_entity_list', '_entity_form'];
const REQUIREMENTS = ['_entity_access', '_entity_create_access'];
const PLUGIN_NAMES: Readonly<Record<string, string>> = {
  EntityType: 'entity type',
  FieldType: 'field type',
  EntityBackend: 'storage',
};
const VALUE_TYPES: Readonly<Record<string, string>> = {
  boolean: 'boolean',
  datetime: 'string',
  date: 'string',
  decimal: 'string',
  email: 'string',
  float: 'number',
  html: '{ readonly value: string; readonly summary: string | null }',
  link: '{ readonly uri: string; readonly title: string | null }',
  plain_text: 'string',
  integer: 'number',
  reference: 'number',
  string: 'string',
  text: 'string',
};

/** Checks the entity types that routes name and the field types that config names, and types each bundle's fields. */
export class EntityCheck implements Check {
  static definition = { id: 'entity', routeKeys: ROUTE_KEYS };

  check(site: Blueprint): Finding[] {
    const findings: Finding[] = [];
    const expectPlugin = (type: string, id: string, subject: string, source: Finding['source']): void => {
      const ids = site.findPlugins(type).map((plugin) => plugin.id);
      if (ids.includes(id)) return;
      const message = `${subject} names the ${PLUGIN_NAMES[type]} "${id}", which no module provides.`;
      const hint = `${didYouMean(id, ids)}There are: ${ids.join(', ') || 'none'}.`;
      // A field waits, with its values, for the module of its type to come back.
      const severity = type === 'FieldType' ? 'warning' : 'error';
      findings.push({ severity, code: 'PLUGIN_NOT_FOUND', message, source, hint });
    };
    for (const [name, route] of site.routes) {
      const named = [
        ...ROUTE_KEYS.map((key) => [`defaults.${key}`, route.getDefault(key)] as const),
        ...REQUIREMENTS.map((key) => [`requirements.${key}`, route.getRequirement(key)] as const),
      ];
      for (const [part, value] of named) {
        const id = typeof value === 'string' ? value.split(/[.:]/)[0]! : undefined;
        // `_entity_access` names a parameter, which need not be called like its type.
        const isParameter = part.endsWith('._entity_access') && route.getPath().includes(`{${id}}`);
        if (id !== undefined && !isParameter)
          expectPlugin('EntityType', id, `Route "${name}"`, route.getSourceOf(part));
      }
    }
    for (const { name, fields } of bundlesOf(site)) {
      for (const [field, declaration] of fields) {
        const type = declaration.get('type');
        if (type?.text !== undefined)
          expectPlugin('FieldType', type.text, `The field "${field}" of ${name}`, type.source);
        const format = declaration.get('format');
        if (
          format?.text !== undefined &&
          format.text !== DEFAULT_FORMAT &&
          !site.config.has(FORMAT_CONFIG + format.text)
        ) {
          const message = `The field "${field}" of ${name} names the HTML format "${format.text}", which is not in the config.`;
          const hint = `Add the config ${FORMAT_CONFIG}${format.text}. Until then, the field is shown without any element.`;
          findings.push({ severity: 'warning', code: 'ENTITY_UNKNOWN_FORMAT', message, source: format.source, hint });
        }
      }
    }
    for (const { id, storage, fields = {}, source } of site.findPlugins<EntityTypeDefinition>('EntityType')) {
      if (storage !== undefined) expectPlugin('EntityBackend', storage, `The entity type ${id}`, source);
      for (const [name, { type }] of Object.entries(fields))
        expectPlugin('FieldType', type, `The base field "${name}" of ${id}`, source);
    }
    return findings;
  }

  findParameterClass(
    site: Blueprint,
    name: string,
    { type, upcast }: Record<string, unknown>,
  ): ServiceClass | undefined {
    const wanted = type ?? `entity:${name}`;
    return site.findPlugins('EntityType').find(({ id }) => upcast !== false && wanted === `entity:${id}`)?.class;
  }

  declareTypes(site: Blueprint): string {
    // A site may have a field type of its own under one of the bundled ids.
    const bundled = new Set(
      site.findPlugins('FieldType').flatMap(({ id, provider }) => (provider === 'entity' ? [id] : [])),
    );
    const entries = bundlesOf(site).map(({ name, id, fields }) => {
      const members = fields.map(
        ([field, declaration]) => `; ${JSON.stringify(field)}: ${typeOfField(declaration, bundled)}`,
      );
      // With `bundle` in it, an entity that is not of one bundle can still be of another.
      return `    ${JSON.stringify(name)}: { readonly bundle: ${JSON.stringify(id)}${members.join('')} };\n`;
    });
    return `declare module "@mortise/module-entity" {\n  interface BundleMap {\n${entries.join('')}  }\n}\n${declareHooks(site)}`;
  }
}

function bundlesOf(site: Blueprint): Bundle[] {
  return site.findPlugins<EntityTypeDefinition>('EntityType').flatMap(({ id: type, bundleConfig }) => {
    const configs = [...site.config].filter(([name]) => bundleConfig && name.startsWith(`${bundleConfig}.`));
    const ids = bundleConfig ? configs.map(([name]) => name.slice(bundleConfig.length + 1)) : [type];
    return ids.map((id, index) => {
      const own = configs[index]?.[1].get('fields')?.entries() ?? [];
      const prefix = `${FIELD_CONFIG}${type}.${id}.`;
      const added = [...site.config].flatMap(([name, file]) =>
        name.startsWith(prefix) ? [[name.slice(prefix.length), file] as const] : [],
      );
      return { name: `${type}.${id}`, id, fields: [...new Map([...own, ...added])] };
    });
  });
}

/** As in `nodeInsert`, with the class of that type in place of Entity. */
function declareHooks(site: Blueprint): string {
  const entries = site.findPlugins('EntityType').flatMap(({ id }) => {
    const prefix = hookPrefixOf(id);
    const entity = `(import("@mortise/module-entity").EntityMap & Record<string, import("@mortise/module-entity").Entity>)[${JSON.stringify(id)}]`;
    const declare = (event: string, first: string): string => {
      const general = `HookMap["entity${event}"]`;
      const parameters = `...args: Parameters<${general}> extends [unknown, ...infer Rest] ? [${first}, ...Rest] : never`;
      return `    ${prefix}${event}(${parameters}): ReturnType<${general}>;\n`;
    };
    if (prefix === undefined) return [];
    return [
      ...[...WRITE_EVENTS, 'Access'].map((event) => declare(event, entity)),
      ...['CreateAccess', 'QueryAccess'].map((event) => declare(event, 'string')),
      declare('Load', `readonly ${entity}[]`),
    ];
  });
  return `declare module "@mortise/core" {\n  interface HookMap {\n${entries.join('')}  }\n}`;
}

function typeOfField(declaration: YamlNode, bundled: ReadonlySet<string>): string {
  const type = declaration.get('type')?.text ?? '';
  const options = (declaration.get('options')?.entries() ?? []).map(([value]) => JSON.stringify(value));
  const targets = declaration
    .get('target_types')
    ?.items()
    .map(({ text }) => text);
  const special = {
    list: options.join(' | ') || 'string',
    ...(targets && {
      reference: `{ readonly target_type: ${targets.map((id) => JSON.stringify(id)).join(' | ') || 'never'}; readonly target_id: number }`,
    }),
  };
  const item = (bundled.has(type) && ({ ...VALUE_TYPES, ...special } as Record<string, string>)[type]) || 'unknown';
  if (declaration.get('multiple')?.value === true) return `readonly (${item})[]`;
  return declaration.get('required')?.value === true ? item : `${item} | null`;
}
