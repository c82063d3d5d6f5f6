import { Backups, Deployment, Site } from '@mortise/core';
import * as deploy from '@mortise/deploy';
import { expect, it, onTestFinished } from 'vitest';

it('has classes that load on demand, and behave as the real ones', async () => {
  const settings = { database: 'sqlite::memory:' };
  const site = await Site.boot({ isolated: true, settings, install: { modules: [] } });
  onTestFinished(() => site.close());
  class Loud extends Deployment {
    override schemaOf() {
      return { description: 'overridden' };
    }
  }

  expect(new Deployment(site)).toBeInstanceOf(deploy.Deployment);
  expect(new deploy.Deployment(site)).toBeInstanceOf(Deployment);
  expect(new Deployment(site)).not.toBeInstanceOf(Backups);
  expect(new Loud(site)).toBeInstanceOf(Deployment);
  expect(new Loud(site).schemaOf()).toEqual({ description: 'overridden' });
  expect(Deployment.format({ a: 1 })).toBe('a: 1\n');
  expect(Backups.name).toBe('Backups');
});
