import { EventDispatcher } from '../../packages/dispatcher/dist/index.js';
import { Counted, fireOtherEvents, SUM, tenListeners } from '../apps/listeners.mjs';
import { loop } from '../lib/in-process.mjs';

export const title = 'Await a dispatch to 10 listeners, which are all async or all plain';

async function dispatching(keyword, listen, fire, fireSaved) {
  await fireOtherEvents(listen, fire);
  for (const listener of tenListeners(keyword)) listen('saved', listener, keyword);
  const event = new Counted();
  return loop({
    async run(count) {
      let right = 0;
      for (let index = 0; index < count; index++) {
        event.total = 0;
        await fireSaved(event);
        if (event.total === SUM) right++;
      }
      return right;
    },
  });
}

function mortise(keyword) {
  const dispatcher = new EventDispatcher();
  return dispatching(
    keyword,
    (name, listener) => dispatcher.addListener(name, listener),
    (name, event) => dispatcher.dispatch(event, name),
    (event) => dispatcher.dispatch(event, 'saved'),
  );
}

async function tapable(keyword) {
  const { AsyncSeriesHook } = await import('tapable');
  const hooks = { saved: new AsyncSeriesHook(['event']) };
  return dispatching(
    keyword,
    (name, listener, isAsync) => {
      hooks[name] ??= new AsyncSeriesHook(['event']);
      hooks[name][isAsync ? 'tapPromise' : 'tap']('bench', listener);
    },
    (name, event) => hooks[name].promise(event),
    (event) => hooks.saved.promise(event),
  );
}

export const contenders = {
  'mortise, async': () => mortise('async'),
  'tapable, async': () => tapable('async'),
  'mortise, plain': () => mortise(''),
  'tapable, plain': () => tapable(''),
};

// node:events has no way to wait for a listener.
export const goals = [
  { of: 'mortise, async', against: 'tapable, async', reach: 0.9 },
  { of: 'mortise, plain', against: 'tapable, plain', reach: 0.9 },
];
