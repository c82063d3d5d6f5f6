import type { listen } from '@mortise/kernel';
import type { Settings } from '../config/settings.ts';
import { splitBaseUrl } from '../config/split-base-url.ts';

/** site.yml in the words of the kernel's adapters. */
export function serverOptions({ base_url: baseUrl, server }: Settings): NonNullable<Parameters<typeof listen>[1]> {
  return {
    ...splitBaseUrl(baseUrl),
    proxyStripsPath: server.proxy_strips_path,
    bodyLimit: server.body_limit,
    jsonDepth: server.json_depth,
    formFields: server.form_fields,
    headerLimit: server.header_limit,
    headerTimeout: server.header_timeout,
    requestTimeout: server.request_timeout,
    trustedHosts: server.trusted_hosts,
    trustedProxies: server.trusted_proxies,
    headers: server.headers,
  };
}

/** The URL with which a request for a path reaches the adapters. The path may start with the base path, as links do. */
export function urlOfPath({ base_url: baseUrl, server }: Settings, path: string): string {
  const { origin = 'http://localhost', basePath } = splitBaseUrl(baseUrl);
  const hasBasePath = path.startsWith(basePath) && /^(?:[/?#]|$)/.test(path.slice(basePath.length));
  return origin + (server.proxy_strips_path ? '' : basePath) + (hasBasePath ? path.slice(basePath.length) : path);
}
