import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** This package's folder. The file is one level below it, both in src/ and in dist/. */
export const PACKAGE_FOLDER = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
