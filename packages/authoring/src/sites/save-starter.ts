// Runs before this package is packed, so that it can create sites without the repository.
import { writeFileSync } from 'node:fs';
import { readStarter, STARTER_FILE } from './starter.ts';

writeFileSync(STARTER_FILE, JSON.stringify(readStarter()));
