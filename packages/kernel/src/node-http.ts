// An import statement would read each of the module's lazy exports, and so load Node's whole HTTP client.
export const http: typeof import('node:http') = process.getBuiltinModule('node:http');
