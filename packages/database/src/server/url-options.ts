import { DatabaseError } from '../database-error.ts';

/** To pass over one of these could leave a connection less safe than its URL asks for. */
const ABOUT_SECURITY = /ssl|tls|cert|crypt|secur|verif|requir/i;
const YES = /^(?:true|1|yes|on|)$/i;
const NO = /^(?:false|0|no|off)$/i;

export function invalidUrl(problem: string, hint: string): DatabaseError {
  return new DatabaseError('DATABASE_INVALID_URL', `The database URL ${problem}.`, hint);
}

/** Never repeats the value, which may be a secret. */
export function invalidOption(name: string, wanted: string): DatabaseError {
  return invalidUrl(`has an unusable "${name}"`, `Set it to ${wanted}.`);
}

/** Makes `ssl-mode`, `ssl_mode` and `sslMode` one word. */
export function plainSpelling(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, '');
}

export function readSwitch(value: string): boolean | undefined {
  return YES.test(value) ? true : NO.test(value) ? false : undefined;
}

/** The query of a database URL. Each option is taken once, so that those which nothing took can be reported. */
export class UrlOptions {
  #left: [name: string, value: string][];
  /** What follows a password may be the rest of it, after an & that was not escaped. */
  readonly #unsafeToShow: readonly string[];

  constructor(query: string) {
    this.#left = [...new URLSearchParams(query)];
    const password = this.#left.findIndex(([name]) => /password/i.test(name));
    this.#unsafeToShow = password < 0 ? [] : this.#left.slice(password + 1).map(([name]) => name);
  }

  has(...names: string[]): boolean {
    return this.#left.some(([name, value]) => value && names.map(plainSpelling).includes(plainSpelling(name)));
  }

  /** The values of every option with one of these names, however it is spelled. */
  takeAll(...names: string[]): string[] {
    const wanted = names.map(plainSpelling);
    const found = this.#left.filter(([name]) => wanted.includes(plainSpelling(name)));
    this.#left = this.#left.filter((option) => !found.includes(option));
    return found.map(([, value]) => value);
  }

  take(...names: string[]): string | undefined {
    return this.takeAll(...names).at(-1);
  }

  /** For names whose other spellings mean something else. */
  takeExactly(name: string): string | undefined {
    const value = this.#left.findLast(([written]) => written === name)?.[1];
    this.#left = this.#left.filter(([written]) => written !== name);
    return value;
  }

  takeSwitch(name: string, ...aliases: string[]): boolean | undefined {
    const value = this.take(name, ...aliases);
    if (value === undefined) return undefined;
    const isOn = readSwitch(value);
    if (isOn === undefined) throw invalidOption(name, 'true or false');
    return isOn;
  }

  takeNumber(name: string): number | undefined {
    const value = this.take(name);
    if (!value) return undefined;
    if (!/^\d+$/.test(value)) throw invalidOption(name, 'a whole number');
    return Number(value);
  }

  takeOneOf<Choice extends string>(name: string, ...choices: Choice[]): Choice | undefined {
    const value = this.take(name) as Choice | undefined;
    if (value && !choices.includes(value)) throw invalidOption(name, choices.join(' or '));
    return value || undefined;
  }

  /** Hosts add options for other clients to their URLs, so most of these get only a warning. */
  reportUnknown(): void {
    const names = [...new Set(this.#left.map(([name]) => name))];
    const show = (name: string): string => (this.#unsafeToShow.includes(name) ? 'after the password' : `"${name}"`);
    const unsafe = this.#left.find(([name, value]) => ABOUT_SECURITY.test(name) || /^required?$/i.test(value))?.[0];
    if (unsafe !== undefined) {
      throw invalidUrl(
        `has an unknown security option ${show(unsafe)}`,
        'Remove it. To ask for TLS, write ?sslmode=verify-full, and &sslrootcert=FILE if the server has a CA of its own.',
      );
    }
    for (const name of names) {
      process.emitWarning(
        `The option ${show(name)} in the database URL has no effect. Check its spelling, or remove it.`,
        {
          /** A warning: an option in the database URL has no effect. */
          code: 'DATABASE_UNKNOWN_OPTION',
        },
      );
    }
  }
}
