import { findSourceMap } from 'node:module';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceLocation } from '@mortise/container';

type Folder = Readonly<{ name: string; path: string }>;

const FRAMES = 30;

/** The nearest line on the call stack that belongs to one of the modules. */
export function findCaller(modules: readonly Folder[]): SourceLocation | undefined {
  for (const site of callSites()) {
    const url = site.getFileName();
    if (!url?.startsWith('file:')) continue;
    const file = fileURLToPath(url);
    // The longest path wins, as a submodule lies inside its parent.
    const [owner] = modules
      .filter(({ path }) => isOwnFile(file, path))
      .toSorted((a, b) => b.path.length - a.path.length);
    if (!owner) continue;
    const [line, column] = [site.getLineNumber() ?? 1, site.getColumnNumber() ?? 1];
    const mapped = findSourceMap(url)?.findEntry(line - 1, column - 1);
    return mapped && 'originalLine' in mapped && mapped.originalSource === url.split('?')[0]
      ? { file, line: mapped.originalLine + 1, column: mapped.originalColumn + 1, module: owner.name }
      : { file, line, column, module: owner.name };
  }
  return undefined;
}

function isOwnFile(file: string, folder: string): boolean {
  return file.startsWith(folder + sep) && !file.includes(`${sep}node_modules${sep}`, folder.length);
}

function callSites(): NodeJS.CallSite[] {
  const saved = { prepareStackTrace: Reflect.get(Error, 'prepareStackTrace'), stackTraceLimit: Error.stackTraceLimit };
  Error.prepareStackTrace = (_, sites) => sites;
  Error.stackTraceLimit = FRAMES;
  try {
    return new Error().stack as unknown as NodeJS.CallSite[];
  } finally {
    Object.assign(Error, saved);
  }
}
