type BaseUrl = Readonly<{ origin: string | undefined; basePath: string }>;

/** `https://example.com/blog/` has the origin `https://example.com` and the base path `/blog`. */
export function splitBaseUrl(baseUrl: string | undefined): BaseUrl {
  if (baseUrl === undefined) return { origin: undefined, basePath: '' };
  const { origin, pathname } = new URL(baseUrl);
  return { origin, basePath: pathname.replace(/\/$/, '') };
}
