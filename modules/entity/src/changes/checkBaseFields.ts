import { didYouMean, MortiseError, type Problem } from '@mortise/core';
import type { EntityTypes } from '../definitions/EntityType.ts';

/** A field in config may wait for the module of its type. One in code can only be a typo or a missing dependency. */
export function checkBaseFields(types: EntityTypes, fieldTypes: ReadonlyMap<string, unknown>): void {
  const problems: Problem[] = [];
  for (const { id, fields = {}, source } of types.getDefinitions().values()) {
    for (const [name, { type }] of Object.entries(fields)) {
      if (fieldTypes.has(type)) continue;
      problems.push({
        code: 'ENTITY_INVALID_FIELD',
        message: `The base field "${name}" of ${id} has the type "${type}", which no enabled module provides.`,
        source,
        hint: `${didYouMean(type, fieldTypes.keys())}Correct it, or depend on the module that has it. There are: ${[...fieldTypes.keys()].join(', ')}.`,
      });
    }
  }
  MortiseError.throwIfAny(problems);
}
