/** Tells `module:inspect` that `options.cache` has a meaning. */
export class CacheOption {
  static definition = { id: 'page_cache', routeKeys: ['cache'] };
}
