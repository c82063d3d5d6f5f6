import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { MortiseError } from '@mortise/module-loader';

/** A change to one file. `path` starts from the site's folder. */
export type FileChange =
  | Readonly<{ action: 'create' | 'update'; path: string; content: Buffer }>
  | Readonly<{ action: 'delete'; path: string }>;

/** Makes the changes of an upgrade in order. If one fails, it undoes those before it. */
export function writeChanges(root: string, changes: readonly FileChange[]): void {
  const undo: (() => void)[] = [];
  try {
    for (const change of changes) {
      const file = join(root, change.path);
      const before = existsSync(file) ? readFileSync(file) : undefined;
      if (change.action === 'delete') rmSync(file);
      else replaceFile(file, change.content);
      undo.unshift(() => (before ? replaceFile(file, before) : rmSync(file)));
    }
  } catch (cause) {
    for (const step of undo) step();
    throw new MortiseError({
      code: 'UPGRADE_FAILED',
      message: `${root} was not upgraded: ${(cause as Error).message}`,
      hint: 'Check that you may write to that folder and that its disk has room, and run this again. Nothing was changed.',
      cause,
    });
  }
}

/** Never leaves half a file, and keeps an existing file's permissions and a link to it. */
function replaceFile(path: string, content: Buffer): void {
  const file = existsSync(path) ? realpathSync(path) : path;
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    if (existsSync(file)) chmodSync(draft, statSync(file).mode);
    renameSync(draft, file);
  } catch (error) {
    if (statSync(draft, { throwIfNoEntry: false })?.isFile()) rmSync(draft);
    throw error;
  }
}
