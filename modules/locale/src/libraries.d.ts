// The package has no types of its own.
declare module 'gettext-parser' {
  interface Entry {
    msgctxt?: string | undefined;
    msgid: string;
    msgid_plural?: string | undefined;
    msgstr: readonly string[];
    comments?: { flag?: string };
  }
  interface Table {
    charset: string;
    headers?: Record<string, string>;
    translations: Record<string, Record<string, Entry>>;
  }
  export const po: { parse(text: string, options?: { validation?: boolean }): Table; compile(table: Table): Buffer };
}
