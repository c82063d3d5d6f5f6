import type { Batch } from './Batch.ts';

const WIDTH = 24;
const LOG_EVERY_MS = 5000;

/**
 * Returns an `onProgress` callback for commands. It draws a progress bar on a terminal, and otherwise prints a line
 * every five seconds.
 */
export function showProgress(stream: NodeJS.WriteStream = process.stderr): (batch: Batch<unknown>) => void {
  let logged = performance.now();
  return ({ progress, message, status }) => {
    const filled = Math.floor(progress * WIDTH);
    const line = `[${'#'.repeat(filled).padEnd(WIDTH, '.')}] ${String(Math.floor(progress * 100)).padStart(3)}% ${message.replace(/\p{Cc}/gu, ' ')}`;
    // The cursor goes back to the start, so that whatever is printed next replaces the bar.
    if (stream.isTTY)
      stream.write(`\u001B[2K${status === 'finished' ? '' : line.slice(0, (stream.columns || 80) - 1)}\r`);
    else if (status !== 'finished' && performance.now() - logged > LOG_EVERY_MS) {
      logged = performance.now();
      stream.write(`${line}\n`);
    }
  };
}
