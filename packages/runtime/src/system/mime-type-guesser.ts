import { createRequire } from 'node:module';
import { extname } from 'node:path';
import type * as MimeTypes from 'mime-types';

/** Maps file names to MIME types, and MIME types to extensions. It never reads a file. */
export class MimeTypeGuesser {
  #loaded: typeof MimeTypes | undefined;

  /** `application/octet-stream` for an ending that it does not know. */
  guessMimeType(path: string): string {
    return this.#table().lookup(extname(path)) || 'application/octet-stream';
  }

  /** Without the dot. */
  guessExtension(mimeType: string): string | undefined {
    return this.#table().extension(mimeType) || undefined;
  }

  /** The table is large, so it is loaded on first use. */
  #table(): typeof MimeTypes {
    return (this.#loaded ??= createRequire(import.meta.url)('mime-types') as typeof MimeTypes);
  }
}
