import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

it('has check know structured fields, the hooks of one type, formats and storages', async () => {
  const cards = {
    info: 'dependencies: [entity, node]',
    'config/install/node.type.card.yml': `fields:
  home: { type: link, required: true }
  story: { type: html, format: fancy }
  about: { type: reference, target_types: [node, user], multiple: true }`,
    'src/cards.module.ts': `import type { Node } from '@mortise/module-node';
import type { User } from '@mortise/module-user';
export function nodePresave(node: Node): void {
  if (!node.is('node.card')) return;
  const types: ('node' | 'user')[] = node.about.map((each) => each.target_type);
  node.title = node.home.uri + types.join() + node.home.text;
}
export function nodeInsert(_user: User): void {}`,
    'src/Plugin/EntityType/Slip.ts': `import { Entity } from '@mortise/module-entity';
export class Slip extends Entity { static definition = { id: 'slip', label: 'Slip', storage: 'memroy' }; }`,
  };

  const { stdout, stderr } = await siteFolder({ inlineModules: { cards }, inheritPackages: true }).run(
    'check',
    'cards',
  );

  const output = stdout + stderr;
  for (const finding of [
    "Property 'text' does not exist",
    'nodeInsert',
    'HTML format "fancy"',
    'Did you mean "memory"?',
  ])
    expect(output).toContain(finding);
  expect(output.match(/^(?:error|warning) /gm)).toHaveLength(4);
});
