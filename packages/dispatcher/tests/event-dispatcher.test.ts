import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { andThen, Event, EventDispatcher } from '../src/index.ts';

class Logged extends Event {
  log: string[] = [];
}
const logs = (text: string) => (event: Logged) => void event.log.push(text);
const logsLater = (text: string) => async (event: Logged) => {
  await setImmediate();
  event.log.push(text);
};

it('calls higher priorities first, and equal ones in the order they were added', () => {
  const dispatcher = new EventDispatcher();
  dispatcher.addListener('saved', logs('low'), -1);
  dispatcher.addListener('saved', logs('first'));
  dispatcher.addListener('saved', logs('high'), 5);
  dispatcher.addListener('saved', logs('second'));
  dispatcher.addListener('other', logs('other'));
  expect(dispatcher.dispatchSync(new Logged(), 'saved').log).toEqual(['high', 'first', 'second', 'low']);
});

it('keys an event by its class when it has no name, and not by its parent class', () => {
  class Child extends Logged {}
  const dispatcher = new EventDispatcher();
  dispatcher.addListener(Logged, logs('class'));
  dispatcher.addListener('Logged', logs('name'), 1);
  expect(dispatcher.dispatchSync(new Logged()).log).toEqual(['name', 'class']);
  expect(dispatcher.dispatchSync(new Logged(), 'saved').log).toEqual([]);
  expect(dispatcher.dispatchSync(new Child()).log).toEqual([]);
});

it('waits for each async listener before calling the next', async () => {
  const dispatcher = new EventDispatcher();
  for (const listener of [logsLater('a'), logs('b'), logsLater('c')]) dispatcher.addListener(Logged, listener);
  const event = new Logged();
  expect(await dispatcher.dispatch(event)).toBe(event);
  expect(event.log).toEqual(['a', 'b', 'c']);
});

it('makes no promise on the hot path unless a listener does', async () => {
  const dispatcher = new EventDispatcher();
  dispatcher.addListener('now', logs('now'));
  dispatcher.addListener('later', logsLater('later'));
  const run = (name: string) => andThen(dispatcher.dispatchMaybeAsync(new Logged(), name), ({ log }) => log);
  expect([run('now'), run('nobody')]).toEqual([['now'], []]);
  await expect(run('later')).resolves.toEqual(['later']);
});

it('gives the caller the error of a listener, and calls no more', async () => {
  const dispatcher = new EventDispatcher();
  const after = vi.fn();
  dispatcher.addListener('throws', () => JSON.parse('{'));
  dispatcher.addListener('rejects', () => Promise.reject(new Error('rejected')));
  for (const name of ['throws', 'rejects']) dispatcher.addListener(name, after);
  await expect(dispatcher.dispatch({}, 'throws')).rejects.toThrow(SyntaxError);
  await expect(dispatcher.dispatch({}, 'rejects')).rejects.toThrow('rejected');
  expect(after).not.toHaveBeenCalled();
});

it('names the async listener that a synchronous dispatch meets, and leaves no unhandled rejection', () => {
  const dispatcher = new EventDispatcher();
  dispatcher.addListener('saved', () => Promise.reject(new Error('late')), 0, { label: 'sendMail' });
  expect(() => dispatcher.dispatchSync({}, 'saved')).toThrow(
    expect.objectContaining({ code: 'DISPATCHER_ASYNC_LISTENER', message: expect.stringMatching(/sendMail.*"saved"/) }),
  );
});

it('counts a listener that is added or removed during a dispatch from the next', () => {
  const dispatcher = new EventDispatcher();
  const removed = logs('removed');
  const swap = () => {
    for (const listener of [swap, removed]) dispatcher.removeListener(Logged, listener);
    dispatcher.addListener(Logged, logs('added'));
  };
  for (const listener of [swap, removed]) dispatcher.addListener(Logged, listener);
  expect(dispatcher.dispatchSync(new Logged()).log).toEqual(['removed']);
  expect(dispatcher.dispatchSync(new Logged()).log).toEqual(['added']);
});

it('lists what listens, in call order', () => {
  const dispatcher = new EventDispatcher();
  const [audit, notify] = [function audit() {}, function notify() {}];
  expect(dispatcher.hasListeners('saved')).toBe(false);
  dispatcher.addListener('saved', notify);
  dispatcher.addListener('saved', audit, 3);
  expect(dispatcher.hasListeners('saved')).toBe(true);
  expect(dispatcher.getListeners('saved')).toEqual([audit, notify]);
  expect(dispatcher.describeListeners()).toEqual([
    { event: 'saved', priority: 3, label: 'audit' },
    { event: 'saved', priority: 0, label: 'notify' },
  ]);
  for (const listener of [audit, notify]) dispatcher.removeListener('saved', listener);
  expect(dispatcher.hasListeners('saved')).toBe(false);
});

it.each(['__proto__', 'constructor', '', '0', '"); throw 1; //'])('treats the name "%s" as any other', (name) => {
  const dispatcher = new EventDispatcher();
  expect(dispatcher.hasListeners(name)).toBe(false);
  dispatcher.addListener(name, logs('heard'), 0, { label: name });
  const event = new Logged();
  for (let count = 0; count < 3000; count++) dispatcher.dispatchSync(event, name);
  expect(event.log).toHaveLength(3000);
});

it.each([
  ['saved', undefined, 0],
  [undefined, () => {}, 0],
  ['saved', () => {}, Number.NaN],
  ['saved', () => {}, 'high'],
])('refuses the listener (%s, %s, %s)', (name, listener, priority) => {
  expect(() => new EventDispatcher().addListener(name as string, listener as never, priority as number)).toThrow(
    expect.objectContaining({ code: 'DISPATCHER_INVALID_LISTENER' }),
  );
});
