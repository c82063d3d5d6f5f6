import pg from 'pg';
import { connectionLimit, type Purpose, Routes } from '../server/routes.ts';
import { requireChannelBinding } from './require-channel-binding.ts';
import { backendOf, claimSession, readStartupOptions, settingCalls } from './postgres-session.ts';
import type { PostgresTarget } from './parse-postgres-url.ts';
import { valueParsers } from './postgres-values.ts';

type Route = Readonly<Record<Purpose, pg.Pool> & { Client: new () => pg.Client }>;

const NO_TLS = /does not support SSL/;
const OPTIONS_REFUSED = /unsupported startup parameter/;
const REFUSED_BY_HBA = '28000';

/** Makes connections as the URL asks, and knows which of them go through a pooler. */
export class PostgresPools {
  readonly #target: PostgresTarget;
  readonly #routes: Routes<Route>;
  readonly #sessionCalls: readonly string[];
  readonly #transactionSetUp: string;
  readonly #canSpareOptions: boolean;
  readonly #pooled = new WeakSet<pg.ClientBase>();
  #sendsOptions = true;

  constructor(target: PostgresTarget, lockTimeoutSeconds: number) {
    const startup = readStartupOptions(target.configs[0]!.options);
    const lockTimeout = String(Math.min(Math.ceil(lockTimeoutSeconds * 1000), 2 ** 31 - 1));
    const timeouts = { lock_timeout: lockTimeout, ...target.settings };
    // A pooler may drop `options` without a word, so behind one they are set again.
    const settings = { ...startup.settings, ...timeouts };
    this.#target = target;
    this.#sessionCalls = settingCalls(target.poolMode === 'session' ? settings : timeouts, 'session');
    this.#transactionSetUp = `select ${settingCalls(settings, 'transaction').join(', ')}`;
    this.#canSpareOptions = startup.isAll;
    const hasOtherHost = target.configs.some(({ host }) => host !== target.configs[0]!.host);
    this.#routes = new Routes(
      target.configs.map((config) => this.#createRoute(config)),
      (error) => hasOtherHost || isAboutTls(error),
      (error) => !NO_TLS.test((error as Error).message),
    );
  }

  /** Waits for as long as all connections are in use. */
  borrow(purpose: Purpose): Promise<pg.PoolClient> {
    return this.#connect((route) => route[purpose].connect());
  }

  /** A connection outside the pools that keeps its session, for the caller to end. A pooler may have none to give. */
  async createListener(): Promise<pg.Client | undefined> {
    if (this.#target.poolMode === 'transaction') return undefined;
    const client = await this.#connect(({ Client }) => new Client().connect());
    let keepsSession = false;
    try {
      await this.#setUp(client);
      keepsSession = !this.#pooled.has(client) || !(await this.#sharesSession(client));
      return keepsSession ? client : undefined;
    } finally {
      if (!keepsSession) await client.end();
    }
  }

  /** The SQL that each transaction has to begin with, if a pooler may lend the client's session to others in between. */
  transactionSetUp(client: pg.ClientBase): string | undefined {
    return this.#pooled.has(client) ? this.#transactionSetUp : undefined;
  }

  async end(): Promise<void> {
    await Promise.all(this.#routes.all.flatMap((route) => [route.statements.end(), route.transactions.end()]));
  }

  async #connect<Client>(attempt: (route: Route) => Promise<Client>): Promise<Client> {
    try {
      return await this.#routes.connect(attempt);
    } catch (error) {
      if (!this.#canSpareOptions || !OPTIONS_REFUSED.test((error as Error).message)) throw error;
      this.#sendsOptions = false;
      return this.#routes.connect(attempt);
    }
  }

  #createRoute(config: pg.ClientConfig): Route {
    const prepare = (client: pg.Client): void => {
      // A lost connection also fails its statement, and leaves the pool. Unheard, its event would end the process.
      client.on('error', ignore);
      if (this.#target.needsChannelBinding) requireChannelBinding(client);
      // Left out of the config, they would still be read from PGOPTIONS.
      if (!this.#sendsOptions) Object.assign(Reflect.get(client, 'connectionParameters'), { options: undefined });
    };
    // The config is kept from the pool, which would apply its timeout to the wait for a free connection too.
    class Client extends pg.Client {
      constructor() {
        super({ ...config, types: valueParsers });
        prepare(this);
      }
    }
    const onConnect = (client: pg.ClientBase): unknown => this.#setUp(client as pg.Client);
    const createPool = (purpose: Purpose): pg.Pool =>
      new pg.Pool({
        Client,
        onConnect,
        max: connectionLimit(purpose, this.#target.poolSize),
        allowExitOnIdle: true,
      }).on('error', ignore);
    return { Client, statements: createPool('statements'), transactions: createPool('transactions') };
  }

  /** In transaction mode, the session that one client has just used goes to the next, or the first gets another. */
  async #sharesSession(client: pg.Client): Promise<boolean> {
    const first = await backendOf(client);
    const other = await this.borrow('statements');
    const others = await backendOf(other).finally(() => other.release());
    return others === first || (await backendOf(client)) !== first;
  }

  async #setUp(client: pg.Client): Promise<void> {
    const { poolMode } = this.#target;
    if (poolMode !== 'transaction' && (await claimSession(client, this.#sessionCalls, poolMode === 'session'))) return;
    this.#pooled.add(client);
    // A lone statement then travels together with the transaction around it.
    Object.assign(client, { pipeline: true });
  }
}

/** A wrong password is not among these, so that it is never sent again in clear. */
function isAboutTls(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === REFUSED_BY_HBA || code === 'EPROTO' || /\b(?:SSL|TLS)\b/.test(message);
}

function ignore(): void {}
