import type { ScheduledPass } from '../compiler-phase.ts';
import { applyAutoconfiguration } from './apply-autoconfiguration.ts';
import { applyDecorators } from './apply-decorators.ts';
import { autowire } from './autowire.ts';
import { fillCollectors } from './fill-collectors.ts';
import { inheritFromParents } from './inherit-from-parents.ts';
import { removeUnused } from './remove-unused.ts';
import { resolveArguments } from './resolve-arguments.ts';

/** Ahead of the default priority, so that other passes see the tags that it adds. */
const FIRST = 100;

/** In order. Collectors come before decorators so that they are told the original ids. */
export const BUILT_IN_PASSES: readonly ScheduledPass[] = [
  { pass: applyAutoconfiguration, phase: 'beforeOptimization', priority: FIRST },
  { pass: inheritFromParents, phase: 'optimize', priority: 0 },
  { pass: autowire, phase: 'optimize', priority: 0 },
  { pass: fillCollectors, phase: 'optimize', priority: 0 },
  { pass: applyDecorators, phase: 'optimize', priority: 0 },
  { pass: resolveArguments, phase: 'remove', priority: 0 },
  { pass: removeUnused, phase: 'remove', priority: 0 },
];
