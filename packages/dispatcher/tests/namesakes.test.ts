import { expect, it } from 'vitest';
import { Event, EventDispatcher, type SubscribedEvents } from '../src/index.ts';

const define = () =>
  class ReadEvent extends Event {
    log: string[] = [];
  };
const [Mine, Theirs] = [define(), define()];

class ByClass {
  static getSubscribedEvents(): SubscribedEvents {
    return new Map([[Mine, ['onRead', 5]]]);
  }

  onRead({ log }: InstanceType<typeof Mine>): void {
    log.push('class');
  }
}

it.each([undefined, 'ReadEvent'])('tells two classes with one name apart when dispatched as %s', (name) => {
  const dispatcher = new EventDispatcher();
  const heard = () => [Mine, Theirs].map((Type) => dispatcher.dispatchSync(new Type(), name).log);
  const subscriber = new ByClass();
  dispatcher.addListener(Mine.name, ({ log }: InstanceType<typeof Mine>) => log.push('name'));
  expect(heard()).toEqual([['name'], ['name']]);

  dispatcher.addSubscriber(subscriber);
  expect(heard()).toEqual([['class', 'name'], ['name']]);

  dispatcher.removeSubscriber(subscriber);
  expect(heard()).toEqual([['name'], ['name']]);
});

it("lists the listeners of a class under the class's name", () => {
  const dispatcher = new EventDispatcher();
  const subscriber = new ByClass();
  dispatcher.addSubscriber(subscriber);
  expect(dispatcher.describeListeners('ReadEvent').map(({ label }) => label)).toEqual(['ByClass::onRead']);

  dispatcher.removeSubscriber(subscriber);
  expect(dispatcher.hasListeners('ReadEvent')).toBe(false);
});
