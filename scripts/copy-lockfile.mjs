// npm leaves pnpm-lock.yaml out when it fetches the repository by its git URL, and create-site.mjs builds from it.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

copyFileSync(join(root, 'pnpm-lock.yaml'), join(root, 'pnpm-lock.copy.yaml'));
