import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('a form', () => {
  const own = {
    probe: {
      info: 'dependencies: [form]',
      routing: "probe.form: { path: /form, defaults: { _form: ./src/Order.js }, requirements: { _access: 'TRUE' } }",
      'src/Order.js': `import { Mortise } from '@mortise/core';
        import { FormBase } from '@mortise/module-form';
        export class Order extends FormBase {
          getFormId() { return 'order'; }
          buildForm() {
            return { name: { type: 'textfield', title: 'Name', required: true }, size: { type: 'radios', title: 'Size', options: { s: 'Small' } }, go: { type: 'submit', title: 'Go' } };
          }
          submitForm(state) { Mortise.service('messenger').addStatus('Got ' + JSON.stringify(state.getValues())); }
        }`,
      'src/probe.module.js': `export function formAlter(form, state, id) {
        if (id !== 'order') return;
        form.elements.count = { type: 'number', title: 'Count' };
        form.validate.push((state) => { if (state.getValue('count') === 13) state.setError('count', 'Unlucky.'); });
      }`,
    },
  };

  it('takes only what it asked for, and shows its message once after the redirect', async () => {
    const visitor = (await testSite({ inlineModules: own })).visitor();

    expect((await visitor.submit('/form', { name: '<b>', size: 's', count: '2', extra: 'x' })).text).toContain(
      'Got {"name":"<b>","size":"s","count":2}',
    );
    expect([(await visitor.get('/form')).text.includes('Got'), visitor.cookies.size]).toEqual([false, 0]);
  });

  it('lists its errors on top, and beside their fields with inline_form_errors', async () => {
    const site = await testSite({ inlineModules: own });
    const errors = async (where: RegExp) =>
      (await site.visitor().submit('/form', { size: 'xl', count: '13' })).html.match(where);
    const expected = ['Name is required.', 'Size has a choice that is not on offer.', 'Unlucky.'];

    expect(await errors(/(?<=role="alert">)[^<]*/g)).toEqual(expected);
    await site.modules.enable(['inline_form_errors']);
    expect(await errors(/(?<=class="field-error"[^>]*>)[^<]*/g)).toEqual(expected);
    expect(await errors(/(?<=role="alert">)[^<]*/g)).toEqual(['3 fields need your attention: ']);
  });
});
