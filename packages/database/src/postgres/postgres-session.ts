import pg from 'pg';

/** Splits at white space that has no backslash before it. */
const WORD = /(?:\\.|\S)+/gs;
const SETTING = /^(?:-c|--)([^=]+)=(.*)$/s;

/** The `-c name=value` and `--name=value` in libpq's `options`, and whether it holds nothing else. */
export function readStartupOptions(options = ''): Readonly<{ settings: Record<string, string>; isAll: boolean }> {
  const words = options.replace(/(^|\s)-c\s+/g, '$1-c').match(WORD) ?? [];
  const found = words.map((word) => SETTING.exec(word.replace(/\\(.)/gs, '$1'))).filter((match) => match !== null);
  return {
    settings: Object.fromEntries(found.map(([, name, value]) => [name!.replaceAll('-', '_'), value!])),
    isAll: found.length === words.length,
  };
}

/** SQL expressions that make these settings, for the session or until the transaction ends. */
export function settingCalls(settings: Readonly<Record<string, string>>, scope: 'session' | 'transaction'): string[] {
  return Object.entries(settings).map(
    ([name, value]) => `set_config(${pg.escapeLiteral(name)}, ${pg.escapeLiteral(value)}, ${scope === 'transaction'})`,
  );
}

/** The server process that answers this client just now. */
export async function backendOf(client: pg.ClientBase): Promise<number> {
  return (await client.query<{ pid: number }>('select pg_backend_pid() as pid')).rows[0]!.pid;
}

/**
 * Makes the settings if the client has a server process to itself, and says whether it has. At login a
 * server gives the id of that process. A pooler has to make one up, as it may change the process later.
 */
export async function claimSession(client: pg.Client, calls: readonly string[], isKnown: boolean): Promise<boolean> {
  const announced = Number((client as { processID?: number | null }).processID ?? 0);
  const condition = isKnown ? '' : ` where pg_backend_pid() = ${announced}`;
  return (await client.query(`select ${calls.join(', ')}${condition}`)).rows.length > 0;
}
