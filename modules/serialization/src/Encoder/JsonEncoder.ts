import type { Encoder, Normalized } from '../contracts.ts';

/** The serializer's `json` format. */
export class JsonEncoder implements Encoder {
  readonly mimeType = 'application/json';

  encode(data: Normalized): string {
    return JSON.stringify(data);
  }

  decode(text: string): unknown {
    return JSON.parse(text);
  }
}
