import { type Callable, Definition, Reference } from '@mortise/container';
import { parseCallable, parseClassSpec } from '../code/class-spec.ts';
import type { YamlNode } from '../yaml/yaml-node.ts';
import { invalid, readReference, readValue } from './read-value.ts';

/** Turns a service whose shape has been checked into a definition. Its class is still text. */
export function readDefinition(id: string, node: YamlNode, defaults: YamlNode | undefined): Definition {
  const parent = node.get('parent')?.text;
  const idIsClass =
    parent === undefined && !node.get('factory') && (parseClassSpec(id) !== undefined || id.includes('\\'));
  const definition = new Definition(node.get('class')?.text ?? (idIsClass ? id : undefined));
  definition.source = node.keySource;
  if (parent !== undefined) definition.setParent(parent.replace(/^@/, ''));

  readFlags(definition, node, defaults);
  readArguments(definition, id, node.get('arguments'));
  for (const call of node.get('calls')?.items() ?? []) readCall(definition, id, call);
  for (const [name, value] of node.get('properties')?.entries() ?? []) definition.setProperty(name, readValue(value));
  for (const tag of [node, defaults].flatMap((owner) => owner?.get('tags')?.items() ?? []))
    readTag(definition, id, tag);
  definition
    .setFactory(readCallable(node.get('factory'), definition))
    .setConfigurator(readCallable(node.get('configurator'), definition));

  const decorates = node.get('decorates')?.text;
  if (decorates !== undefined) {
    definition.setDecoratedService(decorates.replace(/^@/, ''), {
      innerName: node.get('decoration_inner_name')?.text,
      priority: node.get('decoration_priority')?.value as number | undefined,
      onInvalid: node.get('decoration_on_invalid')?.value as 'exception' | 'ignore' | null | undefined,
    });
  }
  const notice = readDeprecation(node.get('deprecated'), 'The "%service_id%" service is deprecated.');
  return notice === undefined ? definition : definition.setDeprecated(notice);
}

export function readDeprecation(node: YamlNode | undefined, fallback: string): string | undefined {
  if (!node || node.value === false) return undefined;
  return typeof node.value === 'string' ? node.value : (node.get('message')?.text ?? fallback);
}

function readFlags(definition: Definition, node: YamlNode, defaults: YamlNode | undefined): void {
  const apply = (key: string, set: (value: boolean) => void, fallback = defaults): void => {
    const value = (node.get(key) ?? fallback?.get(key))?.value;
    if (typeof value === 'boolean') set(value);
  };
  // A child takes its visibility from its parent, not from its file.
  apply('public', (value) => definition.setPublic(value), node.get('parent') ? node : defaults);
  apply('autowire', (value) => definition.setAutowired(value));
  apply('autoconfigure', (value) => definition.setAutoconfigured(value));
  apply('shared', (value) => definition.setShared(value));
  apply('lazy', (value) => definition.setLazy(value));
  apply('abstract', (value) => definition.setAbstract(value));
}

function readArguments(definition: Definition, id: string, node: YamlNode | undefined): void {
  if (node?.tag !== undefined)
    throw invalid(node, `The arguments of "${id}" are not a list.`, `Write [${node.tag} ...].`);
  for (const item of node?.items() ?? []) definition.addArgument(readValue(item));
  for (const [key, value] of node?.entries() ?? []) {
    const position = /^(?:index_)?(\d+)$/.exec(key)?.[1];
    if (position !== undefined) {
      definition.replaceArgument(Number(position), readValue(value));
      continue;
    }
    definition.addError({
      code: 'SERVICES_NAMED_ARGUMENT',
      message: `Service "${id}" names its argument "${key}", but JavaScript passes arguments by position.`,
      source: value.keySource,
      hint: 'Use a list, or index_0, index_1 and so on as the keys.',
    });
  }
}

/** `[method, [args]]`, `{ method: name, arguments: [args] }` or `{ name: [args] }`. */
function readCall(definition: Definition, id: string, call: YamlNode): void {
  const [first, second, ...extra] = call.items();
  const [only, ...others] = call.entries();
  const spelledOut = call.get('method')?.kind === 'scalar';
  const method = spelledOut ? call.get('method')!.text : (first?.text ?? only?.[0]);
  const args = spelledOut ? call.get('arguments') : (second ?? only?.[1]);
  const surplus = spelledOut
    ? call.entries().filter(([key]) => key !== 'method' && key !== 'arguments')
    : [...extra, ...others];
  if (method === undefined || surplus.length > 0 || (args && args.kind !== 'list' && args.value !== null)) {
    throw invalid(call, `Service "${id}" has a call that cannot be read.`, "Write - [setLogger, ['@logger']].");
  }
  definition.addMethodCall(method, args?.items().map(readValue) ?? [], call.source);
}

/** `name`, `{ name: name, ...attributes }` or `{ name: { ...attributes } }`. */
function readTag(definition: Definition, id: string, tag: YamlNode): void {
  const [only, ...others] = tag.entries();
  if (only && others.length === 0 && only[1].kind === 'map') {
    definition.addTag(only[0], only[1].toJS() as Record<string, unknown>);
    return;
  }
  const { name, ...attributes } = tag.kind === 'map' ? (tag.toJS() as Record<string, unknown>) : { name: tag.text };
  if (typeof name !== 'string' || name === '') {
    throw invalid(tag, `Service "${id}" has a tag without a name.`, 'Write - { name: event_subscriber }.');
  }
  definition.addTag(name, attributes);
}

function readCallable(node: YamlNode | undefined, definition: Definition): Callable | undefined {
  if (!node) return undefined;
  const [target, method, ...extra] = node.items();
  if (target && method?.text !== undefined && extra.length === 0) {
    const owner = target.text?.startsWith('@') ? readReference(target) : (target.text ?? definition.getClass());
    if (owner !== undefined) return [owner, method.text];
  }
  const spec = node.text === undefined ? undefined : parseCallable(node.text.replace(/^@/, ''));
  if (spec?.kind === 'class') return [spec.target, spec.method ?? ''];
  if (spec?.method !== undefined) return [new Reference(spec.target, { source: node.source }), spec.method];
  throw invalid(
    node,
    'This does not name a method.',
    "Write 'CLASS::method', 'service.id:method' or ['@service.id', 'method'].",
  );
}
