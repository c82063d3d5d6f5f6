import { sep } from 'node:path';
import { type Callable, Reference } from '@mortise/container';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { specifier } from './type-text.ts';

/** Names classes and functions as types, for a file in `folder`. What has no types is `any`, which never fails a check. */
export class TypeNames {
  constructor(
    readonly site: SiteBlueprint,
    readonly folder: string,
    /** The folders of modules that the compiler cannot read. */
    private readonly leftOut: readonly string[] = [],
  ) {}

  includes(file: string): boolean {
    return !this.leftOut.some((path) => file.startsWith(path + sep));
  }

  /** The class or function itself. */
  async of(value: unknown): Promise<string> {
    const found = await this.site.code.locate(value);
    if (!found || !this.includes(found.file)) return 'any';
    return `(typeof import(${specifier(this.folder, found.file)}))[${JSON.stringify(found.name)}]`;
  }

  async instanceOf(type: unknown): Promise<string> {
    const name = await this.of(type);
    return name === 'any' ? name : `${name}["prototype"]`;
  }

  /** `ofService` gives the type of a service whose method it is. */
  async ofCallable(callable: Callable, ofService: (id: string) => Promise<string>): Promise<string> {
    if (typeof callable === 'function') return this.of(callable);
    const [target, method] = callable;
    const owner = target instanceof Reference ? await ofService(target.id) : await this.of(target);
    return `${owner}[${JSON.stringify(method)}]`;
  }
}
