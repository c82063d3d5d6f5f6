import type { Generator, GeneratorInput, ModuleDraft } from '@mortise/core';

export class EntityTypeGenerator implements Generator {
  static definition = {
    id: 'entity-type',
    description: 'Add an entity type, with its permissions and its pages',
    example: 'recipe',
  };

  generate(module: ModuleDraft, { name, className, label }: GeneratorInput): void {
    const path = `/${name.replaceAll('_', '-')}`;
    const [administer, view] = [`administer ${name}`, `view ${name}`];
    const file = `src/Plugin/EntityType/${className}.ts`;
    const base = className === 'Entity' ? 'BaseEntity' : 'Entity';
    module.addDependency('entity');
    // Permissions, and the accounts that have them.
    module.addDependency('user');
    module.addFile(
      file,
      `import { Entity${base === 'Entity' ? '' : ` as ${base}`}, type EntityTypeDefinition } from '@mortise/module-entity';

type Self = ${className};

declare module '@mortise/module-entity' {
  interface EntityMap {
    ${name}: Self;
  }
}

export class ${className} extends ${base} {
  static definition: EntityTypeDefinition = {
    id: '${name}',
    label: '${label}',
    keys: { label: 'title' },
    adminPermission: '${administer}',
    viewPermission: '${view}',
    fields: {
      title: { type: 'string', label: 'Title', required: true },
      body: { type: 'text', label: 'Body' },
    },
  };

  declare title: string;
  declare body: string | null;
}
`,
    );
    module.addYaml('permissions', [administer], `title: '${label}: add, edit and delete'`);
    module.addYaml('permissions', [view], `title: '${label}: view'`);
    const routes = {
      collection: [path, `_entity_list: ${name}, _title: '${label}'`, `_permission: ${administer}`],
      add_form: [`${path}/add`, `_entity_form: ${name}.add, _title: Add`, `_entity_create_access: ${name}`],
      canonical: [`${path}/{${name}}`, `_entity_view: ${name}`, `_entity_access: ${name}.view`],
      edit_form: [
        `${path}/{${name}}/edit`,
        `_entity_form: ${name}.edit, _title: Edit`,
        `_entity_access: ${name}.update`,
      ],
      delete_form: [`${path}/{${name}}/delete`, `_entity_form: ${name}.delete`, `_entity_access: ${name}.delete`],
    };
    // A generated module's own page is /NAME.
    if (path === `/${module.name}`) routes.collection[0] = `${path}/list`;
    for (const [link, [at, defaults, requirements]] of Object.entries(routes)) {
      const yaml = `path: ${at}\ndefaults: { ${defaults} }\nrequirements: { ${requirements} }`;
      module.addYaml('routing', [`entity.${name}.${link}`], yaml);
    }
    module.addTest(
      `${className}EntityType`,
      'stores one, and shows it to those who may view it',
      `const entity = site.container.get('entity_type.manager').getStorage('${name}').create({ title: 'First' });
await entity.save();
expect((await site.fetch(\`${path}/\${entity.id}\`)).status).toBe(403);

await site.container.get('config.factory').getEditable('user.role.anonymous').set('permissions', ['${view}']).save();

expect(await (await site.fetch(\`${path}/\${entity.id}\`)).text()).toContain('First');`,
    );
    module.addNote(`Its list is at ${routes.collection[0]}, for those who have the permission "${administer}".`);
  }
}
