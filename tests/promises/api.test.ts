import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findBreaks } from '../../scripts/api/find-breaks.mjs';
import { repository, tempFolder, writeFiles } from '../support/files.ts';

const released = (file: string) =>
  readFileSync(join(repository, 'api/released', file), 'utf8').replaceAll('\r\n', '\n');
const breaksOf = (old: string, now: string) => findBreaks(`# a\n\nexport A\n\n${old}`, `# a\n\nexport A\n\n${now}`);

it('has the record of each release as it was written', () => {
  const sums = readdirSync(join(repository, 'api/released')).map((file) => [
    file,
    createHash('sha256').update(released(file)).digest('hex').slice(0, 16),
  ]);
  expect(Object.fromEntries(sums)).toEqual({ 'ed9cac2.txt': '7bb3310f65925e2c' });
});

it.each([
  ['class A { a(): void }', 'class A { a(): void; b(): void }'],
  ['class A { a(): void }', 'class A { a(more?: string): number }'],
  ['class A { a(x: string): void }', 'class A { a(renamed: string | number): void }'],
  ['class A { a(x: string): void }', 'class A { a(x: number): void; a(x: string): void }'],
  ['class A { a(): string | undefined }', 'class A { a(): string }'],
  ['class A { a(): void }', 'class A extends B {}\nclass B { a(): void }'],
  ['class A { readonly a: string }', 'class A { get a(): string }'],
  ['class A<T> { a(): T }', 'class A<Item, More = 1> { a(): Item }'],
  ["class A { readonly code: 'X' }", "class A { readonly code: Code }\ntype Code = 'X' | 'Y';"],
  ['function A(o: O): void;\ntype O = { a: 1 };', 'function A(o: P): void;\ninterface P { a: 1; b?: 2 }'],
  ['function A(): R;\ntype R = { a: 1 };', 'function A(): R;\ntype R = { a: 1 } & Readonly<{ b: 2 }>;'],
  ['interface A { run(): void }', 'interface A { run(): void; stop?(): void }'],
  ['type A = { next?: A };', 'type A = { next?: A; more: string };'],
  ["const A: readonly ['a'];", "const A: readonly ['a', 'b'];"],
])('takes the step from %j to %j for an addition', (old, now) => {
  expect(breaksOf(old, now)).toEqual([]);
});

it.each([
  ['class A { a(): void }', 'class A {}', 'A.a is gone'],
  ['class A { static a(): void }', 'class A { a(): void }', 'A.static a is gone'],
  ['class A { a(): void }', 'class A { protected a(): void }', 'has become protected'],
  ['class A { a: string }', 'class A { readonly a: string }', 'has become readonly'],
  ['class A { a(): void }', 'class A { a(more: string): void }', 'has become required'],
  ['class A { a(x?: string): void }', 'class A { a(x: string): void }', 'has become required'],
  ['class A { a(x: string): void }', 'class A { a(): void }', '(argument 1) is gone'],
  ['class A { a(x: string | number): void }', 'class A { a(x: string): void }', 'has lost number'],
  ['class A { a(x: string): void }', "class A { a(x: 'one'): void }", 'has changed'],
  ['class A { a(x: boolean): void }', 'class A { a(x: true): void }', 'has lost false'],
  ['class A { a(): string }', 'class A { a(): string | undefined }', 'can now also be undefined'],
  ['class A { a(): string }', 'class A { a(): MaybePromise<string> }', 'can now also be Promise'],
  ['class A { a(): Promise<string> }', 'class A { a(): Promise<number> }', 'from string to number'],
  ['class A {}', 'class A { constructor(a: string); }', 'needs arguments'],
  ['class A extends Error {}', 'class A {}', 'no longer extends Error'],
  ['abstract class A {}', 'abstract class A { abstract a(): void }', 'is new, and required'],
  ['class A { b(): B }\nclass B { c: 1 }', 'class A { b(): B }\nclass B {}', 'B.c is gone'],
  ['function A(o: O): void;\ntype O = { a?: 1 };', 'function A(o: O): void;\ntype O = {};', '.a is gone'],
  ['function A(o: O): void;\ntype O = {};', 'function A(o: O): void;\ntype O = { b: 2 };', 'is new, and required'],
  ['function A(o?: { a?: 1 }): void;', 'function A(o?: {}): void;', '.a is gone'],
  ['function A(f: (x: string) => void): void;', 'function A(f: (x?: string) => void): void;', 'can now also be'],
  ['function A<T>(x: T): void;', 'function A<T extends string>(x: T): void;', 'has changed'],
  ['interface A { run(): void }', 'interface A { run(): void; stop(): void }', 'is new, and required'],
  ["type A = 'a' | 'b';", "type A = 'a';", 'has lost "b"'],
  ['type A = keyof B;\ntype B = { a: 1 };', 'type A = keyof B;\ntype B = {};', '.a is gone'],
])('refuses the step from %j to %j', (old, now, reason) => {
  expect(breaksOf(old, now).join('\n')).toContain(reason);
});

