import { ConditionGroup, type Operator, OPERATORS } from '@mortise/module-entity';
import { badParameter } from '../protocol.ts';
import { textAt, type Tree, treeOf } from './parameters.ts';

type Member = Readonly<{
  parameter: string;
  memberOf: string | undefined;
  langcode?: string | undefined;
  addTo(group: ConditionGroup): void;
}>;
type ToPath = (path: string, parameter: string) => string;

/** `langcode` is set where the filters require one language. */
type Filters = Readonly<{ conditions: ConditionGroup; langcode: string | undefined }>;

const CONDITION_KEYS = ['path', 'value', 'operator', 'memberOf'];
/** Drupal's name for the group that holds all the others. */
const ROOT = '@root';

/** Reads `filter[FIELD]=VALUE`, `filter[ID][condition][...]` and `filter[ID][group][...]`. */
export function readFilters(given: Tree | string | undefined, limit: number, toPath: ToPath): Filters {
  const filters = treeOf(given, 'filter');
  if (filters.size > limit) throw badParameter('filter', `A request can have at most ${limit} filters.`);
  const groups = new Map<string, ConditionGroup>();
  const members = new Map<string, Member>();
  for (const [id, written] of filters) {
    const parameter = `filter[${id}]`;
    if (id === ROOT) throw badParameter(parameter, `"${ROOT}" is the name of the outermost group. Choose another.`);
    const isValue = typeof written === 'string' || written.has('0');
    const filter: Tree = isValue ? new Map([['value', written]]) : written;
    if (filter.has('group')) {
      const settings = treeOf(treeOf(filter, parameter, ['group']).get('group'), `${parameter}[group]`, [
        'conjunction',
        'memberOf',
      ]);
      const conjunction = textAt(settings, 'conjunction', parameter)?.toUpperCase();
      if (conjunction !== 'AND' && conjunction !== 'OR')
        throw badParameter(parameter, 'A group needs the conjunction AND or OR.');
      const group = new ConditionGroup(conjunction);
      groups.set(id, group);
      members.set(id, {
        parameter,
        memberOf: groupOf(settings, parameter),
        addTo: (parent) => parent.condition(group),
      });
    } else {
      const condition = filter.has('condition') ? treeOf(filter, parameter, ['condition']).get('condition') : filter;
      members.set(id, readCondition(treeOf(condition, parameter, CONDITION_KEYS), id, toPath));
    }
  }

  const root = new ConditionGroup();
  for (const member of members.values()) {
    const seen = new Set<string>();
    for (let id = member.memberOf; id !== undefined; id = members.get(id)!.memberOf) {
      if (!groups.has(id)) throw badParameter(member.parameter, `There is no group "${id}".`);
      if (seen.has(id)) throw badParameter(member.parameter, `The group "${id}" is a member of itself.`);
      seen.add(id);
    }
    member.addTo(member.memberOf === undefined ? root : groups.get(member.memberOf)!);
  }
  return {
    conditions: root,
    langcode: [...members.values()].find(({ memberOf, langcode }) => memberOf === undefined && langcode)?.langcode,
  };
}

function groupOf(member: Tree, parameter: string): string | undefined {
  const id = textAt(member, 'memberOf', parameter);
  return id === ROOT ? undefined : id;
}

function readCondition(condition: Tree, id: string, toPath: ToPath): Member {
  const parameter = `filter[${id}]`;
  const written = condition.get('value');
  const value = written instanceof Map ? [...written.keys()].map((key) => textAt(written, key, parameter)!) : written;
  const operator = (textAt(condition, 'operator', parameter)?.toUpperCase() ??
    (Array.isArray(value) ? 'IN' : '=')) as Operator;
  if (!OPERATORS.includes(operator))
    throw badParameter(parameter, `"${operator}" is not an operator. Use one of ${OPERATORS.join(', ')}.`);
  if (value === undefined && !operator.startsWith('IS '))
    throw badParameter(parameter, `The operator ${operator} needs a value.`);
  const path = toPath(textAt(condition, 'path', parameter) ?? id, parameter);
  return {
    parameter,
    memberOf: groupOf(condition, parameter),
    langcode:
      path === 'langcode' && operator === '=' && typeof value === 'string' && /^[a-z][a-z\d-]{1,11}$/.test(value)
        ? value
        : undefined,
    addTo: (group) => group.condition(path, value, operator),
  };
}
