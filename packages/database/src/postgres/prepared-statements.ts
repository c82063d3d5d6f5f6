import { randomBytes } from 'node:crypto';
import type { Statement } from '../engine.ts';
import { startsWith } from '../sql-text.ts';

type Prepared = Readonly<{ text: string; name: string | undefined; hasStar: boolean }>;

/** The server keeps each named statement for as long as its connection lasts. */
const MAX_NAMED = 500;
const MARK_OR_QUOTED = /'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\/|\?/g;
const canBePrepared = startsWith('select|with|insert|update|delete');

/** Names statements, so that each connection parses and plans them once. */
export class PreparedStatements {
  readonly #known = new Map<string, Prepared>();
  /** Should a pooler that was not noticed share a session, a statement fails, and never runs another process's. */
  readonly #prefix = randomBytes(6).toString('hex');
  #named = 0;

  get({ sql, query, parameters }: Statement): Prepared {
    const known = this.#known.get(sql);
    if (known) return known;
    let count = 0;
    const text =
      query || parameters.length === 0
        ? sql
        : sql.replace(MARK_OR_QUOTED, (found) => (found === '?' ? `$${++count}` : found));
    if (this.#known.size >= MAX_NAMED || !canBePrepared(sql)) return { text, name: undefined, hasStar: false };
    const prepared = {
      text,
      name: `${this.#prefix}_${++this.#named}`,
      hasStar: /(?:select|distinct|returning|,|\.)\s*\*/i.test(sql),
    };
    this.#known.set(sql, prepared);
    return prepared;
  }

  /** It gets a new name, and so is prepared anew. */
  forget({ sql }: Statement): void {
    this.#known.delete(sql);
  }
}
