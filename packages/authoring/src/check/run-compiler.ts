import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { MortiseError } from '@mortise/module-loader';
import { ProcessRunner } from '@mortise/runtime';
import { packageEntries } from '../blueprint/package-entries.ts';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';

/** `reasons` runs from the compiler's summary down to the first cause. */
export type Diagnostic = { file: string | undefined; line: number; column: number; error: number; reasons: string[] };

/** Compiles the files with the site's tsconfig.json, if it has one. `toolsFolder` has TypeScript installed. */
export async function runCompiler(
  site: SiteBlueprint,
  folder: string,
  files: readonly string[],
  toolsFolder: string,
): Promise<Diagnostic[]> {
  const tsc = join(dirname(findManifest('typescript', toolsFolder) ?? ''), 'bin', 'tsc');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(configure(site, files, toolsFolder)));
  const args = [tsc, '--project', '.', '--pretty', 'false'];
  const { stdout: output, stderr } = await new ProcessRunner().run(process.execPath, args, {
    cwd: folder,
    check: false,
  });
  if (!/error TS\d+/.test(output)) {
    const message = `The TypeScript compiler did not run: ${stderr.trim().split('\n')[0] || output}`;
    throw new MortiseError({
      code: 'CHECK_FAILED',
      message,
      hint: `Run "npm install" or "pnpm install" in the site's folder.`,
    });
  }
  const diagnostics: Diagnostic[] = [];
  for (const row of output.split(/\r?\n/)) {
    const [, file, line, column, error, reason] = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*)$/.exec(row) ?? [];
    if (reason === undefined) {
      if (row.startsWith(' ')) diagnostics.at(-1)?.reasons.push(row.trim());
      continue;
    }
    const place = { file: file && resolve(folder, file), line: Number(line ?? 1), column: Number(column ?? 1) };
    diagnostics.push({ ...place, error: Number(error), reasons: [reason] });
  }
  return diagnostics;
}

function configure(site: SiteBlueprint, files: readonly string[], toolsFolder: string): object {
  const { root } = site.codebase;
  const own = join(root, 'tsconfig.json');
  const nodeTypes = [root, toolsFolder].map((from) => findManifest('@types/node', from)).find((each) => each);
  return {
    ...(existsSync(own) && { extends: own }),
    compilerOptions: {
      ...(!existsSync(own) && { target: 'es2023', lib: ['es2023'], strict: true }),
      ...(nodeTypes && { types: ['node'], typeRoots: [dirname(dirname(nodeTypes))] }),
      // Imports resolve as they do when a module runs, wherever its folder is and whatever the site's "type" says.
      module: 'preserve',
      moduleResolution: 'bundler',
      paths: packagePaths(site),
      allowImportingTsExtensions: true,
      rewriteRelativeImportExtensions: false,
      allowJs: true,
      strictFunctionTypes: true,
      skipLibCheck: true,
      noErrorTruncation: true,
      noEmit: true,
      rootDir: null,
      outDir: null,
      declaration: false,
      declarationMap: false,
      emitDeclarationOnly: false,
      isolatedDeclarations: false,
      composite: false,
      incremental: false,
    },
    files,
    include: [],
  };
}

function packagePaths({ catalog, info }: SiteBlueprint): Record<string, string[]> {
  const entries = packageEntries(catalog.all(), info.code);
  return Object.fromEntries(
    entries.map(({ packageName, file }) => [packageName, [file.replace(/\.(m?)js$/, '.d.$1ts')]]),
  );
}

function findManifest(name: string, from: string): string | undefined {
  try {
    return createRequire(from + sep).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}
