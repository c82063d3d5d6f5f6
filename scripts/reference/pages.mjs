import { INTRODUCTIONS } from './introductions.mjs';
import { blocks, code, fence, link, list, prose, typeBlock, wrap } from './markdown.mjs';

/** @typedef {import('./read-project.mjs').Project} Project */

const NOTICE = '<!-- Generated from the code by "npm run reference". To change an entry, edit its doc comment. -->';

/**
 * The text of each page, by file name.
 * @param {Project} project
 */
export function writePages(project) {
  const byModule = (entries, describe, isListed = (_entry) => true) => {
    const groups = ['core', ...project.modules.keys()].map((module) => ({
      title: module === 'core' ? 'Core' : `Module ${module}`,
      entries: entries.filter((entry) => entry.module === module),
    }));
    return writeGroups(groups, describe, isListed);
  };
  const prefixes = new Set(project.errors.map(prefixOf));
  const errorGroups = [...prefixes].map((prefix) => ({
    title: `${prefix} codes`,
    entries: project.errors.filter((error) => prefixOf(error) === prefix),
  }));
  const bodies = {
    hooks: byModule(project.hooks, each(describeHook)),
    events: byModule(project.events, each(describeEvent)),
    services: byModule(project.services, describeServices, ({ offered }) => offered),
    tags: byModule(project.tags, each(describeTag)),
    plugins: byModule(project.pluginTypes, each(describePluginType)),
    commands: byModule(project.commands, each(describeCommand)),
    errors: writeGroups(errorGroups, each(describeError), () => true),
  };
  return Object.fromEntries(
    Object.entries(bodies).map(([page, body]) => [`${page}.md`, `${blocks(INTRODUCTIONS[page], NOTICE, body)}\n`]),
  );
}

/** A list of contents, and then a section for each group that has entries. */
function writeGroups(all, describe, isListed) {
  const groups = all.filter(({ entries }) => entries.length > 0);
  const contents = groups.map(({ title, entries }) => {
    const links = entries.filter(isListed).map(({ name }) => link(name));
    return links.length > 0 && `**${title}:** ${links.join(', ')}`;
  });
  return blocks(
    list(contents),
    groups.map(({ title, entries }) => blocks(`## ${title}`, describe(entries))),
  );
}

function each(describe) {
  return (entries) => entries.map((entry) => blocks(`### ${code(entry.name)}`, describe(entry)));
}

/** @param {Project['hooks'][number]} hook */
function describeHook({ purpose, signature }) {
  return [prose(purpose), signature && fence('ts', [`function ${signature};`])];
}

/** @param {Project['events'][number]} event */
function describeEvent({ purpose, type, byClass }) {
  return [
    prose(purpose),
    byClass && 'It is dispatched by class, so subscribe to the class in place of a name.',
    type && (typeBlock(type) ?? `Listeners get a plain ${code(type.name)}.`),
  ];
}

/** @param {Project['services']} services */
function describeServices(services) {
  const others = services.filter(({ offered }) => !offered);
  const describeOther = ({ name, type, tags, purpose }) => {
    const facts = [type && code(type.name), tags.length > 0 && `tagged ${tags.map(tagLink).join(', ')}`];
    return `${code(name)} (${facts.filter(Boolean).join(', ')}): ${prose(purpose)}`;
  };
  const describeOffered = ({ purpose, type }) => [prose(purpose), type && (typeBlock(type) ?? code(type.name))];
  return [
    each(describeOffered)(services.filter(({ offered }) => offered)),
    others.length > 0 && ['### Supporting services', list(others.map(describeOther))],
  ].flat();
}

function tagLink(tag) {
  return link(tag, 'tags.md');
}

/** @param {Project['tags'][number]} tag */
function describeTag({ purpose, type, services }) {
  return [
    prose(purpose),
    typeBlock(type) ?? (type && type.name !== 'unknown' && `The service has to be a ${code(type.name)}.`),
    services.length > 0 && `Services with this tag: ${services.map(code).join(', ')}.`,
  ];
}

/** @param {Project['pluginTypes'][number]} type */
function describePluginType({ purpose, folder, manager, alterHook, interface: plugin, definition, plugins }) {
  const modules = [...new Set(plugins.map(({ module }) => module))].toSorted();
  const idsOf = (module) => plugins.filter((each) => each.module === module).map(({ id }) => code(id));
  return [
    prose(purpose),
    list([
      `Folder: ${code(folder)}`,
      `Manager: ${manager ? link(manager, 'services.md') : 'none. The `mortise` command finds these plugins itself.'}`,
      alterHook && `Alter hook: ${link(alterHook, 'hooks.md')}`,
      plugins.length > 0 && `Plugins: ${modules.map((module) => `${idsOf(module).join(', ')} (${module})`).join('; ')}`,
    ]),
    plugin && 'The interface:',
    plugin && (typeBlock(plugin) ?? code(plugin.name)),
    definition ? 'The keys of `static definition`:' : '`static definition` needs only an `id`.',
    definition && (typeBlock(definition) ?? code(definition.name)),
  ];
}

/** @param {Project['commands'][number]} command */
function describeCommand({ name, purpose, definition: { aliases = [], arguments: args = {}, options = {} } }) {
  const usage = ['mortise', name, ...Object.keys(args), ...(Object.keys(options).length > 0 ? ['[options]'] : [])];
  return [
    `${prose(purpose)}.${aliases.length > 0 ? ` Also called ${aliases.map(code).join(' and ')}.` : ''}`,
    fence('text', [usage.join(' ')]),
    list(Object.entries({ ...args, ...options }).map(([term, meaning]) => `${code(term)}: ${prose(meaning)}`)),
  ];
}

/** @param {Project['errors'][number]} error */
function describeError({ purpose, modules, wordings }) {
  const lines = wordings.flatMap(({ message, hint }) => [
    ...wrap(message, '', '    '),
    ...(hint === undefined ? [] : wrap(hint, '  Hint: ', '    ')),
  ]);
  const isMessage = wordings.some(({ message }) => message === purpose);
  return [
    !isMessage && prose(purpose),
    modules.some((module) => module !== 'core') && `Raised by ${modules.join(', ')}.`,
    fence('text', lines),
  ];
}

/** @param {{ name: string }} error */
function prefixOf({ name }) {
  return /^[A-Z]+/.exec(name)?.[0];
}
