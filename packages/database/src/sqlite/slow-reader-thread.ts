// Runs the reads that SlowReader sends, one at a time.
import { parentPort, workerData } from 'node:worker_threads';
import type { Answer, Question } from './slow-reader.ts';
import { SqliteConnection } from './sqlite-connection.ts';

const { file, lockTimeout } = workerData as { file: string; lockTimeout: number };
const connection = new SqliteConnection(file, lockTimeout);
connection.command('pragma case_sensitive_like = on');

async function answer({ statement, milliseconds }: Question): Promise<Answer> {
  try {
    return { result: await connection.patiently(() => connection.readWithin(milliseconds, statement)) };
  } catch (error) {
    // Sending an error would drop its code.
    return { failure: { message: (error as Error).message, code: (error as NodeJS.ErrnoException).code } };
  }
}

parentPort!.on('message', (question: Question | 'close') => {
  if (question !== 'close') return void answer(question).then((reply) => parentPort!.postMessage(reply));
  connection.close();
  parentPort!.close();
});
