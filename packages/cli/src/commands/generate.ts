import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkModuleName, Codebase, MortiseError } from '@mortise/core';
import type { BuiltIn } from '../built-in.ts';
import { shortPath } from '../describe-problem.ts';
import { moduleFiles } from '../generators/module-files.ts';
import { packageFiles } from '../generators/package-files.ts';
import { text } from '../input.ts';

const generateModule: BuiltIn = {
  id: 'generate:module',
  description: "Write a working module into the site's modules folder",
  arguments: { '<name>': 'Its machine name, such as greeter' },
  options: { '--package': 'Make it a package that can be published' },
  execute(input, output, sites) {
    const name = text(input, 'name')!;
    const problem = checkModuleName(name);
    if (problem) throw new MortiseError(problem);
    const codebase = new Codebase({ root: sites.root });
    const folder = join(codebase.root, 'modules', name);
    const taken = codebase.discover().get(name)?.path ?? (existsSync(folder) ? folder : undefined);
    if (taken !== undefined) {
      const message = `The name "${name}" is taken by ${taken}.`;
      throw new MortiseError({
        code: 'GENERATOR_WOULD_OVERWRITE',
        message,
        hint: 'Choose another name. Nothing was written.',
      });
    }
    const className = name.replace(/(?:^|_)+(.?)/g, (_, letter: string) => letter.toUpperCase());
    const files = { ...moduleFiles(name), ...(input.package === true && packageFiles(name, className)) };
    for (const [path, content] of Object.entries(files)) {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: 'wx' });
      output.line(`Created ${shortPath(file)}`);
    }
    output.line(
      `\nEnable it with "npx mortise module:enable ${name}". Its page is /${name}, and its queue is "${name}".`,
    );
  },
};

export const generateCommands: readonly BuiltIn[] = [generateModule];
