import type { Generator, GeneratorInput, ModuleDraft } from '@mortise/core';

export class FormGenerator implements Generator {
  static definition = { id: 'form', description: 'Add a form and its route', example: 'contact' };

  generate(module: ModuleDraft, input: GeneratorInput): void {
    const name = input.name.replace(/(?<=.)_form$/, '');
    const className = `${input.className.replace(/(?<=.)Form$/, '')}Form`;
    const path = `/${module.name}/${name.replaceAll('_', '-')}`;
    module.addDependency('form');
    module.addYaml(
      'routing',
      [`${module.name}.${name}_form`],
      `path: ${path}
defaults:
  _form: ./src/Form/${className}.ts
  _title: '${input.label}'
requirements:
  _access: 'TRUE'`,
    );
    module.addFile(
      `src/Form/${className}.ts`,
      `import { t } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';

export class ${className} extends FormBase {
  static inject = ['messenger'];

  constructor(private readonly messenger: Messenger) {
    super();
  }

  getFormId(): string {
    return '${module.name}_${name}_form';
  }

  buildForm(): FormElements {
    return {
      name: { type: 'textfield', title: 'Name', required: true, maxLength: 64 },
      send: { type: 'submit', title: 'Send' },
    };
  }

  override validateForm(state: FormState): void {
    if (/\\d/.test(state.getValue('name'))) state.setError('name', t('A name has no digits.'));
  }

  submitForm(state: FormState): void {
    this.messenger.addStatus(t('Thank you, @name.', { name: state.getValue('name') }));
  }
}
`,
    );
    module.addTest(
      className,
      'refuses a name with digits, and takes one without',
      `const send = (name: string) =>
  site.fetch('${path}', { method: 'POST', body: new URLSearchParams({ name, form_id: '${module.name}_${name}_form' }) });

expect(await (await send('R2D2')).text()).toContain('A name has no digits.');
expect((await send('Ada')).status).toBe(303);`,
    );
    module.addNote(`Its page is ${path}, and is open to everyone.`);
  }
}
