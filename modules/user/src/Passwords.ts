import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** One of the settings that OWASP recommends for scrypt. It takes 16 MB for each hash under way. */
const COST = { N: 2 ** 14, r: 8, p: 5 };
const HASH = /^scrypt\$(\d+)\$(\d+)\$(\d+)\$([\w-]+)\$([\w-]+)$/;

/** Hashes and checks passwords with scrypt. Each hash records its cost, so the cost can be raised later. */
export class Passwords {
  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString('base64url');
    return ['scrypt', COST.N, COST.r, COST.p, salt, (await derive(password, salt, COST)).toString('base64url')].join(
      '$',
    );
  }

  /** Takes the same time when there is no hash, so that timing does not reveal which accounts exist. */
  async check(password: string, hash: string | null | undefined): Promise<boolean> {
    const [, N, r, p, salt, expected] = HASH.exec(hash ?? '') ?? [];
    const actual = await derive(
      password,
      salt ?? '',
      salt === undefined ? COST : { N: Number(N), r: Number(r), p: Number(p) },
    );
    const wanted = Buffer.from(expected ?? '', 'base64url');
    return wanted.length === actual.length && timingSafeEqual(wanted, actual);
  }
}

/** Whether it is a hash of ours that takes less memory or less work than a new one would. */
export function isOutdated(hash: string | null): boolean {
  const [, N = NaN, r = NaN, p = NaN] = (HASH.exec(hash ?? '') ?? []).map(Number);
  return N * r < COST.N * COST.r || N * r * p < COST.N * COST.r * COST.p;
}

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
