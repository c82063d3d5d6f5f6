type Dispatcher = NonNullable<RequestInit['dispatcher']>;

/** Node's own fetch gives up on a server that has been silent for this long. */
const FETCH_PATIENCE_SECONDS = 300;

/** Makes the connections that Node's own fetch cannot: through a proxy, or without its time limits. */
export class Dispatchers {
  #latest: { proxies: string; dispatcher: Promise<Dispatcher> } | undefined;

  /** Undefined where fetch needs no help, so that most sites never load undici. */
  async get(timeout: number): Promise<Dispatcher | undefined> {
    const [httpProxy, httpsProxy] = [proxyIn('HTTP_PROXY'), proxyIn('HTTPS_PROXY')];
    if (httpProxy + httpsProxy === '' && timeout <= FETCH_PATIENCE_SECONDS) return undefined;
    const proxies = `${httpProxy} ${httpsProxy}`;
    if (this.#latest?.proxies !== proxies) this.#latest = { proxies, dispatcher: create(httpProxy, httpsProxy) };
    return this.#latest.dispatcher;
  }
}

async function create(httpProxy: string, httpsProxy: string): Promise<Dispatcher> {
  const { EnvHttpProxyAgent } = await import('undici');
  // Many proxies allow tunnels to port 443 only, so plain HTTP is forwarded instead.
  const agent = new EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false }).compose(
    (dispatch) => (options, handler) => dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler),
  );
  // Node's types describe the copy of undici that Node bundles.
  return agent as unknown as Dispatcher;
}

/** As for curl, the lower-case name wins and the scheme may be left out. */
function proxyIn(variable: string): string {
  const value = (process.env[variable.toLowerCase()] ?? process.env[variable] ?? '').trim();
  const url = value === '' || value.includes('://') ? value : `http://${value}`;
  if (url === '' || URL.canParse(url)) return url;
  throw new Error(
    `${variable} is not a URL. Write it as http://user:password@host:3128, with the password percent-encoded`,
  );
}
