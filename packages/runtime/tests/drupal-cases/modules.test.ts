import { MortiseError } from '@mortise/core';
import { expect, it } from 'vitest';
import { bindingCases, modulesSite } from './cases.ts';

it.each(bindingCases('modules'))('$name', async ({ modules, steps }) => {
  const site = await modulesSite(modules);

  for (const { install, uninstall, ok, enabled } of steps) {
    const change = install ? site.modules.enable(install) : site.modules.uninstall(uninstall!);
    const outcome = await change.then(
      () => 'done',
      (error: unknown) => (error instanceof MortiseError ? 'refused' : error),
    );

    expect([outcome, site.modules.enabled()], JSON.stringify({ install, uninstall })).toEqual([
      ok ? 'done' : 'refused',
      enabled,
    ]);
  }
});
