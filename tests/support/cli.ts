import type { Files, InlineModules } from '@mortise/testing';
import * as testing from '@mortise/testing/vitest';

/** The form in which the tests of the two promises, which are never edited, call `siteFolder`. */
export const siteFolder = (inlineModules?: InlineModules, files?: Files, env?: Record<string, string>) =>
  testing.siteFolder({ inlineModules, files, env });
