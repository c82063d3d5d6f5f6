import { EventDispatcher } from '../../packages/dispatcher/dist/index.js';
import { HttpKernel, listen, Router } from '../../packages/kernel/dist/index.js';
import { AccessManager, Route } from '../../packages/routing/dist/index.js';

const access = new AccessManager();
access.addCheck('_key', () => ({ access: (route, params, request) => request.headers.get('x-key') === 'open' }));

const routes = Array.from({ length: 500 }, (_, section) => [
  `section.${section}`,
  new Route(`/section-${section}/{id}`, {
    defaults: { _controller: ({ id }) => ({ section, id }) },
    requirements: { _key: true },
  }),
]);
const dispatcher = new EventDispatcher();
dispatcher.addSubscriber(new Router(routes, { access }));
await listen(new HttpKernel(dispatcher), { port: Number(process.env.PORT) });
