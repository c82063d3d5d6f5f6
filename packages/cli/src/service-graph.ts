import type { ServiceWiring } from '@mortise/core';

/** A Mermaid flowchart of the services and all that they need, grouped by module. */
export function drawServices(chosen: readonly ServiceWiring[], all: readonly ServiceWiring[]): string {
  const byId = new Map(all.map((service) => [service.id, service]));
  const shown = new Set(chosen);
  const edges: [from: ServiceWiring, arrow: string, to: ServiceWiring][] = [];
  // A set's iterator also visits what is added on the way.
  for (const service of shown) {
    const links = [
      ...service.needs.map((id) => [id, '-->'] as const),
      ...service.decorators.map((id) => [id, '-.->|decorated by|'] as const),
      [service.aliasOf ?? '', '-.->|alias of|'] as const,
    ];
    for (const [id, arrow] of links) {
      const other = byId.get(id);
      if (!other) continue;
      shown.add(other);
      edges.push([service, arrow, other]);
    }
  }
  const key = (service: ServiceWiring): string => `s${all.indexOf(service)}`;
  const moduleOf = ({ history }: ServiceWiring): string => history[0]?.source?.module ?? '(site)';
  const groups = [...new Set([...shown].map(moduleOf))].flatMap((module, index) => [
    `  subgraph m${index} [${label(module)}]`,
    ...[...shown].filter((each) => moduleOf(each) === module).map((each) => `    ${key(each)}[${label(each.id)}]`),
    '  end',
  ]);
  return ['flowchart LR', ...groups, ...edges.map(([from, arrow, to]) => `  ${key(from)} ${arrow} ${key(to)}`)].join(
    '\n',
  );
}

function label(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}_.() -]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}
