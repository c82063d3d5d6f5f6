export { Reference, ServiceClosure, TaggedIterator } from './arguments.ts';
export type { CompilerPass, CompilerPhase } from './compiler-phase.ts';
export type { Container, ServiceMap } from './container.ts';
export { type Change, ContainerBuilder } from './container-builder.ts';
export { ContainerError } from './container-error.ts';
export { type Alias, type Callable, Definition, type ServiceClass, type TagAttributes } from './definition.ts';
export { checkMethod } from './methods.ts';
export { didYouMean, formatProblem, type Problem, type SourceLocation } from './problem.ts';
export type { ServiceLocator } from './tagged-services.ts';
