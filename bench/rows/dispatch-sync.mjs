import { EventDispatcher } from '../../packages/dispatcher/dist/index.js';
import { Counted, fireOtherEvents, subscribeLazily, SUM, tenListeners } from '../apps/listeners.mjs';
import { loop } from '../lib/in-process.mjs';

export const title = 'Dispatch to 10 listeners';

async function dispatching(listen, fire, fireSaved) {
  await fireOtherEvents(listen, fire);
  for (const listener of tenListeners()) listen('saved', listener);
  const event = new Counted();
  return loop({
    run(count) {
      let right = 0;
      for (let index = 0; index < count; index++) {
        event.total = 0;
        fireSaved(event);
        if (event.total === SUM) right++;
      }
      return right;
    },
  });
}

function mortise(listen) {
  const dispatcher = new EventDispatcher();
  return dispatching(
    (name, listener) => listen(dispatcher, name, listener),
    (name, event) => dispatcher.dispatchSync(event, name),
    (event) => dispatcher.dispatchSync(event, 'saved'),
  );
}

export const contenders = {
  mortise: () => mortise((dispatcher, name, listener) => dispatcher.addListener(name, listener)),
  'lazy subscribers': () => mortise(subscribeLazily),
  async tapable() {
    const { SyncHook } = await import('tapable');
    const hooks = { saved: new SyncHook(['event']) };
    return dispatching(
      (name, listener) => (hooks[name] ??= new SyncHook(['event'])).tap('bench', listener),
      (name, event) => hooks[name].call(event),
      (event) => hooks.saved.call(event),
    );
  },
  async 'node:events'() {
    const { EventEmitter } = await import('node:events');
    const emitter = new EventEmitter();
    return dispatching(
      (name, listener) => emitter.on(name, listener),
      (name, event) => emitter.emit(name, event),
      (event) => emitter.emit('saved', event),
    );
  },
};

export const goals = [
  { against: 'tapable', reach: 0.9 },
  { against: 'node:events', reach: 3 },
  { of: 'lazy subscribers', against: 'tapable', reach: 0.9 },
];
