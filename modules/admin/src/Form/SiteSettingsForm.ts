import { type ConfigFactory, type EditableConfig, t } from '@mortise/core';
import { FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';

type Aliases = Record<'getAliasByPath' | 'getPathByAlias', (text: string) => string>;

export class SiteSettingsForm extends FormBase {
  static inject = ['config.factory', 'messenger', '?path_alias.manager'];

  readonly #site: EditableConfig<object>;

  constructor(
    config: ConfigFactory,
    private readonly messenger: Messenger,
    private readonly aliases: Aliases | null,
  ) {
    super();
    this.#site = config.getEditable('system.site');
  }

  getFormId(): string {
    return 'admin_site_settings_form';
  }

  buildForm(): FormElements {
    const site = this.#site;
    const front = site.get<string | undefined>('page.front') ?? '';
    return {
      name: { type: 'textfield', title: 'Site name', required: true, maxLength: 128, defaultValue: site.get('name') },
      slogan: { type: 'textfield', title: 'Slogan', maxLength: 255, defaultValue: site.get('slogan') },
      mail: {
        type: 'email',
        title: 'E-mail address',
        description: 'Mail from the site has it as its sender.',
        defaultValue: site.get('mail'),
      },
      front: {
        type: 'textfield',
        title: 'Front page',
        description: 'A path such as /about-us. Leave it empty for the default.',
        maxLength: 255,
        defaultValue: this.aliases?.getAliasByPath(front) ?? front,
      },
      save: { type: 'submit', title: 'Save settings' },
    };
  }

  override validateForm(state: FormState): void {
    if (!/^(?:\/[^/?#\\\s]+)*$/.test(state.getValue('front')))
      state.setError('front', t('The front page has to be a path on this site, such as /about-us.'));
  }

  async submitForm(state: FormState): Promise<void> {
    for (const key of ['name', 'slogan', 'mail']) this.#site.set(key, state.getValue(key));
    // An alias may change, and the path behind it does not.
    const front = state.getValue('front');
    await this.#site.set('page.front', this.aliases?.getPathByAlias(front) ?? front).save();
    this.messenger.addStatus(t('The settings have been saved.'));
  }
}
