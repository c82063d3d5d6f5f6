import { isIP } from 'node:net';
import type { Problem } from '@mortise/container';
import type { YamlNode } from '@mortise/module-loader';

/** The `server` key of site.yml. */
export type ServerSettings = Readonly<{
  host: string;
  port: number;
  body_limit: number;
  json_depth: number;
  form_fields: number;
  header_limit: number;
  header_timeout: number;
  request_timeout: number;
  shutdown_timeout: number;
  trusted_hosts: readonly string[];
  trusted_proxies: readonly string[];
  proxy_strips_path?: boolean;
  headers: Readonly<Record<string, string>>;
  health_path: string | false;
}>;

/** A mistake in any of these would otherwise show only as a request that is refused or believed. */
export function checkServerSettings(server: ServerSettings, written: YamlNode | undefined): Problem[] {
  const wrong = (key: keyof typeof server, values: readonly unknown[], hint: string): Problem[] =>
    values.map((value) => ({
      code: 'YAML_WRONG_VALUE',
      message: `${JSON.stringify(value)} cannot be used in server.${key}.`,
      source: written?.get('server')?.get(key)?.source,
      hint,
    }));
  const { health_path: health } = server;
  const hosts = server.trusted_hosts.filter((host) => !/^(?:(?:\*\.)?[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])$/i.test(host));
  const headers = Object.entries(server.headers).filter(
    ([name, value]) => !/^[\w-]+$/.test(name) || /[^ -~]/.test(value),
  );
  return [
    ...wrong('trusted_hosts', hosts, 'Write example.com or *.example.com, without a scheme, a port or a pattern.'),
    ...wrong(
      'trusted_proxies',
      server.trusted_proxies.filter((range) => !isRange(range)),
      'Write 10.0.0.1 or 10.0.0.0/8.',
    ),
    ...wrong(
      'headers',
      headers.map((header) => header.join(': ')),
      'Write each header as Name: value, on one line of ASCII text.',
    ),
    ...wrong(
      'health_path',
      health === false || String(health).startsWith('/') ? [] : [health],
      'Write a path such as /health, or false.',
    ),
  ];
}

function isRange(range: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
