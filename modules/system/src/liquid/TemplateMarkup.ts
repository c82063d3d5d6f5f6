import { Markup } from '@mortise/core';
import { areEqual, holds } from './operators.ts';

/** Markup inside a template. LiquidJS calls these methods where it uses no operator, as in `case`, `where` and `for`. */
export class TemplateMarkup extends Markup {
  /** Leaves any other value as it is. */
  static adopt(value: unknown): unknown {
    return value instanceof Markup && !(value instanceof TemplateMarkup) ? new TemplateMarkup(value.toString()) : value;
  }

  equals(other: unknown): boolean {
    return areEqual(this, other);
  }

  gt(other: unknown): boolean {
    return holds('>', this, other);
  }

  geq(other: unknown): boolean {
    return holds('>=', this, other);
  }

  lt(other: unknown): boolean {
    return holds('<', this, other);
  }

  leq(other: unknown): boolean {
    return holds('<=', this, other);
  }

  /** A loop over a string runs once, unless it is empty. */
  *[Symbol.iterator](): Generator<this> {
    if (this.toString() !== '') yield this;
  }
}
