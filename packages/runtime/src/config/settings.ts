import { join } from 'node:path';
import { ContainerBuilder, type Problem } from '@mortise/container';
import {
  checkShape,
  MortiseError,
  type Shape,
  toProblems,
  type YamlNode,
  type YamlReader,
} from '@mortise/module-loader';
import { type ConfigData, mergeData } from './config-data.ts';
import { splitBaseUrl } from './split-base-url.ts';
import type { LogSettings } from '../log/stream-logger.ts';
import { checkServerSettings, type ServerSettings } from './check-server-settings.ts';
import { settingsShape } from './settings-shape.ts';

/** site.yml, with its defaults and its environment variables filled in. */
export type Settings = Readonly<{
  database: string;
  /** Such as `https://example.com` or `https://example.com/blog`, with no slash at its end. */
  base_url: string | undefined;
  debug: boolean;
  server: ServerSettings;
  log: LogSettings;
  cron: Readonly<{ interval: number }>;
  config: Readonly<Record<string, ConfigData>>;
}>;

export type SettingsOverrides = {
  readonly [Key in keyof Settings]?: Settings[Key] extends object ? Partial<Settings[Key]> : Settings[Key];
};

const DEFAULTS: Settings = {
  database: 'sqlite:var/site.sqlite',
  base_url: undefined,
  debug: false,
  server: {
    host: '127.0.0.1',
    port: 3000,
    body_limit: 1024 * 1024,
    json_depth: 64,
    form_fields: 1000,
    header_limit: 16 * 1024,
    header_timeout: 10,
    request_timeout: 60,
    shutdown_timeout: 10,
    trusted_hosts: [],
    trusted_proxies: [],
    proxy_strips_path: false,
    headers: {},
    health_path: '/health',
  },
  log: { level: 'info', format: 'auto' },
  cron: { interval: 3600 },
  config: {},
};

export function readSettings(root: string | undefined, yaml: YamlReader, overrides: SettingsOverrides): Settings {
  const file = root === undefined ? undefined : yaml.find(join(root, 'site'));
  const problems: Problem[] = [];
  const written = file ? (readValue(file, settingsShape, '', yaml, problems) as ConfigData | undefined) : undefined;
  MortiseError.throwIfAny(problems);

  const fromEnvironment = process.env.DATABASE_URL ? { database: process.env.DATABASE_URL } : {};
  const settings = [written ?? {}, fromEnvironment, overrides].reduce<ConfigData>(mergeData, DEFAULTS) as Settings;
  MortiseError.throwIfAny(checkServerSettings(settings.server, file));
  if (settings.base_url === undefined) return settings;
  const url = URL.canParse(settings.base_url) ? new URL(settings.base_url) : undefined;
  // A semicolon would end a cookie's path, and a browser takes a link that starts with two slashes for another host.
  if (url && /^https?:$/.test(url.protocol) && !/;|\/\//.test(url.pathname))
    return { ...settings, base_url: url.origin + splitBaseUrl(url.href).basePath };
  throw new MortiseError({
    code: 'YAML_WRONG_VALUE',
    message: `The base_url "${settings.base_url}" is not an address that a site can have.`,
    source: file?.get('base_url')?.source,
    hint: 'Write it as https://example.com or https://example.com/blog, with no ";" or "//" in the path.',
  });
}

/** Gives undefined for an empty value, which leaves the default in place. */
function readValue(node: YamlNode, shape: Shape, path: string, yaml: YamlReader, problems: Problem[]): unknown {
  const { properties } = shape;
  if (properties && node.kind === 'map') {
    const keysOnly = { ...shape, properties: Object.fromEntries(Object.keys(properties).map((key) => [key, {}])) };
    problems.push(...checkShape(node, keysOnly, 'site.yml', path));
    const known = node.entries().filter(([key]) => Object.hasOwn(properties, key));
    const read = known.map(([key, value]) => [
      key,
      readValue(value, properties[key]!, path ? `${path}.${key}` : key, yaml, problems),
    ]);
    return Object.fromEntries(read.filter(([, value]) => value !== undefined));
  }
  try {
    const value = coerce(fillEnvironment(node.toJS()), shape);
    if (value === null || value === '') return undefined;
    const checked = node.text?.includes('%env(') ? yaml.parse(JSON.stringify(value), node.source.file) : node;
    problems.push(
      ...checkShape(checked, shape, 'site.yml', path).map((problem) =>
        checked === node ? problem : { ...problem, source: node.source },
      ),
    );
    return value;
  } catch (error) {
    problems.push(...toProblems(error, { source: node.source }));
    return undefined;
  }
}

/** Only %env()% is special here, so that the escapes in a database URL stay as they are. */
function fillEnvironment(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fillEnvironment);
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fillEnvironment(item)]));
  }
  if (typeof value !== 'string' || !value.includes('%env(')) return value;
  return new ContainerBuilder().resolveValue(
    value.replace(/%env\([^%]*\)%|%/g, (found) => (found === '%' ? '%%' : found)),
  );
}

/** Environment variables are all text. */
function coerce(value: unknown, { type }: Shape): unknown {
  if (typeof value !== 'string') return value;
  if (type === 'array' && value !== '') return value.split(/[\s,]+/).filter(Boolean);
  if ((type === 'integer' || type === 'number') && /^\d+(?:\.\d+)?$/.test(value)) return Number(value);
  return type === 'boolean' && /^(?:true|false|1|0)$/i.test(value) ? /^(?:true|1)$/i.test(value) : value;
}
