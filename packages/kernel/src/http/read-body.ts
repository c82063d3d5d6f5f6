import { BadRequestHttpError, HttpError } from './http-error.ts';

export type BodySource = string | Uint8Array | AsyncIterable<Uint8Array> | null;

export const DEFAULT_BODY_LIMIT = 1024 * 1024;

export async function readBody(source: BodySource, declaredLength: number, limit: number): Promise<Buffer> {
  const refuse = (): HttpError =>
    // The rest of the body is left unread, so the connection cannot carry another request.
    new HttpError(413, `The request body is larger than ${limit} bytes.`, { headers: { connection: 'close' } });
  if (declaredLength > limit) throw refuse();
  if (source === null) return Buffer.alloc(0);

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of typeof source === 'string' || source instanceof Uint8Array
      ? [Buffer.from(source)]
      : source) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new BadRequestHttpError('The request body ended early.', { cause });
  }
  if (size > limit) throw refuse();
  return Buffer.concat(chunks);
}
