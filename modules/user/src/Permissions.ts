import {
  checkShape,
  type ClassResolver,
  type ModuleHandler,
  MortiseError,
  type Shape,
  SiteEvents,
  type SubscribedEvents,
} from '@mortise/core';

/** One entry of a `NAME.permissions.yml` file, or of a permission callback's result. */
export type PermissionDeclaration = Readonly<{ title: string; description?: string; 'restrict access'?: boolean }>;
/** A declared permission, with its name and the module that provides it. */
export type Permission = PermissionDeclaration & Readonly<{ name: string; provider: string }>;

type Declared = Readonly<Record<string, PermissionDeclaration>>;

export const permissionsShape: Shape = {
  type: ['object', 'null'],
  properties: {
    permission_callbacks: {
      type: 'array',
      items: { type: 'string' },
      description: 'Methods that give more permissions, in the form of this file.',
    },
  },
  additionalProperties: {
    type: 'object',
    required: ['title'],
    additionalProperties: false,
    properties: {
      title: { type: 'string' },
      description: { type: 'string' },
      'restrict access': {
        type: 'boolean',
        description: 'Warns that it is only for people who are trusted with the whole site.',
      },
      warning: { description: "Accepted for Drupal's sake, and not used." },
      dependencies: { description: "Accepted for Drupal's sake, and not used." },
    },
  },
};

/** Lists the permissions that modules declare in `NAME.permissions.yml`. */
export class Permissions {
  #sources: [provider: string, read: () => unknown][] = [];

  constructor(
    private readonly modules: ModuleHandler,
    private readonly classes: ClassResolver,
  ) {}

  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: 'load' };
  }

  /** @internal */
  async load(): Promise<void> {
    const files = this.modules.findYaml('permissions');
    MortiseError.throwIfAny(files.flatMap((file) => checkShape(file, permissionsShape, 'The permissions file')));
    this.#sources = [];
    for (const file of files) {
      const { permission_callbacks: _, ...fixed } = (file.toJS() ?? {}) as Declared;
      const provider = file.source.module!;
      this.#sources.push([provider, () => fixed]);
      for (const { text, source } of file.get('permission_callbacks')?.items() ?? [])
        this.#sources.push([provider, await this.classes.resolveCallable(text, source)]);
    }
  }

  /** In the order of their modules. */
  async getPermissions(): Promise<Permission[]> {
    const all = new Map<string, Permission>();
    for (const [provider, read] of this.#sources) {
      for (const [name, declared] of Object.entries((await read()) as Declared))
        all.set(name, { ...declared, name, provider });
    }
    return [...all.values()];
  }
}
