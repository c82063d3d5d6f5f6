import { Route, RouteMatcher } from '../../packages/routing/dist/index.js';
import { loop } from '../lib/in-process.mjs';

export const title = 'Match among 1,000 and 10,000 routes';

const SHAPES = ['/N', '/N/{id}', '/N/{id}/edit', '/admin/config/N/settings', '/api/v1/N/{id}/comments/{comment}'];
const WORDS = ['article', 'user', 'media', 'taxonomy', 'product', 'order', 'event', 'page', 'forum', 'webform'];
const REQUESTS = 1000;

function routeTable(size) {
  return Array.from({ length: size }, (_, index) => {
    const section = Math.floor(index / SHAPES.length);
    const path = SHAPES[index % SHAPES.length].replace('N', `${WORDS[section % WORDS.length]}-${section}`);
    return { name: `route.${index}`, path };
  });
}

/** The requests are spread over the whole table. Each path is read from bytes, as from a socket. */
function matching(routes, isRight) {
  const requests = Array.from({ length: REQUESTS }, (_, index) => {
    const { name, path } = routes[(index * 7919) % routes.length];
    const [id, comment] = ['{id}', '{comment}'].map((mark, at) => (path.includes(mark) ? `${index + at}` : undefined));
    const sent = Buffer.from(path.replace('{id}', id).replace('{comment}', comment));
    return { name, id, comment, path: sent.toString('latin1') };
  });
  return loop({
    run(count) {
      let right = 0;
      for (let index = 0; index < count; index++) if (isRight(requests[index % REQUESTS])) right++;
      return right;
    },
  });
}

function mortise(size) {
  const routes = routeTable(size);
  const matcher = new RouteMatcher(routes.map(({ name, path }) => [name, new Route(path, { methods: ['GET'] })]));
  return matching(routes, ({ path, name, id, comment }) => {
    const found = matcher.match({ method: 'GET', path });
    return found.name === name && found.params.id === id && found.params.comment === comment;
  });
}

async function findMyWay(size) {
  const routes = routeTable(size);
  const router = (await import('find-my-way')).default();
  for (const { name, path } of routes) router.on('GET', path.replace(/\{(\w+)\}/g, ':$1'), () => {}, name);
  return matching(routes, ({ path, name, id, comment }) => {
    const found = router.find('GET', path);
    return found.store === name && found.params.id === id && found.params.comment === comment;
  });
}

export const contenders = {
  'mortise, 1,000': () => mortise(1000),
  'find-my-way, 1,000': () => findMyWay(1000),
  'mortise, 10,000': () => mortise(10_000),
  'find-my-way, 10,000': () => findMyWay(10_000),
};

export const goals = [
  { against: 'find-my-way, 1,000', reach: 1 },
  { of: 'mortise, 10,000', against: 'mortise, 1,000', reach: 0.8 },
  { of: 'mortise, 10,000', against: 'find-my-way, 10,000' },
];
