import { Url } from '@mortise/core';
import { expect, it } from 'vitest';
import { bindingCases, routingSite } from './cases.ts';

// One recorded route has a requirement that nothing knows. Here that fails the build, as differences.test.ts shows.
const UNKNOWN_REQUIREMENT = "    _no_such_check: 'x'\n";

it.each(bindingCases('routing'))('$name', async ({ routing_yml: yaml, requests, urls }) => {
  const modules = /_permission|_role|_user_is_logged_in/.test(yaml) ? ['probe', 'user'] : ['probe'];
  const { site, send } = await routingSite(yaml.replace(UNKNOWN_REQUIREMENT, ''), { modules });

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
