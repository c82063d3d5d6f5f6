import { readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { corePackageFolder } from '@mortise/runtime/internal';

/** `mailSender`, `mail-sender` and `Mail sender` are all `mail_sender`. */
export function snakeCase(text: string): string {
  return text
    .trim()
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replace(/[\s._:-]+/g, '_')
    .toLowerCase();
}

/** `MailSender` for `mail_sender`. */
export function pascalCase(name: string): string {
  return name.replace(/(?:^|_)+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** `Mail sender` for `mail_sender`. */
export function toLabel(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ').trimEnd();
}

/** A string literal. */
export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** The text as a YAML string. */
export function quoteYaml(text: string): string {
  return /\p{Cc}/u.test(text) ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`;
}

/** `mail` and `mail_worker` both give the name `mail` and the class `MailWorker`. */
export function withRole(name: string, role: string): { name: string; className: string } {
  const bare = name.replace(new RegExp(`(?<=.)_${role}$`), '');
  return { name: bare, className: pascalCase(`${bare}_${role}`) };
}

/** Prefixes the name with the module's name, unless it already starts with it. */
export function prefixed(module: string, separator: string, name: string): string {
  return module + separator + name.replace(new RegExp(`^${module}_(?=[a-z])`), '');
}

/** An import for generated code, under another name if the generated class has the same one. */
export function importAs(name: string, taken: string): { clause: string; local: string } {
  return name === taken ? { clause: `${name} as Base${name}`, local: `Base${name}` } : { clause: name, local: name };
}

/** Inside `declare module '@mortise/core'` core's exports shadow local names, so a class with such a name is written as an import type. */
export function ownType(className: string): string {
  const coreTypes = readFileSync(join(corePackageFolder(), 'dist', 'index.d.ts'), 'utf8');
  const isCores = new RegExp(`\\b${className}\\b`).test(coreTypes);
  return isCores ? `import('./${className}.ts').${className}` : className;
}

/** How a file in the folder imports a package, or another file. */
export function toSpecifier(from: string, folder: string): string {
  if (!isAbsolute(from)) return from;
  return relative(folder, from)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');
}
