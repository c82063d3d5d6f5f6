import { relative } from 'node:path';

/**
 * What the pages cannot describe, each with the place in the code and what to write there.
 * @param {import('./read-project.mjs').Project} project
 * @returns {string[]}
 */
export function findGaps({ hooks, events, services, tags, pluginTypes, commands, errors }) {
  const comment = (map) => `has no purpose. Write a doc comment on its ${map} entry.`;
  const undeclared = (how, map) => `is ${how}, but is not in ${map}. Declare it there, with a doc comment.`;
  return [
    ...gapsIn('Hook', hooks, ({ signature }) => (signature ? comment('HookMap') : undeclared('invoked', 'HookMap'))),
    ...gapsIn('Event', events, ({ type, byClass }) => {
      if (byClass) return 'has no purpose. Write a doc comment on its class.';
      return type ? comment('EventMap') : undeclared('dispatched', 'EventMap');
    }),
    ...gapsIn('Service', services, ({ type, offered }) => {
      if (offered) return comment('ServiceMap');
      return type
        ? 'has no purpose. Write a doc comment on its class.'
        : 'has no purpose. Give it a ServiceMap entry with a doc comment, which is "@internal" for plumbing.';
    }),
    ...gapsIn('Tag', tags, ({ type }) => (type ? comment('TagMap') : undeclared('used', 'TagMap'))),
    ...gapsIn('Plugin type', pluginTypes, (type) =>
      type.interface
        ? `has no purpose. Write a doc comment on ${type.interface.name}.`
        : `has no interface. Declare "${type.manager}" in ServiceMap as PluginManager<Interface, Definition>.`,
    ),
    ...gapsIn('Command', commands, () => 'has no purpose. Give its definition a description.'),
    ...gapsIn('Error code', errors, () => 'has no purpose. Write its message, in words, where the code is given.'),
  ];
}

/**
 * @template {import('./read-project.mjs').Project['hooks' | 'events' | 'services' | 'tags' | 'pluginTypes' | 'commands' | 'errors'][number]} Entry
 * @param {string} kind
 * @param {readonly Entry[]} entries
 * @param {(entry: Entry) => string} explain
 */
function gapsIn(kind, entries, explain) {
  return entries
    .filter(({ purpose }) => purpose === '')
    .map((entry) => {
      const place = entry.source ? `${relative('', entry.source.file)}:${entry.source.line}: ` : '';
      return `${place}${kind} "${entry.name}" ${explain(entry)}`;
    });
}
