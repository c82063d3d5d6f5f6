import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import type { TLSSocket } from 'node:tls';

export type TrustOptions = Readonly<{
  /** The site's public scheme and host. The default is taken from each request whose Host is trusted. */
  origin?: string | undefined;
  /** Names such as `example.com` and `*.example.com`. If there are any, a request for another gets a 400. */
  trustedHosts?: readonly string[] | undefined;
  /** The addresses and ranges whose X-Forwarded-For and X-Forwarded-Proto are believed. */
  trustedProxies?: readonly string[] | undefined;
}>;

const LOOPBACK = /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d+){3}|\[::1\])$/;
const HOST = /^([\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/;

/** Decides which of a client's claims about the site's address, and its own, are believed. */
export class Trust {
  readonly #origin: string | undefined;
  readonly #hosts: readonly string[];
  readonly #proxies: BlockList | undefined;
  /** Most requests come in the same way as the one before, and parsing a URL is slow. */
  #last:
    | Readonly<{ host: string | undefined; scheme: string; localAddress: string; localPort: number; origin: string }>
    | undefined;

  constructor({ origin, trustedHosts = [], trustedProxies = [] }: TrustOptions) {
    const own = origin !== undefined && trustedHosts.length > 0 ? [new URL(origin).hostname] : [];
    this.#origin = origin;
    this.#hosts = [...own, ...trustedHosts.map((host) => host.toLowerCase())];
    this.#proxies = trustedProxies.length > 0 ? new BlockList() : undefined;
    for (const range of trustedProxies) {
      const [address = '', bits] = range.split('/');
      if (bits === undefined) this.#proxies!.addAddress(address, familyOf(address));
      else this.#proxies!.addSubnet(address, Number(bits), familyOf(address));
    }
  }

  get listsHosts(): boolean {
    return this.#hosts.length > 0;
  }

  /** The machine's own addresses always count, so that health checks get through. */
  trustsHost(host = '', localAddress?: string): boolean {
    const name = HOST.exec(host.toLowerCase())?.[1]?.replace(/\.$/, '');
    if (name === undefined) return false;
    if (LOOPBACK.test(name) || (localAddress !== undefined && name === toHost(localAddress))) return true;
    return this.#hosts.some((trusted) =>
      trusted.startsWith('*.') ? name.endsWith(trusted.slice(1)) : name === trusted,
    );
  }

  /** With a Host that is not trusted, it is the address that the request came in on. */
  originOf(incoming: IncomingMessage): string | (() => string) {
    if (this.#origin !== undefined) return this.#origin;
    return () => this.#findOrigin(incoming);
  }

  #findOrigin({ headers, socket }: IncomingMessage): string {
    const { localAddress = '127.0.0.1', localPort = 80 } = socket;
    const { host } = headers;
    const forwarded = this.#proxies && this.#isProxy(socket.remoteAddress) && lastOf(headers['x-forwarded-proto']);
    const scheme = (forwarded ? forwarded === 'https' : (socket as Partial<TLSSocket>).encrypted) ? 'https' : 'http';
    const last = this.#last;
    if (
      last &&
      last.host === host &&
      last.scheme === scheme &&
      last.localAddress === localAddress &&
      last.localPort === localPort
    )
      return last.origin;
    const claimed = `${scheme}://${host}`;
    const trusted = this.trustsHost(host, localAddress) && URL.canParse(claimed);
    const { origin } = new URL(trusted ? claimed : `${scheme}://${toHost(localAddress)}:${localPort}`);
    this.#last = { host, scheme, localAddress, localPort, origin };
    return origin;
  }

  /** Each proxy appends the address that it saw, so the client's is the last that is not a proxy's. */
  clientIpOf({ headers, socket }: IncomingMessage): string | undefined {
    let client = socket.remoteAddress;
    if (!this.#proxies) return client;
    const hops = String(headers['x-forwarded-for'] ?? '').split(',');
    while (hops.length > 0 && this.#isProxy(client)) {
      const hop = hops
        .pop()!
        .trim()
        .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
      if (isIP(hop) === 0) break;
      client = hop;
    }
    return client;
  }

  #isProxy(address: string | undefined): boolean {
    return address !== undefined && this.#proxies !== undefined && this.#proxies.check(address, familyOf(address));
  }
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return address.includes(':') ? 'ipv6' : 'ipv4';
}

function toHost(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)|%.*/g, '');
  return plain.includes(':') ? `[${plain}]` : plain;
}

function lastOf(header: string | string[] | undefined): string | undefined {
  return header === undefined ? undefined : String(header).split(',').at(-1)!.trim().toLowerCase();
}
