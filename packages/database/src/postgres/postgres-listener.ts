import pg from 'pg';
import { quote } from '../sql-text.ts';

const RECONNECT_MS = 500;

/** Listens on a connection of its own, which it opens again whenever it is lost. Gives a way to stop. */
export function listen(
  config: pg.ClientConfig,
  channel: string,
  listener: (payload: string | undefined) => void,
): () => Promise<void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;
  let connecting: Promise<void>;

  const connect = async (again: boolean): Promise<void> => {
    const mine = (client = new pg.Client(config));
    const lost = (): void => {
      if (stopped || retry || mine !== client) return;
      void mine.end().catch(() => {});
      retry = setTimeout(() => {
        retry = undefined;
        connecting = connect(true);
      }, RECONNECT_MS).unref();
    };
    mine.on('error', lost).on('end', lost);
    mine.on('notification', ({ payload }) => listener(payload));
    try {
      await mine.connect();
      await mine.query(`listen ${quote(channel)}`);
      if (again && !stopped) listener(undefined);
    } catch {
      lost();
    }
  };
  connecting = connect(false);

  return async () => {
    stopped = true;
    clearTimeout(retry);
    await connecting;
    await client.end().catch(() => {});
  };
}
