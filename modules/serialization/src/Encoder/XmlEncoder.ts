import { type Encoder, type Normalized, SerializationError } from '../contracts.ts';

type Attributes = Readonly<{ type?: string; key?: string; base64key?: string }>;
/** An element or a text, as the parser gives it when it keeps their order. */
type Node = Readonly<Record<string, unknown> & { ':@'?: Attributes }>;

const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const NAMED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The parser refuses these as names, to keep them from polluting its objects. */
const UNSAFE_NAME = /^(?:xml|__|item$|constructor$|prototype$|toString$|valueOf$|hasOwnProperty$)/i;

/**
 * A map's keys are elements under `<response>`, and `type` marks what is not text, so that all comes
 * back as it was. In hand-written XML a repeated element is a list, and other attributes are `@name` keys.
 */
export class XmlEncoder implements Encoder {
  readonly mimeType = 'application/xml';

  encode(data: Normalized): string {
    return `<?xml version="1.0" encoding="UTF-8"?>\n${toElement('response', '', data)}\n`;
  }

  async decode(text: string): Promise<unknown> {
    // A DTD can read files, call hosts and blow up in memory.
    if (
      /<!(?!--|\[CDATA\[)/.test(
        text.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<(?![!])(?:"[^"]*"|'[^']*'|[^"'<>])*>/g, ''),
      )
    ) {
      throw new SerializationError('XML with a DTD is refused. Leave out the DOCTYPE.');
    }
    const { XMLParser } = await import('fast-xml-parser');
    const options = {
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '',
      parseTagValue: false,
      trimValues: false,
      processEntities: false,
      cdataPropName: '#cdata',
      ignorePiTags: true,
    };
    const root = (new XMLParser(options).parse(text, true) as Node[]).find((node) => !nameOf(node).startsWith('#'));
    if (!root) throw new Error('It has no element.');
    return fromElement(root);
  }
}

function toElement(name: string, attributes: string, value: Normalized): string {
  const wrap = (type: string, content: string): string =>
    `<${name}${attributes}${type && ` type="${type}"`}>${content}</${name}>`;
  if (value === null) return wrap('null', '');
  if (typeof value === 'string') return NOT_XML.test(value) ? wrap('base64', toBase64(value)) : wrap('', escape(value));
  if (typeof value !== 'object') return wrap(typeof value, String(value));
  if (Array.isArray(value))
    return wrap('list', (value as Normalized[]).map((item) => toElement('item', '', item)).join(''));
  const children = Object.entries(value).map(([key, item]) => {
    if (/^[A-Za-z_][\w.-]*$/.test(key) && !UNSAFE_NAME.test(key)) return toElement(key, '', item);
    return toElement(
      'item',
      NOT_XML.test(key) ? ` base64key="${toBase64(key)}"` : ` key="${escape(key).replace(/[\t\n]/g, reference)}"`,
      item,
    );
  });
  return wrap(children.length === 0 ? 'map' : '', children.join(''));
}

function fromElement(element: Node): unknown {
  const { type, key: _, base64key: __, ...others } = element[':@'] ?? {};
  const nodes = element[nameOf(element)] as Node[];
  const children = nodes.filter((node) => !nameOf(node).startsWith('#'));
  const text = nodes
    .map((node) =>
      typeof node['#text'] === 'string'
        ? unescape(node['#text'])
        : (((node['#cdata'] as Node[] | undefined)?.[0]?.['#text'] as string | undefined) ?? ''),
    )
    .join('');
  if (type === 'null') return null;
  if (type === 'list') return children.map(fromElement);
  if (type === 'base64') return fromBase64(text);
  if (type === 'number' || type === 'boolean') {
    const value: unknown = JSON.parse(text);
    if (typeof value !== type) throw new Error(`"${text}" is not a ${type}.`);
    return value;
  }
  const attributes = Object.entries({ ...others, ...(type !== undefined && type !== 'map' && { type }) }).filter(
    ([name]) => !name.startsWith('xmlns'),
  );
  if (children.length === 0 && attributes.length === 0 && type !== 'map') return text;

  const values = new Map<string, unknown[]>(attributes.map(([name, value]) => [`@${name}`, [unescape(value)]]));
  if (text.trim() !== '') values.set('#', [text]);
  for (const child of children) {
    const { key, base64key } = child[':@'] ?? {};
    const name = base64key === undefined ? (key === undefined ? nameOf(child) : unescape(key)) : fromBase64(base64key);
    if (!values.has(name)) values.set(name, []);
    values.get(name)!.push(fromElement(child));
  }
  return Object.fromEntries([...values].map(([name, all]) => [name, all.length === 1 ? all[0] : all]));
}

function nameOf(node: Node): string {
  return Object.keys(node)
    .find((key) => key !== ':@')!
    .replace(/^\?/, '#');
}

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;
const escape = (text: string): string =>
  text.replace(/[&<>"\r]/g, (character) =>
    character === '\r' ? reference(character) : `&${Object.keys(NAMED).find((name) => NAMED[name] === character)};`,
  );
const toBase64 = (text: string): string => Buffer.from(text, 'utf16le').toString('base64');
const fromBase64 = (text: string): string => Buffer.from(text, 'base64').toString('utf16le');

/** Done here, so that the parser's handling of entities stays switched off. */
function unescape(text: string): string {
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex?: string, decimal?: string, name?: string) => {
    if (name === undefined) return String.fromCodePoint(hex === undefined ? Number(decimal) : Number.parseInt(hex, 16));
    if (Object.hasOwn(NAMED, name)) return NAMED[name]!;
    throw new Error(`It uses the entity ${whole}, which XML does not have.`);
  });
}
