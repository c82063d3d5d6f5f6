import type { ContainerBuilder } from './container-builder.ts';

export type CompilerPass = ((builder: ContainerBuilder) => void) | { process(builder: ContainerBuilder): void };

export const PHASES = ['beforeOptimization', 'optimize', 'beforeRemoving', 'remove', 'afterRemoving'] as const;

/**
 * `optimize` applies parents, autowiring, collectors and decorators. `remove` resolves arguments
 * and drops abstract and unused private services. A pass that is unsure belongs before both.
 */
export type CompilerPhase = (typeof PHASES)[number];

export type ScheduledPass = Readonly<{ pass: CompilerPass; phase: CompilerPhase; priority: number }>;
