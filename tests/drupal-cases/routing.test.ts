import { Url } from '@mortise/core';
import { expect, it } from 'vitest';
import { bindingCases, routingSite } from './cases.ts';

const cases = bindingCases('routing').filter(
  ({ routing_yml: yaml }) => !/_permission|_role|_user_is_logged_in/.test(yaml),
);

it.each(cases)('$name', async ({ routing_yml: yaml, requests, urls }) => {
  const { site, send } = await routingSite(yaml);

  for (const { method, path, content_type: contentType, allow, ...answer } of requests) {
    // The answer to HEAD has no body to name the route in.
    const expected = method === 'HEAD' ? { status: answer.status } : answer;
    const allowed = typeof allow === 'string' ? allow.split(/, ?/) : allow;
    expect(await send(method, path, contentType), `${method} ${path}`).toEqual({
      ...expected,
      allow: allowed?.toSorted(),
    });
  }
  for (const { route, params, url, error } of urls) {
    const generate = () => site.run(() => Url.fromRoute(route, params).toString());
    if (error) expect(generate, route).toThrow(expect.objectContaining({ name: 'RoutingError' }));
    else expect(generate(), route).toBe(url);
  }
});
