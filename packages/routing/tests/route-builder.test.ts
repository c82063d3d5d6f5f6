import { EventDispatcher } from '@mortise/dispatcher';
import { expect, it, vi } from 'vitest';
import { Route, RouteBuilder, type RouteCollection, RouteSubscriberBase, RoutingEvents } from '../src/index.ts';

const at = (file: string) => ({ file, line: 1, column: 1 });

class Mover extends RouteSubscriberBase {
  protected async alterRoutes(routes: RouteCollection) {
    routes.attributeChangesTo(() => at('mover.ts'));
    for (const [, route] of routes) route.setPath(`/moved${route.getPath()}`);
  }
}

it('alters declared and dynamic routes, records who did, and starts afresh each time', async () => {
  const dispatcher = new EventDispatcher();
  const finished: string[] = [];
  dispatcher.addListener(RoutingEvents.FINISHED, (event) =>
    finished.push(event.getRouteCollection().get('b')!.getPath()),
  );
  dispatcher.addSubscriber(new Mover());
  dispatcher.addListener(RoutingEvents.DYNAMIC, (event) => event.getRouteCollection().add('b', new Route('/b')));
  const builder = new RouteBuilder(dispatcher, (routes) => routes.add('a', new Route('/a')));
  await builder.build();
  const routes = await builder.build();
  expect(finished).toEqual(['/moved/b', '/moved/b']);
  expect(routes.getHistory('a')).toEqual([
    { action: 'defined' },
    { action: 'altered', detail: 'path', source: at('mover.ts') },
  ]);
});

it('does not announce routes that were rejected', async () => {
  const dispatcher = new EventDispatcher();
  const finished = vi.fn();
  dispatcher.addListener(RoutingEvents.FINISHED, finished);
  await expect(new RouteBuilder(dispatcher, () => {}).build(() => Promise.reject(new Error('no')))).rejects.toThrow(
    'no',
  );
  expect(finished).not.toHaveBeenCalled();
});
