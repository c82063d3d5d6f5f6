import type { Encoder, Normalized } from '../contracts.ts';

/** The serializer's `yaml` format. */
export class YamlEncoder implements Encoder {
  readonly mimeType = 'application/yaml';

  async encode(data: Normalized): Promise<string> {
    // Text such as "no" is quoted, which a YAML 1.1 reader would take for false.
    return (await import('yaml')).stringify(data, { compat: 'yaml-1.1', lineWidth: 0, blockQuote: false });
  }

  async decode(text: string): Promise<unknown> {
    return (await import('yaml')).parse(text, { logLevel: 'error', stringKeys: true });
  }
}
