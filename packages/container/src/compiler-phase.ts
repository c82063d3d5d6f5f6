import type { ServiceGraph } from './service-graph.ts';

export const PHASES = ['beforeOptimization', 'optimize', 'beforeRemoving', 'remove', 'afterRemoving'] as const;

/**
 * `optimize` applies parents, autowiring, collectors and decorators. `remove` resolves arguments
 * and drops abstract and unused private services. A pass that is unsure belongs before both.
 */
export type CompilerPhase = (typeof PHASES)[number];

export type ScheduledPass = Readonly<{ pass: (graph: ServiceGraph) => void; phase: CompilerPhase; priority: number }>;
