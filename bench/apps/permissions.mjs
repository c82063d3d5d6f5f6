const ROLES = { anonymous: new Set(['access content']) };

/** The peers' share of what Mortise does for `_permission`: see who is asking, and look at their role. */
export function hasPermission(headers, permission) {
  return headers.authorization === undefined && headers.cookie === undefined && ROLES.anonymous.has(permission);
}

/** Mortise sends it with every answer. */
export const NO_SNIFF = ['x-content-type-options', 'nosniff'];
