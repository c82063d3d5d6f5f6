import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Site } from '@mortise/core';
import { onTestFinished } from 'vitest';
import { repository, tempFolder } from './files.ts';

/** Opens a site that has the packages of apps/site, and copies of these paths. */
export async function openSite(copies: Record<string, string>) {
  const template = join(repository, 'apps/site');
  const root = tempFolder({ 'site.yml': '', 'package.json': readFileSync(join(template, 'package.json')) });
  symlinkSync(join(template, 'node_modules'), join(root, 'node_modules'), 'junction');
  for (const [path, from] of Object.entries(copies)) cpSync(from, join(root, path), { recursive: true });
  const site = await Site.open({ root, settings: { database: 'sqlite:site.sqlite', log: { level: 'silent' } } });
  onTestFinished(() => site.close());
  return site;
}
