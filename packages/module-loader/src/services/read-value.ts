import { didYouMean, Reference, ServiceClosure, TaggedIterator } from '@mortise/container';
import { MortiseError } from '../mortise-error.ts';
import { checkShape, type Shape } from '../yaml/shape.ts';
import type { YamlNode } from '../yaml/yaml-node.ts';

const TAGS = ['!tagged_iterator', '!service_closure'];

const iteratorShape: Shape = {
  type: ['string', 'object'],
  required: ['tag'],
  additionalProperties: false,
  properties: {
    tag: { type: 'string' },
    index_by: { type: 'string' },
    exclude: { type: ['string', 'array'], items: { type: 'string' } },
    exclude_self: { type: 'boolean' },
  },
};

export function invalid(node: YamlNode, message: string, hint: string): MortiseError {
  return new MortiseError({ code: 'SERVICES_INVALID', message, source: node.source, hint });
}

/** An argument, with its references and tags turned into what the container knows. */
export function readValue(node: YamlNode): unknown {
  if (node.tag !== undefined) return readTagged(node);
  if (node.kind === 'list') return node.items().map(readValue);
  if (node.kind === 'map') return Object.fromEntries(node.entries().map(([key, value]) => [key, readValue(value)]));
  const { value } = node;
  if (typeof value !== 'string' || !value.startsWith('@')) return value;
  return value.startsWith('@@') ? value.slice(1) : readReference(node);
}

export function readReference(node: YamlNode): Reference {
  const [, mark, id] = /^@([?=!]?)(.+)$/s.exec(node.text ?? '') ?? [];
  if (id !== undefined && (mark === '' || mark === '?'))
    return new Reference(id, { optional: mark === '?', source: node.source });
  const hint =
    "Write '@service.id' or '@?service.id', or '@@text' for text that starts with @. Expressions are not supported.";
  throw invalid(node, `"${node.text ?? node.kind}" does not refer to a service.`, hint);
}

function readTagged(node: YamlNode): unknown {
  const tag = node.tag!;
  if (tag === '!service_closure') return new ServiceClosure(readReference(node));
  if (tag !== '!tagged_iterator' && tag !== '!tagged') {
    throw invalid(
      node,
      `${tag} is not a tag that arguments can have.`,
      `${didYouMean(tag, TAGS)}The tags are ${TAGS.join(' and ')}.`,
    );
  }
  MortiseError.throwIfAny(checkShape(node, iteratorShape, tag));
  const exclude = node.get('exclude');
  return new TaggedIterator((node.get('tag') ?? node).text!, {
    indexBy: node.get('index_by')?.text,
    exclude: (exclude?.kind === 'scalar' ? [exclude] : (exclude?.items() ?? [])).map(({ text }) => text!),
    excludeSelf: node.get('exclude_self')?.value !== false,
  });
}
