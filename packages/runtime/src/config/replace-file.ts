import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** No reader ever sees half of the text. False if the file held it already. */
export function replaceFile(file: string, text: string): boolean {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return false;
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
  return true;
}
