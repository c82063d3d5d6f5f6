import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { Database } from '../src/index.ts';

export { createFolder, systems } from './systems.ts';

type Options = Parameters<typeof Database.open>[1];
export type Notes = Database<{ notes: { text: string } }>;

export async function open(url: string, options?: Options): Promise<Database> {
  const db = await Database.open(url, options);
  onTestFinished(() => db.close());
  return db;
}

export async function openNotes(url: string, options?: Options): Promise<Notes> {
  const db = await open(url, options);
  await db.schema
    .createTable('notes')
    .ifNotExists()
    .addColumn('text', 'varchar(191)', (column) => column.primaryKey())
    .execute();
  return db.withTables();
}

export function write(db: Notes, text: string): Promise<unknown> {
  return db.insertInto('notes').values({ text }).execute();
}

export async function read(db: Notes): Promise<string[]> {
  return (await db.selectFrom('notes').select('text').orderBy('text').execute()).map((row) => row.text);
}

/** Lets a test say in which order concurrent code goes on. */
export function createGate(): { opened: Promise<void>; open: () => void } {
  let release!: () => void;
  const opened = new Promise<void>((resolve) => (release = resolve));
  return { opened, open: release };
}

/** Runs `body` on the built package, with `db` open. There, `await pause()` reports and waits for a message. */
export function startProcess(
  url: string,
  body: string,
): { child: ChildProcess; paused: Promise<unknown>; exitCode: Promise<unknown> } {
  const script = `
    import { Database, Migrator } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    const pause = () => new Promise((resolve) => process.once('message', resolve).send('paused'));
    const db = await Database.open(${JSON.stringify(url)});
    ${body}
    await db.close();`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const exitCode = once(child, 'exit').then(([code]: unknown[]) => code);
  onTestFinished(async () => {
    child.kill();
    await exitCode;
  });
  return { child, paused: Promise.race([once(child, 'message'), exitCode]), exitCode };
}

/** Sends the console to a stream until the test ends, and gives a way to read it. */
export function captureConsole(): () => string {
  const [original, stream] = [globalThis.console, new PassThrough()];
  globalThis.console = new Console(stream);
  onTestFinished(() => void (globalThis.console = original));
  return () => String(stream.read() ?? '');
}
