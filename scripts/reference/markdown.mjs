const WIDTH = 116;

/** Joins the parts that there are with blank lines. */
export const blocks = (...parts) => parts.flat(2).filter(Boolean).join('\n\n');

/** @param {string} text */
export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** @param {string} language @param {string[]} lines */
export const fence = (language, lines) => ['```' + language, ...lines, '```'].join('\n');

/** A list of the items that there are. */
export const list = (items) =>
  items
    .filter(Boolean)
    .map((item) => `- ${item.replaceAll('\n', '\n  ')}`)
    .join('\n');

/** A doc comment is Markdown already, but `<name>` outside its code would be taken for HTML. */
export const prose = (text) => text.replace(/(`+)[^]*?\1|</g, (found) => (found === '<' ? '\\<' : found));

/** A link to a heading, as GitHub names its anchor. */
export const link = (heading, page = '', label = code(heading)) =>
  `[${label}](${page}#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;

/**
 * Breaks text at spaces, as a code block does not wrap.
 * @param {string} text
 * @param {string} first What the first line starts with.
 * @param {string} others What the other lines start with.
 */
export function wrap(text, first, others = first) {
  const lines = [];
  for (const paragraph of text.split('\n')) {
    const [head, ...words] = paragraph.split(' ');
    lines.push(`${lines.length === 0 ? first : others}${head}`);
    for (const word of words) {
      if (`${lines.at(-1)} ${word}`.length > WIDTH) lines.push(`${others}${word}`);
      else lines[lines.length - 1] += ` ${word}`;
    }
  }
  return lines.map((line) => line.trimEnd());
}

/**
 * A type's public members, each under its doc comment.
 * @param {import('./read-project.mjs').Project['tags'][number]['type']} type
 */
export function typeBlock(type) {
  if (!type || type.members.length === 0) return undefined;
  const members = type.members.flatMap(({ signature, purpose }) => [
    ...(purpose === '' ? [] : wrap(purpose.replace(/^```.*\n?/gm, '').trim(), '  // ')),
    `  ${signature};`,
  ]);
  return fence('ts', [`${type.name} {`, ...members, '}']);
}
