import type { MortiseError } from '@mortise/core';
import { createTestSite, type TestSiteOptions } from '@mortise/testing';
import { onTestFinished } from 'vitest';
import { type Files, modulesFiles, tempFolder } from './files.ts';

/** A test site that has these modules, and unless told otherwise enables them all. */
export async function siteWith(modules: Record<string, Files>, options: TestSiteOptions = {}) {
  const folder = tempFolder(modulesFiles(modules));
  const site = await createTestSite({
    modulePaths: [folder],
    modules: Object.keys(modules),
    ...options,
    settings: { log: { level: 'silent' }, ...options.settings },
  });
  onTestFinished(() => site.close());
  return Object.assign(site, { folder });
}

/** What the promise rejects with. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    () => Promise.reject(new Error('It was expected to fail.')),
    (error: MortiseError) => error,
  );
}
