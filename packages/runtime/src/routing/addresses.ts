import { unescape } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import type { SubscribedEvents } from '@mortise/dispatcher';
import type { Destructible } from '../common/destructor.ts';
import type { LoggerFactory } from '../log/logger-factory.ts';
import { SiteEvents } from '../common/site-events.ts';
import type { Stamps } from '../storage/stamps.ts';
import type { KeyValueFactory, KeyValueStore } from '../storage/key-value-store.ts';
import type { AddressClaim, AddressClaimant, AddressClash } from './address-claimant.ts';
import { RouteClaims } from './route-claims.ts';
import type { RouteProvider } from './route-provider.ts';

/** The owners at the last review, and each pair of them in which the first has given way to the second. */
type Ledger = Readonly<{ owners: readonly string[]; yielded: readonly (readonly [string, string])[] }>;

const STAMP = 'addresses';
/** After the listeners that load aliases and languages. */
const READY_PRIORITY = -1000;
const MAX_DESCRIBED = 20;

/** Keeps each address with whoever had it first, among routes and the services tagged `address_claimant`. */
export class Addresses implements Destructible {
  readonly #provider: RouteProvider;
  readonly #lazyClaimants: Iterable<AddressClaimant>;
  readonly #store: KeyValueStore<Ledger>;
  readonly #stamps: Stamps;
  readonly #loggers: LoggerFactory;
  #claimants: readonly AddressClaimant[] | undefined;
  #routeClaims: RouteClaims | undefined;
  #yielded: Ledger['yielded'] = [];
  #unwatch: (() => void)[] | undefined;

  /** @internal */
  constructor(
    provider: RouteProvider,
    claimants: Iterable<AddressClaimant>,
    keyValue: KeyValueFactory,
    stamps: Stamps,
    loggers: LoggerFactory,
  ) {
    this.#provider = provider;
    this.#lazyClaimants = claimants;
    this.#store = keyValue.get('core.addresses');
    this.#stamps = stamps;
    this.#loggers = loggers;
  }

  /** @internal */
  static getSubscribedEvents(): SubscribedEvents {
    return { [SiteEvents.READY]: ['load', READY_PRIORITY] };
  }

  /** Who has a page at the encoded path, in words. A claimant can leave itself out. */
  findOwner(path: string, except?: AddressClaimant): string | undefined {
    for (const claimant of this.#getClaimants()) {
      const owner = claimant === except ? undefined : claimant.findOwner(path);
      if (owner !== undefined && !this.hasYielded(owner)) return owner;
    }
    return this.findRoutes(path).find(({ owner }) => !this.hasYielded(owner))?.owner;
  }

  /** The routes that match an encoded path, less those that start with a placeholder. */
  findRoutes(path: string): (AddressClaim & Readonly<{ name: string }>)[] {
    return this.#getRouteClaims().at(path);
  }

  /** All claims whose first segment is this one. The path of a route may have placeholders. */
  findUnder(segment: string): AddressClaim[] {
    return [
      ...this.#getRouteClaims().under(segment),
      ...this.#getClaimants().flatMap((claimant) => claimant.findUnder?.(segment) ?? []),
    ];
  }

  /** Whether an owner came to an address that was in use, and so must not answer. */
  hasYielded(owner: string): boolean {
    return this.#yielded.some(([later]) => later === owner);
  }

  /** A sentence for each address that is claimed twice, up to a limit. */
  describeClashes(): string[] {
    return this.#describe(this.#findClashes());
  }

  /** Call it when a claimant has gained or lost an owner. It settles and logs new clashes, for every process. */
  async review(): Promise<void> {
    if (await this.#settle()) await this.#stamps.bump(STAMP);
  }

  /** @internal */
  async load(): Promise<void> {
    this.#unwatch ??= [
      this.#stamps.watch('routes', () => this.#settle()),
      this.#stamps.watch(STAMP, async () => this.#apply((await this.#store.get('ledger'))?.yielded ?? [])),
    ];
    await this.#settle();
  }

  /** @internal */
  destruct(): void {
    for (const unwatch of this.#unwatch ?? []) unwatch();
  }

  /** Says whether the ledger has changed. */
  async #settle(): Promise<boolean> {
    const before = await this.#store.get('ledger');
    const owners = [
      ...this.#getRouteClaims().all.map(({ owner }) => owner),
      ...this.#getClaimants().flatMap((claimant) => claimant.listOwners?.() ?? []),
    ].toSorted();
    const known = new Set(before?.owners);
    const arrived = new Set(owners.filter((owner) => !known.has(owner)));
    // Without a ledger nothing says who came first, and each address stays with the owner that requests reach.
    const yields = ({ owner, rival, harmless }: AddressClash): boolean =>
      before !== undefined &&
      !harmless &&
      ((arrived.has(owner) && !arrived.has(rival)) || hasPair(before.yielded, owner, rival));

    const clashes = this.#findClashes();
    const yielded: [string, string][] = [];
    for (const { owner, rival } of clashes.filter(yields))
      if (!hasPair(yielded, owner, rival)) yielded.push([owner, rival]);
    this.#apply(yielded);

    if (isDeepStrictEqual(before, { owners, yielded })) return false;
    await this.#store.set('ledger', { owners, yielded });
    for (const clash of this.#describe(clashes.filter(({ owner, rival }) => arrived.has(owner) || arrived.has(rival))))
      this.#loggers.get('router').warning('@clash', { clash });
    return true;
  }

  #apply(yielded: Ledger['yielded']): void {
    this.#yielded = yielded;
    const withheld = this.#getRouteClaims().all.filter(({ owner }) => this.hasYielded(owner));
    this.#provider.withhold(withheld.map(({ name }) => name));
  }

  #findClashes(): AddressClash[] {
    return [this.#getRouteClaims(), ...this.#getClaimants()].flatMap((claimant) => claimant.findClashes());
  }

  #describe(clashes: readonly AddressClash[]): string[] {
    const sentences = clashes.slice(0, MAX_DESCRIBED).map(({ path, owner, rival }) => {
      const [keeper, other] = hasPair(this.#yielded, owner, rival) ? [rival, owner] : [owner, rival];
      return `The address ${unescape(path)} stays with ${keeper}, though ${other} claims it too. Move or remove one of them.`;
    });
    const more = clashes.length - sentences.length;
    return more > 0 ? [...sentences, `Further addresses that are claimed twice: ${more}.`] : sentences;
  }

  #getClaimants(): readonly AddressClaimant[] {
    return (this.#claimants ??= [...this.#lazyClaimants]);
  }

  #getRouteClaims(): RouteClaims {
    const routes = this.#provider.getAllRoutes();
    if (this.#routeClaims?.routes !== routes) this.#routeClaims = new RouteClaims(routes);
    return this.#routeClaims;
  }
}

function hasPair(pairs: Ledger['yielded'], first: string, second: string): boolean {
  return pairs.some(([a, b]) => a === first && b === second);
}
