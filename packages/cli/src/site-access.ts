import { resolve } from 'node:path';
import { findSite, Site } from '@mortise/core';

/** Opens the command's site when it is first asked for, and closes it afterwards. */
export class SiteAccess {
  /** What `--site` says, if it was given. */
  readonly root: string | undefined;
  #opened: Promise<Site> | undefined;

  constructor(root: string | undefined) {
    // The folder may also be one that only names a site, as the repository's root does.
    const found = root === undefined ? undefined : findSite(root);
    this.root = root === undefined || found?.startsWith(resolve(root)) ? found : resolve(root);
  }

  /** With its database, and without any module's code. */
  open(): Promise<Site> {
    return (this.#opened ??= Site.open({ root: this.root }));
  }

  async boot(): Promise<Site> {
    return (await this.open()).start();
  }

  async close(): Promise<void> {
    await (await this.#opened?.catch(() => undefined))?.close();
  }
}
