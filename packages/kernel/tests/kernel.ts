import { EventDispatcher } from '@mortise/dispatcher';
import { Route } from '@mortise/routing';
import { HttpKernel, type Request, RequestStack, Router } from '../src/index.ts';

type Controller = (params: Record<string, string>, request: Request) => unknown;
type Parts = { kernel: HttpKernel; dispatcher: EventDispatcher; stack: RequestStack; errors: unknown[] };

/** A kernel with a controller for each path. All but `/closed` are open to everyone. */
export function kernelWith(
  controllers: Record<string, Controller>,
  options: ConstructorParameters<typeof HttpKernel>[1] = {},
): Parts {
  const routes = Object.entries(controllers).map(([path, _controller]): [string, Route] => [
    path,
    new Route(path, { defaults: { _controller }, requirements: path === '/closed' ? {} : { _access: true } }),
  ]);
  const dispatcher = new EventDispatcher();
  dispatcher.addSubscriber(new Router(routes));
  const stack = new RequestStack();
  const errors: unknown[] = [];
  const kernel = new HttpKernel(dispatcher, {
    requestStack: stack,
    onError: (error) => errors.push(error),
    ...options,
  });
  return { kernel, dispatcher, stack, errors };
}

export function failWith(error: unknown): () => never {
  return () => {
    throw error;
  };
}
