// Writes the JSON Schemas that the packages ship. Run it, and the formatter, after changing the shape of a YAML file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Codebase, loadAuthoringTools } from '@mortise/core';
import { root } from './run.mjs';

const { findSchemas } = await loadAuthoringTools();
for (const { kind, folder, schema } of await findSchemas(new Codebase({ root: join(root, 'apps/site') }))) {
  mkdirSync(join(folder, 'schemas'), { recursive: true });
  writeFileSync(join(folder, 'schemas', `${kind}.schema.json`), `${JSON.stringify(schema, undefined, 2)}\n`);
}
