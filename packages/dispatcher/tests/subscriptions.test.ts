import { expect, it, vi } from 'vitest';
import { Event, EventDispatcher, readSubscriptions } from '../src/index.ts';

class Audit {
  seen: string[] = [];
  static getSubscribedEvents() {
    return { saved: [['second'], ['first', 5]], deleted: 'first', viewed: ['second', -1] };
  }
  first() {
    this.seen.push('first');
  }
  second() {
    this.seen.push('second');
  }
}
const declaring = (events: unknown) => ({ name: 'Broken', getSubscribedEvents: () => events as never });

it('reads a method, a pair and a list of those', () => {
  expect(readSubscriptions(Audit).map((row) => Object.values(row))).toEqual([
    ['saved', 'second', 0],
    ['saved', 'first', 5],
    ['deleted', 'first', 0],
    ['viewed', 'second', -1],
  ]);
  expect(readSubscriptions(declaring(new Map([[Event, 'on']])))).toEqual([{ event: Event, method: 'on', priority: 0 }]);
});

it.each([[null], [['on']], [Promise.resolve({})], [{ undefined: 'on' }], [{ saved: 5 }], [{ saved: ['on', NaN] }]])(
  'names the class that declares %j',
  (events) => {
    expect(() => readSubscriptions(declaring(events))).toThrow(/^Broken\.getSubscribedEvents\(\)/);
  },
);

it('removes one subscriber and leaves another of its class', () => {
  const dispatcher = new EventDispatcher();
  const [gone, kept] = [new Audit(), new Audit()];
  dispatcher.addSubscriber(gone);
  dispatcher.addSubscriber(kept);
  dispatcher.removeSubscriber(gone);
  dispatcher.dispatchSync({}, 'saved');
  expect([gone.seen, kept.seen]).toEqual([[], ['first', 'second']]);
});

it('adds nothing of a subscriber that lacks one of its methods', () => {
  const dispatcher = new EventDispatcher();
  expect(() => dispatcher.addSubscriber(Object.assign(new Audit(), { first: undefined }))).toThrow(/Audit.*"first"/);
  expect(dispatcher.describeListeners()).toEqual([]);
});

it('constructs a lazy subscriber once, when an event reaches it, however often others are stopped before it', () => {
  const dispatcher = new EventDispatcher();
  const audit = new Audit();
  const create = vi.fn(() => audit);
  dispatcher.addLazySubscriber(readSubscriptions(Audit), create, { label: 'audit' });
  const stop = (event: Event) => event.stopPropagation();
  dispatcher.addListener('saved', stop, 10);
  for (let count = 0; count < 3000; count++) dispatcher.dispatchSync(new Event(), 'saved');
  expect(dispatcher.describeListeners('deleted')).toMatchObject([{ label: 'audit::first' }]);
  expect(create).not.toHaveBeenCalled();

  for (const name of ['deleted', 'viewed']) dispatcher.dispatchSync({}, name);
  expect(create).toHaveBeenCalledOnce();
  expect(audit.seen).toEqual(['first', 'second']);
  dispatcher.removeSubscriber(audit);
  expect(dispatcher.hasListeners('deleted')).toBe(false);
});

it('tries again to construct a lazy subscriber that failed', () => {
  const dispatcher = new EventDispatcher();
  const audit = new Audit();
  const create = vi.fn(() => audit).mockImplementationOnce(() => JSON.parse('{'));
  dispatcher.addLazySubscriber(readSubscriptions(Audit), create);
  expect(() => dispatcher.dispatchSync({}, 'deleted')).toThrow(SyntaxError);
  dispatcher.dispatchSync({}, 'deleted');
  expect(audit.seen).toEqual(['first']);
});
