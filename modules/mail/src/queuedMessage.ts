import { promisify } from 'node:util';
import { type Database, MortiseError, type QueueMap } from '@mortise/core';

type Packed = Omit<QueueMap['mail'], 'envelope'>;

const MIB = 2 ** 20;
const MAX_MESSAGE_BYTES = 100 * MIB;
/** For the envelope, and the rest of the statement that stores the item. */
const STATEMENT_BYTES = MIB / 4;

/** Attachments are base64 already. Compressing a large message wins back what encoding it again would add. */
export async function packMessage(mime: Buffer, database: Database | undefined): Promise<Packed> {
  if (mime.length < MIB / 2) return { mime: mime.toString('base64') };
  if (mime.length > MAX_MESSAGE_BYTES) throw tooLarge(mime.length, MAX_MESSAGE_BYTES, '');
  const { gzip } = await import('node:zlib');
  const text = (await promisify(gzip)(mime, { level: 1 })).toString('base64');
  if (database?.system === 'mysql') {
    // The server would drop the connection, and the caller's transaction with it.
    const { rows } = await database.query<{ bytes: number }>('select @@max_allowed_packet as bytes');
    const limit = Number(rows[0]!.bytes) - STATEMENT_BYTES;
    if (text.length > limit) throw tooLarge(text.length, limit, ", or raise the database's max_allowed_packet");
  }
  return { mime: text, compression: 'gzip' };
}

export async function unpackMessage({ mime, compression }: Packed): Promise<Buffer> {
  const bytes = Buffer.from(mime, 'base64');
  return compression === 'gzip' ? promisify((await import('node:zlib')).gunzip)(bytes) : bytes;
}

function tooLarge(bytes: number, limit: number, otherWay: string): MortiseError {
  return new MortiseError({
    code: 'MAIL_TOO_LARGE',
    message: `The message takes ${(bytes / MIB).toFixed(2)} MiB once it is encoded, and the limit is ${limit / MIB} MiB.`,
    hint: `Send a link in place of the attachment${otherWay}.`,
  });
}
