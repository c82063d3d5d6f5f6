import { ContainerBuilder, type Problem } from '@mortise/container';
import { readRoutes, readServices, YamlReader } from '@mortise/module-loader';
import { RouteCollection } from '@mortise/routing';
import { expect, it } from 'vitest';

const parse = (...lines: string[]) => new YamlReader().parse(lines.join('\n'), 'shop.yml');
const places = (problems: readonly Problem[]) => problems.map(({ code, source }) => `${source?.line} ${code}`);

it('reads the sound routes of a file, and reports each of the others at its line', () => {
  const routes = new RouteCollection();

  const { problems, callbacks } = readRoutes(
    parse(
      'misspelt: { pth: /a }',
      'pathless: { defaults: {} }',
      "odd_method: { path: /b, methods: ['GET POST'] }",
      "cart: { path: '/cart/{id}', methods: GET|PUT }",
      'route_callbacks: [shop.routes:all]',
    ),
    routes,
  );

  expect(places(problems)).toEqual(['1 YAML_UNKNOWN_KEY', '2 YAML_MISSING_KEY', '3 YAML_WRONG_VALUE']);
  expect(routes.get('cart')?.getPath()).toBe('/cart/{id}');
  expect(routes.get('cart')?.getMethods()).toEqual(['GET', 'PUT']);
  expect(routes.get('odd_method')).toBeUndefined();
  expect(callbacks).toMatchObject([{ callable: 'shop.routes:all', source: { line: 5 } }]);
});

it('reports each mistake in a services file at its line, and keeps a stand-in for the service', () => {
  const builder = new ContainerBuilder();

  const problems = readServices(
    parse(
      'parameters:',
      "  wrong: '@state'",
      "  handle: '@@shop'",
      'services:',
      '  misspelt: { clas: ./src/A.ts }',
      '  bare: state',
      "  computed: { class: ./src/A.ts, arguments: ['@=1 + 1'] }",
      '  sound: { class: ./src/A.ts }',
    ),
    builder,
  );

  expect(places(problems)).toEqual([
    '2 SERVICES_INVALID',
    '5 YAML_UNKNOWN_KEY',
    '6 SERVICES_INVALID',
    '7 SERVICES_INVALID',
  ]);
  expect(builder.getParameter('handle')).toBe('@shop');
  expect(['misspelt', 'bare', 'computed', 'sound'].filter((id) => !builder.has(id))).toEqual([]);
});
