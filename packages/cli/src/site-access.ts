import { resolve } from 'node:path';
import { findSite, Site } from '@mortise/core';
import { printable } from './terminal-output.ts';

/** A wrong folder or a missing DATABASE_URL would otherwise look like a site that has lost its content. */
export function describeInstall(place: string): string {
  return `Installed a new, empty database in ${place}`;
}

/** Opens the command's site when it is first asked for, and closes it afterwards. */
export class SiteAccess {
  /** What `--site` says, if it was given. */
  readonly root: string | undefined;
  /** Gets the line that says that a new database was installed. The default keeps it out of a command's results. */
  announce = (line: string): void => void process.stderr.write(`${printable(line)}\n`);
  #opened: Promise<Site> | undefined;

  constructor(root: string | undefined) {
    // The folder may also be one that only names a site, as the repository's root does.
    const found = root === undefined ? undefined : findSite(root);
    this.root = root === undefined || found?.startsWith(resolve(root)) ? found : resolve(root);
  }

  /** With its database, and without any module's code. */
  open(): Promise<Site> {
    const onInstall = (place: string): void => this.announce(describeInstall(place));
    return (this.#opened ??= Site.open({ root: this.root, onInstall }));
  }

  async boot(): Promise<Site> {
    return (await this.open()).start();
  }

  async close(): Promise<void> {
    await (await this.#opened?.catch(() => undefined))?.close();
  }
}
