import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { MortiseError } from '../mortise-error.ts';
import { writeCache } from '../write-cache.ts';
import { decodeText } from './decode-text.ts';
import { parseYaml } from './parse-yaml.ts';
import { type Parsed, YamlNode } from './yaml-node.ts';

type Cache = Map<string, Readonly<{ text: string; parsed: Parsed }>>;

const MAX_BYTES = 5 * 1024 * 1024;
/** Such as a port or a URL from the environment, for which a warm start should not have to load the parser. */
const PLAIN_VALUE = /^(?:[1-9]\d{0,8}|"[a-z][ !#-[\]-~]*")$/;
/** Raise the number when `Parsed` changes. */
const CACHE_FILE = 'yaml-1.bin';

/** Reads YAML files. What it has parsed is reused for as long as a file's text stays the same. */
export class YamlReader {
  readonly #cacheFile: string | undefined;
  #cache: Cache | undefined;
  #dirty = false;

  constructor(cacheDirectory?: string) {
    this.#cacheFile = cacheDirectory === undefined ? undefined : join(cacheDirectory, CACHE_FILE);
  }

  /** Reads `STEM.yml` or `STEM.yaml`, and gives undefined if there is neither. */
  find(stem: string, module?: string): YamlNode | undefined {
    const [file, twin] = [`${stem}.yml`, `${stem}.yaml`].filter((name) => existsSync(name));
    if (twin === undefined) return file === undefined ? undefined : this.read(file, module);
    const source = { file: twin, line: 1, column: 1 };
    throw new MortiseError({
      code: 'YAML_TWO_FILES',
      message: `${file} exists too.`,
      source,
      hint: 'Keep one of the two.',
    });
  }

  read(file: string, module?: string): YamlNode {
    const text = decodeText(readBytes(file), file);
    const cache = (this.#cache ??= this.#loadCache());
    let entry = cache.get(file);
    if (entry?.text !== text) {
      entry = { text, parsed: parseYaml(text, file) };
      cache.set(file, entry);
      this.#dirty = true;
    }
    return new YamlNode(entry.parsed, module === undefined ? { file } : { file, module });
  }

  /** Reads text that is in no file. `name` stands for the file in errors. */
  parse(text: string, name: string): YamlNode {
    if (!PLAIN_VALUE.test(text)) return new YamlNode(parseYaml(text, name), { file: name });
    const value = JSON.parse(text) as string | number;
    return new YamlNode({ kind: 'scalar', value, text: String(value), line: 1, column: 1 }, { file: name });
  }

  /** Stores what was parsed for the next process, and lets go of it in this one. */
  flush(): void {
    if (this.#cacheFile === undefined) return;
    if (this.#dirty)
      writeCache(this.#cacheFile, serialize(new Map([...this.#cache!].filter(([file]) => existsSync(file)))));
    this.#dirty = false;
    this.#cache = undefined;
  }

  #loadCache(): Cache {
    try {
      const stored: unknown = this.#cacheFile && deserialize(readFileSync(this.#cacheFile));
      return stored instanceof Map ? (stored as Cache) : new Map();
    } catch {
      return new Map();
    }
  }
}

function readBytes(file: string): Buffer {
  const source = { file, line: 1, column: 1 };
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
  } catch (cause) {
    const message = `The file cannot be read: ${(cause as Error).message}`;
    throw new MortiseError({
      code: 'YAML_UNREADABLE',
      message,
      source,
      hint: 'Check its name and permissions.',
      cause,
    });
  }
  const hint = 'Keep data in a file of another kind, or split it.';
  throw new MortiseError({ code: 'YAML_TOO_LARGE', message: 'The file is larger than 5 MB.', source, hint });
}
