import { type Blueprint, type Check, didYouMean, type Finding, type ServiceClass, type YamlNode } from '@mortise/core';
import { FIELD_CONFIG } from '../../definitions/EntityFieldManager.ts';
import type { EntityTypeDefinition } from '../../definitions/EntityType.ts';

type Bundle = Readonly<{ name: string; id: string; fields: [name: string, declaration: YamlNode][] }>;

const ROUTE_KEYS = ['_entity_view', '_entity_list', '_entity_form'];
const REQUIREMENTS = ['_entity_access', '_entity_create_access'];
const VALUE_TYPES: Readonly<Record<string, string>> = {
  boolean: 'boolean',
  datetime: 'string',
  decimal: 'string',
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
      const message = `${subject} names the ${type === 'EntityType' ? 'entity' : 'field'} type "${id}", which no module provides.`;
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
      }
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
    const entries = bundlesOf(site).map(({ name, id, fields }) => {
      const members = fields.map(([field, declaration]) => `; ${JSON.stringify(field)}: ${typeOfField(declaration)}`);
      // With `bundle` in it, an entity that is not of one bundle can still be of another.
      return `    ${JSON.stringify(name)}: { readonly bundle: ${JSON.stringify(id)}${members.join('')} };\n`;
    });
    return `declare module "@mortise/module-entity" {\n  interface BundleMap {\n${entries.join('')}  }\n}`;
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

function typeOfField(declaration: YamlNode): string {
  const type = declaration.get('type')?.text ?? '';
  const options = (declaration.get('options')?.entries() ?? []).map(([value]) => JSON.stringify(value));
  const item = type === 'list' ? options.join(' | ') || 'string' : (VALUE_TYPES[type] ?? 'unknown');
  if (declaration.get('multiple')?.value === true) return `readonly (${item})[]`;
  return declaration.get('required')?.value === true ? item : `${item} | null`;
}
