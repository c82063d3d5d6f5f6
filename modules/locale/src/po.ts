import { readFileSync } from 'node:fs';
import { MortiseError } from '@mortise/core';
import { checkPoSyntax } from './checkPoSyntax.ts';
import { decodePo } from './decodePo.ts';
import { compileRule, ruleOfHeader } from './pluralRules.ts';

export type Message = Readonly<{
  context: string;
  text: string;
  plural?: string | undefined;
  forms: readonly string[];
  /** That of the file which it came from, where its catalogue has another. */
  rule?: string | undefined;
}>;

/** `rule` is a Plural-Forms header, which says which form goes with which count. */
export type Catalog = Readonly<{ rule: string; messages: readonly Message[] }>;

/** Untranslated and fuzzy entries are left out. */
export async function readPo(file: string): Promise<Catalog> {
  const { po } = await import('gettext-parser');
  try {
    const content = decodePo(readFileSync(file));
    checkPoSyntax(content);
    const { translations } = po.parse(content);
    const entries = Object.values(translations).flatMap((context) => Object.values(context));
    if (entries.length === 0) throw new Error('It has no entries.');
    const rule = ruleOfHeader(/\bplural-forms\s*:(.*)/i.exec(translations['']?.['']?.msgstr[0] ?? '')?.[1]);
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
      hint: 'Correct that line, or save the file again from a .po editor. "msgfmt --check" lists all of its faults.',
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
