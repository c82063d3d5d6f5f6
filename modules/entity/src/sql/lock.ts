import { createHash } from 'node:crypto';
import type { Database } from '@mortise/core';
import { Writes } from './Writes.ts';

/** Names share this many rows, so that the table stays small. Two that meet in one merely take turns. */
const STRIPES = 2 ** 20;

/** Keeps other transactions from locking any of these names until the caller's has ended. */
export async function lock(database: Database, names: readonly string[]): Promise<void> {
  if (names.length === 0 || database.isAlone()) return;
  const stripes = new Set(names.map((name) => createHash('sha1').update(name).digest().readUInt32BE() % STRIPES));
  const writes = new Writes(database);
  // In one order everywhere, so that two writers do not each hold what the other wants.
  const rows = [...stripes].toSorted((a, b) => a - b).map((stripe) => [stripe]);
  writes.insert('entity_lock', ['stripe'], rows, { key: ['stripe'], update: ['stripe'] });
  await writes.flush();
}
