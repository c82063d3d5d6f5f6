import { type ModuleInstaller, type ModuleStatus, type RouteProvider, t, Url } from '@mortise/core';
import { type Form, FormBase, type FormElements, type FormState } from '@mortise/module-form';
import type { Messenger } from '@mortise/module-system';
import { badge } from '../badge.ts';
import { showProblems } from './showProblems.ts';

const BADGES = {
  enabled: ['Enabled', 'status'],
  disabled: ['Disabled', 'warning'],
  available: ['Not installed', ''],
} as const;

export class ModulesForm extends FormBase {
  static inject = ['module_installer', 'router.route_provider', 'messenger'];

  #all: readonly ModuleStatus[] = [];

  constructor(
    private readonly installer: ModuleInstaller,
    private readonly routes: RouteProvider,
    private readonly messenger: Messenger,
  ) {
    super();
  }

  getFormId(): string {
    return 'admin_modules_form';
  }

  async buildForm(_: FormState, form: Form): Promise<FormElements> {
    this.#all = await this.installer.list();
    const shown = this.#all.filter(({ info, status }) => !info?.hidden || status !== 'available');
    const elements: FormElements = {};
    const rows = shown.map((module) => this.#describe(module, elements));
    const packages = [...new Set(rows.map((row) => row.package))].toSorted();
    form.template = 'admin-modules';
    form.variables = {
      groups: packages.map((label) => ({ label, modules: rows.filter((row) => row.package === label) })),
    };
    return elements;
  }

  async submitForm(state: FormState): Promise<void> {
    const [, verb, name = ''] = /^(enable|disable)_(.*)$/.exec(state.button ?? '') ?? [];
    try {
      if (verb === 'enable')
        this.messenger.addStatus(
          t('Enabled: @modules.', { modules: this.#labels(await this.installer.enable([name])) }),
        );
      if (verb !== 'disable') return;
      await this.installer.disable([name]);
      this.messenger.addStatus(t('@module has been disabled. Its data is kept.', { module: this.#labels([name]) }));
    } catch (error) {
      state.setError('', showProblems(error));
    }
  }

  #describe(
    { name, status, info, dependents, problems }: ModuleStatus,
    elements: FormElements,
  ): Record<string, unknown> & { package: string } {
    const label = info?.label ?? name;
    const having = (...wanted: string[]): string[] =>
      dependents.filter((other) => wanted.includes(this.#all.find((each) => each.name === other)!.status));
    // Without this module there would be no page to come back to.
    const mayGo = name !== 'admin' && !info?.required;
    const verb =
      status === 'enabled'
        ? mayGo && having('enabled').length === 0 && 'Disable'
        : info && problems.length === 0 && 'Enable';
    const button = verb ? `${verb.toLowerCase()}_${name}` : undefined;
    if (verb) elements[button!] = { type: 'submit', title: verb, attributes: { 'aria-label': `${t(verb)} ${label}` } };
    const [statusText, tone] = BADGES[status];
    const configure =
      status === 'enabled' &&
      info?.configure !== undefined &&
      this.routes.getRouteByName(info.configure)?.getPlaceholders().length === 0;
    return {
      name,
      label,
      button,
      package: info?.package || 'Other',
      description: info?.description,
      needs: this.#labels(info?.dependencies.map((each) => each.name) ?? []),
      neededBy: this.#labels(having('enabled', 'disabled')),
      problems: problems.map(({ message }) => message),
      status: badge(t(statusText), tone),
      configure: configure && Url.fromRoute(info.configure).toString(),
      uninstall:
        status !== 'available' &&
        mayGo &&
        having('enabled', 'disabled').length === 0 &&
        Url.fromRoute('admin.module_uninstall', { name }).toString(),
    };
  }

  #labels(names: readonly string[]): string {
    return names.map((name) => this.#all.find((each) => each.name === name)?.info?.label ?? name).join(', ');
  }
}
