import { fileURLToPath } from 'node:url';

/** This file is one level below it, both in src/ and once it is built. */
export const PACKAGE_FOLDER = fileURLToPath(new URL('..', import.meta.url));
