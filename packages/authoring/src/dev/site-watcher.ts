import { type FSWatcher, readdirSync, realpathSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';

/** Editors write a file in several steps. */
const QUIET_MILLISECONDS = 30;
const IGNORED = /^[.#]|~$|\.(?:tmp|swp|log)$|^(?:node_modules|\d{4})$/;
const SITE_FOLDERS = ['modules', 'config', 'templates', 'assets', 'translations'];
const SITE_FILE = /^(?:(?:site|services)\.ya?ml|package\.json)$/;

/**
 * Tells when a site's files have changed. It watches folder by folder, because Node's recursive watch
 * neither follows a symlinked module nor stays out of node_modules.
 */
export class SiteWatcher {
  readonly #watchers: FSWatcher[] = [];
  readonly #changed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly root: string,
    private readonly onChange: (files: string[]) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Starts afresh, since folders come and go. `more` are modules outside the site's folder. */
  watch(more: readonly string[]): void {
    const old = this.#watchers.splice(0);
    const seen = new Set<string>();
    const enter = (path: string): void => {
      try {
        if (!statSync(path).isDirectory() || seen.has(realpathSync(path))) return;
        seen.add(realpathSync(path));
        this.#watchFolder(path, (name) => !IGNORED.test(name));
        for (const name of readdirSync(path)) if (!IGNORED.test(name)) enter(join(path, name));
      } catch (error) {
        if (!['ENOENT', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '')) this.onError(error);
      }
    };
    this.#watchFolder(this.root, (name) => SITE_FOLDERS.includes(name) || SITE_FILE.test(name));
    for (const path of [...SITE_FOLDERS.map((name) => join(this.root, name)), ...more]) enter(path);
    for (const watcher of old) watcher.close();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #watchFolder(folder: string, matters: (name: string) => boolean): void {
    const watcher = watch(folder, (_, name) => {
      if (name !== null && !matters(name)) return;
      this.#changed.add(join(folder, name ?? ''));
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        const files = [...this.#changed];
        this.#changed.clear();
        this.onChange(files);
      }, QUIET_MILLISECONDS);
    });
    // Windows reports a deleted folder as an error.
    this.#watchers.push(watcher.on('error', () => watcher.close()));
  }
}
