import { DatabaseError } from '../database-error.ts';
import { loadBetterDriver } from './load-better-driver.ts';
import type { Driver } from './driver.ts';
import { loadPortableDriver } from './portable/load-portable-driver.ts';

let driver: Driver | undefined;

/** Both bindings come prebuilt in their packages. Only one is ever loaded, as two would break each other's file locks. */
export function sqliteDriver(): Driver {
  return (driver ??= tryBetterDriver() ?? requirePortableDriver());
}

/** It is optional, so it may be absent. Without Node-API 10, which came with Node 22.14, loading it would crash. */
function tryBetterDriver(): Driver | undefined {
  if (Number(process.versions.napi) < 10) return undefined;
  try {
    return loadBetterDriver();
  } catch {
    return undefined;
  }
}

function requirePortableDriver(): Driver {
  try {
    return loadPortableDriver();
  } catch (cause) {
    throw new DatabaseError(
      'DATABASE_CANNOT_OPEN',
      `The SQLite driver cannot be loaded: ${(cause as Error).message.split('\n')[0]}`,
      'Run "npm install" on this machine. The driver is prebuilt for Linux, macOS and Windows on x64 and arm64; elsewhere run "npm rebuild @photostructure/sqlite", which needs a C++ compiler.',
      { cause },
    );
  }
}
