import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, type CommandInput, type CommandOutput, MortiseError, type ServiceMap } from '@mortise/core';
import type { Translations } from '../../Translations.ts';

const LANGCODE = { '<langcode>': 'Such as de, or pt-br' };

export class ImportCommand implements Command {
  static definition = {
    id: 'locale:import',
    description: "Store a .po file's texts, which then win over those of modules",
    arguments: { ...LANGCODE, '<file>': 'A .po file' },
  };
  static inject = ['locale.translations', 'router.addresses'];

  constructor(
    private readonly translations: Translations,
    private readonly addresses: ServiceMap['router.addresses'],
  ) {}

  async execute({ langcode, file }: CommandInput, output: CommandOutput): Promise<void> {
    const path = resolve(String(file));
    if (!existsSync(path))
      throw new MortiseError({
        code: 'CLI_NO_FILE',
        message: `There is no file ${path}.`,
        hint: 'Check the path. Give the language code first and then the file, as in "mortise locale:import de de.po".',
      });
    output.line(`Texts imported: ${await this.translations.import(String(langcode), path)}.`);
    for (const clash of this.addresses.describeClashes()) output.line(`Warning: ${clash}`);
  }
}

export class ExportCommand implements Command {
  static definition = {
    id: 'locale:export',
    description: "Print all of a language's texts as a .po file",
    arguments: { ...LANGCODE, '[file]': 'Write it here instead' },
  };
  static inject = ['locale.translations'];

  constructor(private readonly translations: Translations) {}

  async execute({ langcode, file }: CommandInput, output: CommandOutput): Promise<void> {
    const text = await this.translations.export(String(langcode));
    if (typeof file === 'string') writeFileSync(file, text);
    else output.line(text.trimEnd());
  }
}
