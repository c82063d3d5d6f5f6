import { onTestFinished } from 'vitest';
import { createFolder, type Files, removeFolder, writeFiles } from '../files.ts';

/** A new folder with these files, which is deleted when the test ends. Its name starts with `prefix`. */
export function tempFolder(files: Files = {}, prefix?: string): string {
  const folder = createFolder(prefix);
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}
