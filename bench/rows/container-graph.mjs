import { containers, serviceTree } from '../apps/containers.mjs';
import { loop } from '../lib/in-process.mjs';

export const title = 'Construct a graph of 100 services that are not shared';

/** Counts the services that are in their place and are not those of the earlier graph. */
function countNew(service, earlier, number = 0) {
  if (service?.number !== number || service === earlier) return 0;
  return [0, 1, 2].reduce(
    (sum, at) => sum + countNew(service[`held${at}`], earlier[`held${at}`], 3 * number + at + 1),
    1,
  );
}

export const contenders = containers(serviceTree(100), { shared: false }, (get) => {
  let [earlier, latest] = [undefined, get('service0')];
  return loop({
    // Walking a graph costs more than constructing it, so each has its deepest service checked, and the last all 100.
    run(count) {
      let right = 0;
      for (let index = 0; index < count; index++) {
        earlier = latest;
        latest = get('service0');
        const deepest = latest.held0.held0.held0.held0;
        if (deepest.number === 40 && deepest !== earlier.held0.held0.held0.held0) right++;
      }
      return [right, countNew(latest, earlier)];
    },
    expected: (count) => [count, 100],
  });
});

export const goals = [{ against: Object.keys(contenders).slice(1), reach: 1.2 }];
