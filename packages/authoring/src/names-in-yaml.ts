import { parseCallable, parseClassSpec, type YamlNode } from '@mortise/module-loader';

/** What YAML can ask for, and what other YAML can offer. */
export type Kind = 'modules' | 'services' | 'tags' | 'routeKeys' | 'classes';
/** The names that YAML files need or supply, by kind. */
export type Names = Record<Kind, Set<string>>;

/** Sound in a Drupal module, and without a meaning here. */
export const DRUPAL_ROUTE_KEYS = ['host', 'schemes', 'condition'];

/** An empty collection to add to. */
export function noNames(): Names {
  return { modules: new Set(), services: new Set(), tags: new Set(), routeKeys: new Set(), classes: new Set() };
}

function descendants(node: YamlNode): YamlNode[] {
  return [node, ...[...node.items(), ...node.entries().map(([, value]) => value)].flatMap(descendants)];
}

function tagsOf(service: YamlNode): Readonly<{ name: string; attributes: YamlNode }>[] {
  return (service.get('tags')?.items() ?? []).flatMap((tag) => {
    const [key, inner] = tag.entries()[0] ?? [];
    const name = (tag.get('name') ?? tag).text ?? key;
    return name === undefined ? [] : [{ name, attributes: name === key ? inner! : tag }];
  });
}

/** Adds the names that one service definition refers to. */
export function addServiceNeeds(id: string, node: YamlNode, needs: Names): void {
  for (const { text = '' } of descendants(node)) {
    const needed = /^@(?![@?]|\.inner$)([^:]+)/.exec(text)?.[1];
    const isInner = needed === `${id}.inner` || needed === node.get('decoration_inner_name')?.text;
    if (needed !== undefined && !isInner) needs.services.add(needed);
  }
  for (const key of ['alias', 'parent', 'decorates']) {
    const needed = node.get(key)?.text;
    if (needed !== undefined) needs.services.add(needed.replace(/^@/, ''));
  }
  for (const { name } of tagsOf(node)) needs.tags.add(name);
  const isOwnClass = node.text === undefined && !['alias', 'parent', 'factory'].some((key) => node.get(key));
  const type = node.get('class')?.text ?? (isOwnClass && parseClassSpec(id) ? id : undefined);
  // Beside a factory the class only documents.
  if (type !== undefined && !node.get('factory')) needs.classes.add(type.replace(/^\\/, ''));
  for (const callable of [node.get('factory'), node.get('configurator')]) {
    const target = callable?.items()[0]?.text ?? callable?.text;
    if (!target?.startsWith('@')) addCallable(target, needs);
  }
}

/** Adds the names that one route refers to. */
export function addRouteNeeds(node: YamlNode, needs: Names): void {
  const keysOf = (section: string): string[] =>
    node
      .get(section)
      ?.entries()
      .map(([key]) => key) ?? [];
  const path = node.get('path')?.text ?? '';
  const keys = [
    ...[...keysOf('defaults'), ...keysOf('requirements')].filter(
      (key) => key.startsWith('_') && !path.includes(`{${key}}`),
    ),
    ...keysOf('options'),
    ...DRUPAL_ROUTE_KEYS.filter((key) => node.get(key)),
  ];
  for (const key of keys) needs.routeKeys.add(key);
  for (const key of ['_controller', '_title_callback', '_form'])
    addCallable(node.get('defaults')?.get(key)?.text, needs);
  addCallable(node.get('requirements')?.get('_custom_access')?.text, needs);
}

/** Adds the service or class that a callable such as `service:method` names. */
export function addCallable(text: string | undefined, needs: Names): void {
  if (text === undefined) return;
  const { kind, target } = parseCallable(text);
  needs[kind === 'class' ? 'classes' : 'services'].add(target.replace(/^\\/, ''));
}

/** Adds the names that a services file provides to others. */
export function addSupplies(file: YamlNode | undefined, has: Names): void {
  for (const [id, node] of file?.get('services')?.entries() ?? []) {
    has.services.add(id);
    for (const { name, attributes } of tagsOf(node)) {
      if (name === 'access_check') has.routeKeys.add(attributes.get('applies_to')?.text ?? '');
      if (/^service_(?:id_)?collector$/.test(name)) has.tags.add(attributes.get('tag')?.text ?? id);
    }
    for (const each of descendants(node))
      if (each.tag?.startsWith('!tagged')) has.tags.add((each.get('tag') ?? each).text ?? '');
  }
}
