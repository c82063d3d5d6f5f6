import { createHash, randomBytes } from 'node:crypto';
import type { Database } from '@mortise/core';

export type TokenKind = 'session' | 'api' | 'login';

export type Token = Readonly<{
  /** Identifies the token. It is not secret. */
  id: string;
  uid: number;
  label: string;
  /** In milliseconds since 1970. */
  createdAt: number;
  expiresAt: number | null;
}>;

interface Tables {
  user_token: {
    hash: string;
    kind: TokenKind;
    uid: number;
    label: string;
    created_at: number;
    expires_at: number | null;
  };
}

const ID_LENGTH = 16;

/** Manages the secrets that identify an account: sessions, API tokens and login links. Only their hashes are stored. */
export class Tokens {
  readonly #db: Database<Tables>;

  constructor(database: Database) {
    this.#db = database.withTables();
  }

  /** Creates a token and returns its secret, which cannot be retrieved later. `lifetime` is in seconds. */
  async create(
    kind: TokenKind,
    uid: number,
    { label = '', lifetime }: Readonly<{ label?: string; lifetime?: number | undefined }> = {},
  ): Promise<string> {
    const secret = randomBytes(32).toString('hex');
    const db = this.#db;
    await db
      .insertInto('user_token')
      .values({
        hash: hashOf(secret),
        kind,
        uid,
        label: label.slice(0, 255),
        created_at: db.now(),
        expires_at: lifetime === undefined ? null : db.now(lifetime * 1000),
      })
      .execute();
    return secret;
  }

  async find(kind: TokenKind, secret: string): Promise<Token | undefined> {
    return (await this.#live(kind, 'hash', hashOf(secret)))[0];
  }

  /** Oldest first. */
  list(kind: TokenKind, uid: number): Promise<Token[]> {
    return this.#live(kind, 'uid', uid);
  }

  /** Whether this call was the one that revoked it. */
  async revoke({ id, uid }: Pick<Token, 'id' | 'uid'>): Promise<boolean> {
    if (!new RegExp(`^[\\da-f]{${ID_LENGTH}}$`).test(id)) return false;
    return (
      (
        await this.#db
          .deleteFrom('user_token')
          .where('uid', '=', uid)
          .where('hash', 'like', `${id}%`)
          .executeTakeFirst()
      ).numDeletedRows > 0n
    );
  }

  async revokeAll(uid: number, kinds: readonly TokenKind[] = ['session', 'api', 'login']): Promise<void> {
    await this.#db.deleteFrom('user_token').where('uid', '=', uid).where('kind', 'in', kinds).execute();
  }

  /** @internal */
  async extend(secret: string, lifetime: number): Promise<void> {
    await this.#db
      .updateTable('user_token')
      .set({ expires_at: this.#db.now(lifetime * 1000) })
      .where('hash', '=', hashOf(secret))
      .execute();
  }

  /** @internal */
  async collectGarbage(): Promise<void> {
    await this.#db.deleteFrom('user_token').where('expires_at', '<=', this.#db.now()).execute();
  }

  async #live(kind: TokenKind, column: 'hash' | 'uid', value: string | number): Promise<Token[]> {
    const rows = await this.#db
      .selectFrom('user_token')
      .selectAll()
      .where(column, '=', value)
      .where('kind', '=', kind)
      .where((row) => row.or([row('expires_at', 'is', null), row('expires_at', '>', this.#db.now())]))
      .orderBy('created_at')
      .execute();
    return rows.map(({ hash, uid, label, created_at: createdAt, expires_at: expiresAt }) => ({
      id: hash.slice(0, ID_LENGTH),
      uid,
      label,
      createdAt,
      expiresAt,
    }));
  }
}

export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
