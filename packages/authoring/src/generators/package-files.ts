import { corePackageFolder } from '@mortise/runtime/internal';
import { readManifest } from '../files/manifest.ts';
import { pascalCase } from './names.ts';

/** The files that make a new module publishable, by path. It gets the TypeScript range of the package in `toolsFolder`. */
export function packageFiles(name: string, toolsFolder: string): Record<string, string> {
  const className = pascalCase(name);
  const tools = readManifest(toolsFolder)!;
  const core = readManifest(corePackageFolder())!;
  const packageName = `mortise-module-${name.replaceAll('_', '-')}`;
  const manifest = {
    name: packageName,
    version: '0.1.0',
    description: 'A Mortise module that greets its visitors',
    keywords: ['mortise-module'],
    files: ['dist', '*.yml', '*.yaml', 'assets', 'config', 'templates', 'translations'],
    type: 'module',
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    scripts: { build: 'tsc', prepack: 'tsc' },
    devDependencies: { '@types/node': '^20.19.0', typescript: tools.dependencies!.typescript },
    peerDependencies: { '@mortise/core': `^${core.version}` },
    engines: core.engines,
  };
  return {
    'package.json': `${JSON.stringify(manifest, undefined, 2)}\n`,

    'tsconfig.json': `{
  "compilerOptions": {
    "target": "es2023",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "verbatimModuleSyntax": true,
    "rewriteRelativeImportExtensions": true,
    "declaration": true,
    "skipLibCheck": true,
    "rootDir": "src",
    "outDir": "dist"
  },
  "include": ["src"]
}
`,

    '.gitignore': 'node_modules/\ndist/\n',

    'src/index.ts': `export { ${className}Greeting } from './${className}Greeting.ts';\n`,

    'README.md': `# ${packageName}

A module for Mortise. Its page is \`/${name}\`. In a site:

\`\`\`sh
npm install ${packageName}
npx mortise module:enable ${name}
\`\`\`

## Working on it

Under a site's \`modules/\` folder it runs from \`src/\`, and the site's \`mortise check\` and tests cover it.

To release it, set \`name\` and \`license\` in package.json, point npm at a registry that has your
\`@mortise/core\`, and run \`npm install && npm publish\` here. That compiles \`src/\` to \`dist/\`.
`,
  };
}
