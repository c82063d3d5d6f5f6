import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ConfigFactory, ModuleHandler, ServiceMap, TagMap } from '@mortise/core';

type Claimant = TagMap['address_claimant'];
type Clashes = ReturnType<Claimant['findClashes']>;

/** Finds the routes that claim the address of an asset, or of the front page that the settings name. */
export class SystemClaims implements Claimant {
  readonly #roots: ReadonlyMap<string, string>;

  constructor(
    modules: ModuleHandler,
    sitePath: string,
    private readonly config: ConfigFactory,
    private readonly addresses: ServiceMap['router.addresses'],
  ) {
    this.#roots = new Map([
      ...modules.getModuleList().map(({ name, path }) => [name, path] as const),
      ['_site', sitePath],
    ]);
  }

  /** Assets and the front page have routes, so their addresses are already claimed through those. */
  findOwner(): undefined {
    return undefined;
  }

  listOwners(): string[] {
    return [...this.#roots.keys()].map(describeAssets);
  }

  findClashes(): Clashes {
    return [...this.#atAssets(), ...this.#atFrontPage()];
  }

  #atAssets(): Clashes {
    return this.addresses.findUnder('assets').flatMap(({ path, owner }) => {
      const [, , name = '', ...file] = path.split('/');
      const root = this.#roots.get(name);
      if (root === undefined) return [];
      // A placeholder there takes the requests for all of the module's files.
      const hidesFile = file[0]?.startsWith('{')
        ? existsSync(join(root, 'assets'))
        : file.length > 0 && existsSync(join(root, 'assets', ...file));
      return hidesFile ? [{ path, owner, rival: describeAssets(name) }] : [];
    });
  }

  /** The setting wins whenever it is made, since replacing the front page is all that it is for. */
  #atFrontPage(): Clashes {
    const front = this.config.get('system.site').get<string | undefined>('page.front');
    if (!front || front === '/') return [];
    return this.addresses
      .findRoutes('/')
      .filter(({ name }) => name !== 'system.front')
      .map(({ owner: rival }) => ({ path: '/', owner: `the front page setting (${front})`, rival }));
  }
}

function describeAssets(name: string): string {
  return `the assets of ${name}`;
}
