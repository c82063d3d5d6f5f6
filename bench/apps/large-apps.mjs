import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createSite, writeFiles } from './sites.mjs';

// One app twice: 200 modules, each with a chain of 10 services in a file each, and a controller with 10 routes.
const MODULES = Array.from({ length: 200 }, (_, number) => `part${number}`);
const TEN = Array.from({ length: 10 }, (_, number) => number);

const serviceClass = (number) => `export class Service${number} {
  constructor(inner) { this.inner = inner; }
  count() { return 1 + (this.inner?.count() ?? 0); }
}
`;
const controllerClass = (parameter, more = '') => `export class Pages {
  ${more}
  constructor(service) { this.service = service; }
${TEN.map((number) => `  page${number}(${parameter}) { return { id, count: this.service.count() }; }\n`).join('')}}
`;

export const LARGE_APP = { path: '/part100/page5/7', check: (body) => body === '{"id":"7","count":10}' };

export function createLargeSite() {
  const files = MODULES.flatMap((name) => [
    [`${name}/${name}.info.yml`, `name: ${name}\ntype: module\n`],
    [
      `${name}/${name}.services.yml`,
      `services:\n${TEN.map((n) => `  ${name}.s${n}:\n    class: ./src/Service${n}.js\n    arguments: [${n > 0 ? `'@${name}.s${n - 1}'` : ''}]\n`).join('')}`,
    ],
    [
      `${name}/${name}.routing.yml`,
      TEN.map(
        (n) =>
          `${name}.page${n}:\n  path: /${name}/page${n}/{id}\n  defaults: { _controller: './src/Pages.js::page${n}' }\n  requirements: { _access: 'TRUE' }\n`,
      ).join(''),
    ],
    [`${name}/src/Pages.js`, controllerClass('{ id }', `static inject = ['${name}.s9'];`)],
    ...TEN.map((number) => [`${name}/src/Service${number}.js`, serviceClass(number)]),
  ]);
  return createSite({
    ...Object.fromEntries(files.map(([path, content]) => [`modules/${path}`, content])),
    'config/core.extension.yml': `module: [${MODULES.join(', ')}]\n`,
  });
}

export function createLargeNestApp() {
  const parent = join(import.meta.dirname, '../var');
  mkdirSync(parent, { recursive: true });
  const root = mkdtempSync(join(parent, 'nest-'));
  const nest = JSON.stringify(pathToFileURL(join(import.meta.dirname, 'nest.mjs')));
  const files = MODULES.flatMap((name) => [
    ...TEN.map((n) => [
      `${name}/Service${n}.js`,
      `import { Dependencies, Injectable } from '@nestjs/common';\n${n > 0 ? `import { Service${n - 1} } from './Service${n - 1}.js';\n` : ''}${serviceClass(n)}Injectable()(Service${n});\nDependencies(${n > 0 ? `Service${n - 1}` : ''})(Service${n});\n`,
    ]),
    [
      `${name}/Pages.js`,
      `import { Dependencies } from '@nestjs/common';\nimport { decorateController } from ${nest};\nimport { Service9 } from './Service9.js';\n${controllerClass('id')}Dependencies(Service9)(Pages);\ndecorateController(Pages, { ${TEN.map((n) => `page${n}: '${name}/page${n}/:id'`).join(', ')} });\n`,
    ],
    [
      `${name}/module.js`,
      `import { Module } from '@nestjs/common';\nimport { Pages } from './Pages.js';\n${TEN.map((n) => `import { Service${n} } from './Service${n}.js';\n`).join('')}export class ${name} {}\nModule({ controllers: [Pages], providers: [${TEN.map((n) => `Service${n}`).join(', ')}] })(${name});\n`,
    ],
  ]);
  const main = `import { serve } from ${nest};\n${MODULES.map((name) => `import { ${name} } from './${name}/module.js';\n`).join('')}await serve({ imports: [${MODULES.join(', ')}] });\n`;
  writeFiles(root, { ...Object.fromEntries(files), 'main.js': main });
  return { args: [join(root, 'main.js')], close: () => rmSync(root, { recursive: true }) };
}
