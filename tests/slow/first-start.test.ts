import { join } from 'node:path';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { onNode, repository, run, start } from './commands.ts';

// One clone goes from Node to Node, as a user's does.
it("follows the README's first screen with no compiler, on the oldest and newest Nodes", async () => {
  const clone = join(tempFolder(), 'mortise');
  await run(repository, 'git', 'clone', '--quiet', process.env.MORTISE_TEST_GIT!, clone);

  for (const version of ['20.19', '22.12', '24']) {
    await onNode(version, async () => {
      expect(await run(clone, 'node', '--version')).toContain(`v${version}.`);
      const server = start(clone, 'npm', 'start', '--', '--port', '0');
      try {
        const origin = await server.printed(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
        expect(server.output.stdout).toMatch(/\[1\/2\] .*\[2\/2\] /s);
        expect((await fetch(origin)).status).toBe(200);

        const name = `greeter_${Number.parseInt(version)}`;
        await run(clone, 'npx', 'mortise', 'generate:module', name);
        await run(clone, 'npx', 'mortise', 'module:enable', name);
        const page = async () => (await fetch(`${origin}/${name}?name=Ada`)).text();
        await expect.poll(page).toContain('Hello, Ada!');
        await run(clone, 'npx', 'mortise', 'queue:add', name, `{"name": "Node ${version}"}`);
        await expect.poll(() => server.output.all).toMatch(new RegExp(`"channel":"${name}".*Node ${version}`));
      } finally {
        await server.stop();
      }
    });
  }
});
