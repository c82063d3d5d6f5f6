import { equal } from 'node:assert/strict';
import { containers, serviceTree } from '../apps/containers.mjs';
import { loop } from '../lib/in-process.mjs';

export const title = 'Get a shared service among 1,000';

const services = serviceTree(1000);
// Property keys are interned, as the ids in source code are.
const ids = Object.keys(Object.fromEntries(services.map(({ id }) => [id])));

export const contenders = containers(services, { shared: true }, (get) => {
  const instances = ids.map((id) => get(id));
  instances.forEach((instance, number) => equal(instance.number, number));
  return loop({
    run(count) {
      let right = 0;
      for (let index = 0, at = 0; index < count; index++, at = (at + 7) % 1000) {
        if (get(ids[at]) === instances[at]) right++;
      }
      return right;
    },
  });
});

export const goals = [{ against: Object.keys(contenders).slice(1), reach: 1.2 }];
