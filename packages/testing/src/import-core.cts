// A test runner may give this package its own copy of core. A required file is out of its reach, so
// the site that this boots runs on the same copy as the modules that Node loads for it.
export = (): Promise<unknown> => import('@mortise/core');