describe('the released API', () => {
  const api = released('ed9cac2.txt');

  it('has all of itself', () => {
    expect(findBreaks(api, api)).toEqual([]);
  });

  it.each([
    ['export decoratorOf\n', '', 'no longer exports decoratorOf'],
    ['export Cron\n', 'export type Cron\n', 'only as a type'],
    ['service path_alias.manager\n', '', '"service path_alias.manager" is gone'],
    ['service flood is public\n', '', '"service flood is public" is gone'],
    ['route user.login POST /user/login\n', 'route user.login POST /login\n', 'route user.login POST /user/login'],
    ['userLogout(account: Account): MaybePromise<void>;', '', "HookMap['userLogout'] is gone"],
    ['entityTypePurged(entityTypeId: string)', 'entityTypePurged()', '(argument 1) is gone'],
    ['hook blockInfoAlter\n', '', 'hook blockInfoAlter'],
    ["'config.delete': ConfigCrudEvent;", '', "EventMap['config.delete'] is gone"],
    ['command user:token --revoke VALUE\n', '', 'user:token --revoke'],
    ['command user:login with 0 arguments\n', '', 'user:login with 0 arguments'],
    ['key site server.body_limit\n', '', 'server.body_limit'],
    ['key info description\n', 'key info description\nkey info description is required\n', 'is required" is new'],
  ])('is broken when %j becomes %j', (old, now, reason) => {
    expect(findBreaks(api, api.replace(old, now)).join('\n')).toContain(reason);
  });
});

describe('the script', () => {
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [join(repository, 'scripts/api.mjs'), ...args], { encoding: 'utf8' });
  const module = ({ size = 'number', members = '', services = 'a.tool: {}' }) => ({
    'modules/a/package.json': JSON.stringify({ name: '@mortise/a', exports: { '.': { types: './dist/index.d.ts' } } }),
    'modules/a/a.services.yml': `services: { ${services} }`,
    'modules/a/dist/index.d.ts': "export { Tool } from './tool.ts';",
    'modules/a/dist/tool.d.ts': `import type { Options } from './options.ts';\nexport declare class Tool {\n${members}use(options: Options): void;\n}`,
    'modules/a/dist/options.d.ts': `export type Options = { size: ${size} };\nexport declare const hidden: ${members.length};`,
  });

  it('passes over what is private, and asks to accept an addition', () => {
    const workspace = tempFolder(module({}));
    run('--release', 'first', workspace);
    writeFiles(workspace, module({ members: '#private;\nprivate readonly a;\n/** Only a comment. */\n' }));
    expect(run('--check', workspace).status).toBe(0);

    writeFiles(workspace, module({ size: 'number | string' }));
    expect(run('--check', workspace)).toMatchObject({ status: 1, stdout: expect.stringContaining('api/a.txt') });

    run(workspace);
    expect(readFileSync(join(workspace, 'api/a.txt'), 'utf8')).toContain('size: number | string');
    expect(run('--check', workspace).status).toBe(0);
  });

  it('refuses a removal and a narrowing, also after it was run to accept them', () => {
    const workspace = tempFolder(module({}));
    run('--release', 'first', workspace);
    expect(run('--release', 'first', workspace).status).toBe(1);
    writeFiles(workspace, module({ size: '1 | 2', services: '' }));

    for (const { status, stdout } of [run(workspace), run('--check', workspace)]) {
      expect(status).toBe(1);
      expect(stdout).toContain('"service a.tool" is gone');
      expect(stdout).toContain('Tool.use(argument 1).size has lost number');
    }
  });
});
