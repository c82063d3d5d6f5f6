import type { listen } from '@mortise/kernel';
import type { Settings } from '../site/settings.ts';

/** site.yml in the words of the kernel's adapters. */
export function serverOptions({ base_url: origin, server }: Settings): NonNullable<Parameters<typeof listen>[1]> {
  return {
    origin,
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
