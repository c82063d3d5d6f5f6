import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createTestSite, type TestSiteOptions } from '@mortise/testing';
import { tempFolder, testSite } from '@mortise/testing/vitest';
import { onTestFinished } from 'vitest';

type Recorded = { name: string; quirk?: string };
export type Exchange = {
  method: string;
  path: string;
  content_type?: string;
  status: number;
  route?: string;
  params?: object;
  allow?: string[] | string;
  location?: string;
};

interface Cases {
  routing: {
    routing_yml: string;
    requests: Exchange[];
    urls: { route: string; params: Record<string, string>; url?: string; error?: true }[];
  };
  container: {
    modules: Record<string, string>;
    get?: Record<string, unknown>;
    same?: [string, string, boolean][];
    deprecations?: string[];
    error?: string;
    mentions?: string[];
    get_id?: string;
  };
  events: {
    subscribers: { id: string; events: object; tag_priority?: number; stops?: string[] }[];
    dispatch: string;
    called: string[];
  };
  modules: {
    modules: Record<string, string>;
    steps: { install?: string[]; uninstall?: string[]; ok: boolean; enabled: string[] }[];
  };
}

export function readCases<Kind extends keyof Cases>(kind: Kind): (Cases[Kind] & Recorded)[] {
  return JSON.parse(readFileSync(new URL(`fixtures/${kind}.json`, import.meta.url), 'utf8'));
}

export const bindingCases = <Kind extends keyof Cases>(kind: Kind) => readCases(kind).filter(({ quirk }) => !quirk);

export const caseNamed = <Kind extends keyof Cases>(kind: Kind, name: string) =>
  readCases(kind).find((each) => each.name === name)!;

const PROBE_SERVICE = `export class Probe {
  constructor(...args) { this.args = args; }
  static make(...args) { return new Probe('make', ...args); }
  build(...args) { return new Probe('build', ...args); }
  set(...args) { (this.calls ??= []).push(['set', args]); }
  add(handler, priority, id) { (this.calls ??= []).push(['add', [handler, priority, id]]); }
}`;

const PROBE_CONTROLLER = `export class Probe {
  show(params, { route }) {
    return { route: route.name, params: Object.fromEntries(route.definition.getPlaceholders().map((name) => [name, params[name]])) };
  }
}`;

export function containerSite(modules: Record<string, string>) {
  const withServices = Object.entries(modules).map(([name, services]) => [name, { services }]);
  return testSite({ inlineModules: { probe: { 'src/Probe.js': PROBE_SERVICE }, ...Object.fromEntries(withServices) } });
}

/** A service in the form in which the cases record it. */
export function toTree(value: unknown, path: readonly object[] = []): unknown {
  if (typeof value === 'function') return { closure: toTree(value(), path) };
  if (typeof value !== 'object' || value === null) return value;
  const mapValues = (entries: Iterable<[string, unknown]>, inner = path) =>
    Object.fromEntries([...entries].map(([key, item]) => [key, toTree(item, inner)]));
  if (value.constructor.name !== 'Probe') {
    if (!(Symbol.iterator in value)) return mapValues(Object.entries(value));
    const items = [...(value as Iterable<[string, unknown]>)];
    return 'get' in value && items.length > 0 ? mapValues(items) : items.map((item) => toTree(item, path));
  }
  const { args, calls, ...props } = value as { args: unknown[]; calls?: unknown[] };
  if (path.includes(value)) return { cycle: args[0] };
  const inner = [...path, value];
  return {
    args: toTree(args, inner),
    ...(calls && { calls: toTree(calls, inner) }),
    ...(Object.keys(props).length > 0 && { props: mapValues(Object.entries(props), inner) }),
  };
}

export async function routingSite(routing: string, extra: TestSiteOptions = {}) {
  const site = await testSite({
    inlineModules: { probe: { routing, 'src/Controller/Probe.js': PROBE_CONTROLLER } },
    ...extra,
  });
  const { port } = new URL(await site.listen());
  // Not fetch, which would tidy the path before sending it.
  const send = (method: string, path: string, contentType?: string) =>
    new Promise<Omit<Exchange, 'method' | 'path'>>((resolve, reject) => {
      const headers = contentType === undefined ? {} : { 'content-type': contentType };
      const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent: false }, (response) => {
        void response.toArray().then((chunks) => {
          const body = Buffer.concat(chunks).toString();
          const { allow, location } = response.headers;
          resolve({
            status: response.statusCode!,
            allow: allow?.split(', ').toSorted(),
            location,
            ...(response.statusCode === 200 && body ? JSON.parse(body) : {}),
          });
        });
      });
      outgoing.on('error', reject).end();
    });
  return { site, send };
}

export async function modulesSite(infoFiles: Record<string, string>) {
  const folder = tempFolder(
    Object.fromEntries(Object.entries(infoFiles).map(([name, info]) => [`${name}/${name}.info.yml`, info])),
  );
  const site = await createTestSite({ modulePaths: [folder] });
  onTestFinished(() => site.close());
  return site;
}
