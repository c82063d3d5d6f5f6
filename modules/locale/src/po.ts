import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MortiseError } from '@mortise/core';

export type Message = Readonly<{
  context: string;
  text: string;
  plural?: string | undefined;
  forms: readonly string[];
}>;

/** `rule` is a Plural-Forms header, which says which form goes with which count. */
export type Catalog = Readonly<{ rule: string; messages: readonly Message[] }>;

export const ENGLISH_RULE = 'nplurals=2; plural=(n != 1);';

/** Untranslated and fuzzy entries are left out. */
export async function readPo(file: string): Promise<Catalog> {
  const { po } = await import('gettext-parser');
  try {
    const { headers = {}, translations } = po.parse(decode(readFileSync(file)));
    const entries = Object.values(translations).flatMap((context) => Object.values(context));
    if (entries.length === 0) throw new Error('It has no entries.');
    const written = Object.entries(headers).find(([name]) => name.toLowerCase() === 'plural-forms')?.[1];
    const rule = written === undefined || written.includes('EXPRESSION') ? ENGLISH_RULE : written;
    compileRule(rule);
    const usable = entries.filter(
      ({ msgid, msgstr, comments }) => msgid !== '' && msgstr.some(Boolean) && !comments?.flag?.includes('fuzzy'),
    );
    return {
      rule,
      messages: usable.map(({ msgctxt = '', msgid, msgid_plural: plural, msgstr }) => ({
        context: msgctxt,
        text: msgid,
        plural,
        forms: msgstr,
      })),
    };
  } catch (cause) {
    const { message, lineNumber: line = 1 } = cause as Error & { lineNumber?: number };
    throw new MortiseError({
      code: 'LOCALE_INVALID_PO',
      message: `This is not a usable .po file: ${message}`,
      source: { file, line, column: 1 },
      hint: 'Mend it, or save it again from a .po editor.',
      cause,
    });
  }
}

export async function writePo(langcode: string, { rule, messages }: Catalog): Promise<string> {
  const { po } = await import('gettext-parser');
  const contexts = [...new Set(messages.map(({ context }) => context))].toSorted();
  const entriesOf = (context: string) =>
    messages
      .filter((message) => message.context === context)
      .toSorted((a, b) => (a.text < b.text ? -1 : 1))
      .map(
        ({ text, plural, forms }) =>
          [text, { msgctxt: context || undefined, msgid: text, msgid_plural: plural, msgstr: forms }] as const,
      );
  const headers = {
    Language: langcode,
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': rule,
  };
  return po
    .compile({
      charset: 'utf-8',
      headers,
      translations: Object.fromEntries(contexts.map((context) => [context, Object.fromEntries(entriesOf(context))])),
    })
    .toString();
}

/** The expression is interpreted, and never run as code. */
export function compileRule(rule: string): (count: number) => number {
  const expression = /\bplural\s*=\s*([n\d\s()?:|&!=<>%+*/-]+)(?:;|$)/.exec(rule)?.[1];
  const pluralForms = createRequire(import.meta.url)('@tannin/plural-forms') as (
    expression: string,
  ) => (count: number) => number;
  const pick = expression === undefined ? undefined : pluralForms(expression);
  if (pick && [0, 1, 2].every((count) => Number.isInteger(pick(count)))) return pick;
  throw new Error(`Its Plural-Forms, "${rule}", is not a rule.`);
}

function decode(bytes: Buffer): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' }[bytes.toString('hex', 0, 2)];
  const declared = /charset=([\w-]+)/i.exec(bytes.toString('latin1', 0, 4096))?.[1];
  const charset = marked ?? (declared === undefined || declared === 'CHARSET' ? 'utf-8' : declared);
  try {
    // In one piece, some versions of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(charset, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(`Its encoding is not ${charset}. Save it as UTF-8.`);
  }
}
