import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ServiceClosure } from '../src/index.ts';
import { compile, ref, Service } from './services.ts';

/** Well past the point at which a class is constructed from generated code. */
const OFTEN = 3000;

it('constructs a frequent service just as a rare one, and still finds its loop', () => {
  const text = '"); throw 1; //';
  let loops = false;
  class Asking extends Service {
    constructor(self: () => unknown, ...args: unknown[]) {
      super(...args);
      if (loops) self();
    }
  }
  const container = compile((builder) => {
    const args = [new ServiceClosure(text), text, [ref('shared')]];
    builder.register('shared', Service);
    builder.register(text, Asking).setArguments(args).addMethodCall('add', [1]).setShared(false);
  });
  const made = Array.from({ length: OFTEN }, () => container.get<Service>(text));
  expect(new Set(made.map(({ args }) => args[1])).size).toBe(OFTEN);
  expect(made.at(-1)).toEqual({ args: [text, [container.get('shared')]], calls: [[1]] });
  loops = true;
  expect(() => container.get(text)).toThrow('CONTAINER_DEPENDENCY_CYCLE');
});

it.each([
  ['allowed', [], true],
  ['forbidden', ['--disallow-code-generation-from-strings'], false],
])('constructs where generated code is %s, and generates none for a rare service', (_, flags, generates) => {
  const script = `
    import { ContainerBuilder } from '${new URL('../dist/index.js', import.meta.url).href}';
    const builder = new ContainerBuilder();
    builder.register('a', Error).addArgument('made').setShared(false);
    const container = builder.compile();
    const made = Array.from({ length: ${OFTEN} }, () => container.get('a'));
    console.log(JSON.stringify([made[100], made.at(-1)].map(({ message, stack }) => [message, stack.includes('eval at')])));`;
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual([
    ['made', false],
    ['made', generates],
  ]);
});
