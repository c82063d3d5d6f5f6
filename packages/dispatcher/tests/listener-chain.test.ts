import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Event, EventDispatcher } from '../src/index.ts';

/** Well past the point at which an event's listeners are called from generated code. */
const OFTEN = 3000;

const DEEDS = {
  nothing: () => {},
  value: () => null,
  promise: () => Promise.resolve(),
  subclass: () => class extends Promise<void> {}.resolve(),
  // oxlint-disable-next-line unicorn/no-thenable
  thenable: () => ({ then: (done: () => void) => [done(), done()] }),
  stop: (event: Event) => event.stopPropagation(),
  stopLater: (event: Event) => Promise.resolve().then(() => event.stopPropagation()),
  throw: () => JSON.parse('{'),
  reject: async () => JSON.parse('{'),
};
type Deed = keyof typeof DEEDS;
const WAITS: Deed[] = ['promise', 'subclass', 'thenable', 'stopLater', 'reject'];

function predict(deeds: Deed[], sync: boolean) {
  const called: number[] = [];
  for (const [index, deed] of deeds.entries()) {
    called.push(index);
    if (sync && WAITS.includes(deed)) return { called, outcome: `Listener ${index}::on` };
    if (deed === 'throw' || deed === 'reject') return { called, outcome: 'JSON' };
    if (deed.startsWith('stop')) break;
  }
  return { called, outcome: 'the event' };
}

it('treats a frequent event just as a rare one, whatever its listeners do', async () => {
  const deed = fc.constantFrom(...(Object.keys(DEEDS) as Deed[]), 'nothing', 'nothing', 'promise');
  await fc.assert(
    fc.asyncProperty(fc.array(deed), fc.boolean(), fc.constantFrom(0, OFTEN), async (deeds, sync, before) => {
      const dispatcher = new EventDispatcher();
      const event = new Event();
      const called: number[] = [];
      for (const [index, name] of deeds.entries()) {
        const on = (fired: Event) => (fired === event ? (called.push(index), DEEDS[name](event)) : undefined);
        dispatcher.addLazySubscriber([{ event: Event, method: 'on', priority: 0 }], () => ({ on }), {
          label: `${index}`,
        });
      }
      for (let count = 0; count < before; count++) dispatcher.dispatchSync(new Event());

      const outcome = await (async () => (sync ? dispatcher.dispatchSync(event) : dispatcher.dispatch(event)))().then(
        (given) => (given === event ? 'the event' : 'another'),
        (error: Error) => error.message,
      );
      const predicted = predict(deeds, sync);
      expect(called).toEqual(predicted.called);
      expect(outcome).toContain(predicted.outcome);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('hears of a change to the listeners of a frequent event', () => {
  const dispatcher = new EventDispatcher();
  const [one, ten] = [1, 10].map((step) => (event: { total: number }) => (event.total += step));
  const total = () => {
    const event = { total: 0 };
    for (let count = 0; count < OFTEN; count++) dispatcher.dispatchSync(event, 'saved');
    return event.total / OFTEN;
  };
  dispatcher.addListener('saved', one!);
  expect(total()).toBe(1);
  dispatcher.addListener('saved', ten!);
  expect(total()).toBe(11);
  dispatcher.removeListener('saved', one!);
  expect(total()).toBe(10);
});

it.each([
  ['allowed', [], true],
  ['forbidden', ['--disallow-code-generation-from-strings'], false],
])('dispatches where generated code is %s, and generates none for a rare event', (_, flags, generates) => {
  const script = `
    import { EventDispatcher } from '${new URL('../dist/index.js', import.meta.url).href}';
    const dispatcher = new EventDispatcher();
    dispatcher.addListener('saved', (event) => event.push(new Error().stack.includes('eval at')));
    const calls = [];
    for (let count = 0; count < ${OFTEN}; count++) dispatcher.dispatchSync(calls, 'saved');
    console.log(JSON.stringify([calls.length, calls[100], calls.at(-1)]));`;
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual([OFTEN, false, generates]);
});
