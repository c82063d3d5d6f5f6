import type { ServiceGraph } from './service-graph.ts';

export const PHASES = ['beforeOptimization', 'optimize', 'beforeRemoving', 'remove', 'afterRemoving'] as const;

/**
 * When a compiler pass runs. `optimize` applies parents, autowiring, collectors and decorators. `remove` resolves
 * arguments and drops abstract and unused private services. If in doubt, use the default, `beforeOptimization`.
 */
export type CompilerPhase = (typeof PHASES)[number];

export type ScheduledPass = Readonly<{ pass: (graph: ServiceGraph) => void; phase: CompilerPhase; priority: number }>;
