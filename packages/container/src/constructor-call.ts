export type Getter = () => unknown;

type Constructor = new (...args: unknown[]) => unknown;

/** Generating code costs about as much as this many constructions save. A shared service never gets there. */
const RUNS_BEFORE_GENERATING = 1000;

/** The engine shares what it learns between functions with the same source, so each gets a number. */
let generated = 0;

/** Constructs a class with what the getters give. */
export class ConstructorCall {
  run: Getter;

  constructor(Type: Constructor, args: readonly Getter[]) {
    let runs = 0;
    this.run = () => {
      if (++runs === RUNS_BEFORE_GENERATING) this.run = generate(Type, args) ?? this.run;
      return new Type(...args.map((get) => get()));
    };
  }
}

/**
 * A call site for this class alone, where its constructor can be inlined. Only numbers go into the source.
 * Gives undefined where the host forbids generated code.
 */
function generate(Type: Constructor, args: readonly Getter[]): Getter | undefined {
  const names = args.map((_, index) => `get${index}`);
  const source = `'use strict'; // ${generated++}
    return function construct() { return new Type(${names.map((name) => `${name}()`).join()}); };`;
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return new Function('Type', ...names, source)(Type, ...args) as Getter;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
