import { basename } from 'node:path';

/** Where a class is. `exportName` is undefined where the export is named like the file. */
export type ClassSpec =
  | Readonly<{ kind: 'file'; module: string | undefined; path: string; exportName: string | undefined }>
  | Readonly<{ kind: 'package'; specifier: string; exportName: string }>;

/** A method of a class or of a service. Without a method, the export or the service is the function. */
export type CallableSpec = Readonly<{ kind: 'class' | 'service'; target: string; method: string | undefined }>;

/** Parses a reference to a class: `./src/File.ts[#Export]`, `package#Export` or `Drupal\module\Folder\File`. */
export function parseClassSpec(text: string): ClassSpec | undefined {
  const [, module, rest] = /^\\?Drupal\\(\w+)\\([\w\\]+)$/.exec(text) ?? [];
  if (rest !== undefined)
    return { kind: 'file', module, path: `./src/${rest.replaceAll('\\', '/')}`, exportName: undefined };

  const [, path = text, exportName] = /^(.+)#([\p{ID_Continue}$]+)$/u.exec(text) ?? [];
  if (/^\.\.?\//.test(path) || /^src\/.*\.m?[jt]s$/.test(path))
    return { kind: 'file', module: undefined, path, exportName };
  return exportName === undefined ? undefined : { kind: 'package', specifier: path, exportName };
}

/** Parses a reference to a method: `CLASS::method`, `service.id:method` or `service.id::method`. */
export function parseCallable(text: string): CallableSpec {
  const [, target = text, colons, method] = /^(.+?)(::?)([\p{ID_Continue}$]+)$/u.exec(text) ?? [];
  const isClass = colons !== ':' && (parseClassSpec(target) !== undefined || target.includes('\\'));
  return { kind: isClass ? 'class' : 'service', target, method };
}

export function stemOf(path: string): string {
  return basename(path).replace(/\.[cm]?[jt]s$/, '');
}
