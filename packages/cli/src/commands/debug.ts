import type { CommandOutput, ServiceWiring } from '@mortise/core';
import { type BuiltIn, JSON_OPTION } from '../built-in.ts';
import { describeSource } from '../describe-problem.ts';
import { text } from '../input.ts';
import { drawServices } from '../service-graph.ts';
import { debugHook, debugPlugin } from './debug-extensions.ts';
import { printFields, select } from './debug-helpers.ts';

type History = ServiceWiring['history'];

const container: BuiltIn = {
  id: 'debug:container',
  description: 'Show the services, and who defined, replaced, altered or decorated each',
  arguments: { '[id]': 'One service, or a part of the ids to list' },
  options: {
    '--tag <name>': 'Only services with this tag',
    '--graph': 'Print them, and all that they need, as a Mermaid flowchart',
    ...JSON_OPTION,
  },
  async execute(input, output, sites) {
    const tag = text(input, 'tag');
    const services = (await sites.boot()).container.get('wiring').services();
    const all = services.filter(({ tags }) => tag === undefined || Object.hasOwn(tags, tag));
    const { matches, exact } = select(all, ({ id }) => [id], text(input, 'id'), 'service');
    output.result(matches, () => {
      if (input.graph) return output.line(drawServices(matches, services));
      if (!exact) {
        output.table(
          matches.map(({ id, class: type, aliasOf, history }) => ({
            id,
            class: aliasOf === undefined ? type : `@${aliasOf}`,
            ...summarise(history),
          })),
        );
        return;
      }
      const tags = Object.entries(exact.tags).flatMap(([name, uses]) =>
        uses.map((attributes) => (Object.keys(attributes).length > 0 ? `${name} ${JSON.stringify(attributes)}` : name)),
      );
      const { id, class: type, aliasOf, needs, decorators } = exact;
      describeOne(
        output,
        { id, class: type, 'alias of': aliasOf, public: exact.public ? 'yes' : 'no', tags, needs, decorators },
        exact.history,
      );
    });
  },
};

const event: BuiltIn = {
  id: 'debug:event',
  description: 'Show the listeners of events and hooks, in call order',
  arguments: { '[name]': 'One event, or a part of the names to list' },
  options: JSON_OPTION,
  async execute(input, output, sites) {
    const all = (await sites.boot()).container.get('wiring').listeners();
    const { matches } = select(all, (listener) => [listener.event], text(input, 'name'), 'event with listeners');
    const rows = matches.map(({ event: name, priority, label, source }) => ({
      event: name,
      priority,
      listener: label,
      module: source?.module,
      source,
    }));
    output.result(rows, () => output.table(rows.map((row) => ({ ...row, source: describeSource(row.source) }))));
  },
};

const router: BuiltIn = {
  id: 'debug:router',
  description: 'Show the routes, and who defined or altered each',
  arguments: { '[name]': 'One route, or a part of the names or paths to list' },
  options: JSON_OPTION,
  async execute(input, output, sites) {
    const all = (await sites.boot()).container.get('wiring').routes();
    const { matches, exact } = select(all, ({ name, path }) => [name, path], text(input, 'name'), 'route');
    output.result(matches, () => {
      if (matches.length === 0) output.line('There are no routes.');
      if (!exact)
        return output.table(
          matches.map(({ name, methods, path, history }) => ({
            name,
            methods: methods.join('|'),
            path,
            ...summarise(history),
          })),
        );
      const { name, path, methods, defaults, requirements, options } = exact;
      describeOne(
        output,
        {
          name,
          path,
          methods: methods.join(', '),
          defaults: pairs(defaults),
          requirements: pairs(requirements),
          options: pairs(options),
        },
        exact.history,
      );
    });
  },
};

/** The `debug:*` commands, which show how a site is wired. */
export const debugCommands: readonly BuiltIn[] = [container, event, debugHook, debugPlugin, router];

function summarise([first, ...later]: History): Record<string, unknown> {
  const changes = new Set(later.map(({ action, source }) => `${action} by ${source?.module ?? 'the site'}`));
  return { module: first?.source?.module ?? '(site)', changes: [...changes] };
}

function pairs(values: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(values).map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
}

function describeOne(
  output: CommandOutput,
  fields: Record<string, string | readonly string[] | undefined>,
  history: History,
): void {
  printFields(output, fields);
  output.line();
  output.table(
    history.map(({ action, detail, source }) => ({
      history: action,
      what: detail,
      module: source?.module ?? '(site)',
      source: describeSource(source),
    })),
  );
}
