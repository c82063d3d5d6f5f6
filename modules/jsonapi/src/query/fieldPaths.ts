import { didYouMean } from '@mortise/core';
import { type Bundle, type Field, targetTypesOf } from '@mortise/module-entity';
import { badParameter } from '../protocol.ts';
import { isRelationship } from '../references.ts';
import type { ResourceTypes } from '../ResourceTypes.ts';

/** The field of that name in each of the bundles that has it. */
export function findFields(bundles: readonly Bundle[], name: string, parameter: string): [Field, ...Field[]] {
  const [first, ...others] = bundles.flatMap(({ fields }) => fields.get(name) ?? []);
  if (first) return [first, ...others];
  const names = bundles.flatMap(({ fields }) =>
    [...fields.values()].filter(({ internal }) => !internal).map((field) => field.name),
  );
  throw badParameter(parameter, `There is no field "${name}" here. ${didYouMean(name, names)}`);
}

/** Turns a path of the API, such as `uid.id`, into that of an entity query. */
export function toQueryPath(path: string, start: readonly Bundle[], types: ResourceTypes, parameter: string): string {
  const steps = path.replace(/\.meta\.drupal_internal__target_id$/, '.drupal_internal__id').split('.');
  let [bundles, entityTypeId] = [start, start[0]?.entityTypeId];
  for (const [index, step] of steps.entries()) {
    const before = steps.slice(0, index);
    if (entityTypeId === undefined) throw badParameter(parameter, `There is no field "${step}" here.`);
    const property = {
      id: 'uuid',
      langcode: 'langcode',
      drupal_internal__id: 'id',
      [types.idAttribute(entityTypeId)]: 'id',
    }[step];
    if (typeof property === 'string' && index === steps.length - 1) return [...before, property].join('.');
    const fields = findFields(bundles, step, parameter);
    if (!isRelationship(fields[0])) {
      const [rest, properties] = [steps.slice(index + 1).join('.'), types.propertiesOf(fields[0])];
      if (properties.includes(rest)) return path;
      if (properties.length > 0 && rest !== '')
        throw badParameter(parameter, `"${step}" has no property "${rest}". It has: ${properties.join(', ')}.`);
      if (!/^(?:|value|alias)$/.test(rest))
        throw badParameter(parameter, `"${step}" is not a relationship, so "${path}" leads nowhere.`);
      return [...before, step].join('.');
    }
    [bundles, entityTypeId] = [
      fields.flatMap((field) => types.targetsOf(field)),
      targetTypesOf(fields[0]).find((id) => types.hasEntityType(id)),
    ];
  }
  // Through the target and its access, or a filter could tell that something hidden is referred to.
  return `${path}.uuid`;
}
