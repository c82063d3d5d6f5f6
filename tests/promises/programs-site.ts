import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Site } from '@mortise/core';
import { afterAll, beforeAll, vi } from 'vitest';
import { installPrograms } from '../support/released-site.mjs';
import { Visitor } from './visitor.ts';

/** The services of the programs' package, whose types are frozen with it. */
export type Ledger = {
  saves(): Promise<number>;
  add(text: string): Promise<number | undefined>;
  entries(): Promise<string[]>;
};
export type Outbox = { sent: { envelope: { from: string; to: string[] }; mime: string }[] };

/** Gives a folder with a release's programs, which lasts for the calling file's tests. */
export function useProgramsFolder(release: string): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-programs-')));
  beforeAll(() => {
    for (const [name, value] of Object.entries(installPrograms(release, root))) vi.stubEnv(name, value);
  });
  afterAll(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });
  return root;
}

/** One running site for the calling file's tests. The programs report what they hear through the log. */
export function useProgramsSite(release: string) {
  const root = useProgramsFolder(release);
  const logs: string[] = [];
  let site: Site;
  beforeAll(async () => {
    site = await Site.boot({
      root,
      settings: { log: { level: 'silent' } },
      onLog: ({ message }) => logs.push(message),
    });
  });
  afterAll(() => site?.close());

  const storage = (type: string) => site.container.get('entity_type.manager').getStorage(type);
  const save = (type: string, values: Record<string, unknown>) => site.run(() => storage(type).create(values).save());
  /** Makes an account, and gives a visitor who has a token for it. */
  const visitAs = async (name: string, ...roles: string[]) => {
    const token = await site.container.get('user.tokens').create('api', (await save('user', { name, roles })).id);
    return new Visitor(site, { authorization: `Bearer ${token}` });
  };
  return { root, logs, storage, save, visitAs, site: () => site, visit: () => new Visitor(site) };
}
