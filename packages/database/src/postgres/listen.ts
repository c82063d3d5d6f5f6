import type pg from 'pg';
import { quote } from '../sql-text.ts';

const RECONNECT_MS = 500;
const POLL_MS = 1000;

/** Gives a connection that can hear notices, or nothing where none can. */
type Connect = () => Promise<pg.Client | undefined>;

/**
 * Listens on a connection of its own, which it opens again whenever it is lost. Where it cannot listen, it
 * says at intervals that notices may have been missed. Gives a way to stop.
 */
export function listen(
  connect: Connect,
  channel: string,
  listener: (payload: string | undefined) => void,
): () => Promise<void> {
  let client: pg.Client | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  let connecting: Promise<void>;

  const start = async (again: boolean): Promise<void> => {
    let isLost = false;
    const lost = (): void => {
      if (stopped || isLost) return;
      isLost = true;
      void client?.end().catch(() => {});
      timer = setTimeout(() => void (connecting = start(true)), RECONNECT_MS).unref();
    };
    try {
      client = await connect();
      if (stopped) return;
      if (!client) return void (timer = setInterval(listener, POLL_MS, undefined));
      client.on('error', lost).on('end', lost);
      client.on('notification', ({ payload }) => listener(payload));
      await client.query(`listen ${quote(channel)}`);
      if (again && !stopped) listener(undefined);
    } catch {
      lost();
    }
  };
  connecting = start(false);

  return async () => {
    stopped = true;
    clearTimeout(timer);
    await connecting;
    await client?.end().catch(() => {});
  };
}
