import { createRequire } from 'node:module';
import type * as Semver from 'semver';

/** The version of Drupal whose file formats Mortise reads. */
export const FORMAT_VERSION = '11.0.0';

const LOWEST = '0.0.0-0';
const CORE_PREFIX = /^\d+\.x-(?=\d)/;
const OPTIONS = { includePrerelease: true };

const require = createRequire(import.meta.url);
let loaded: typeof Semver | undefined;
const semver = (): typeof Semver => (loaded ??= require('semver') as typeof Semver);

/** Whether the version fits, or undefined if the constraint cannot be read. A missing version is the lowest. */
export function satisfies(version: string | undefined, constraint: string): boolean | undefined {
  const alternatives = constraint.split(/\|\|?/).map((alternative) => alternative.split(',').flatMap(readTests));
  if (alternatives.flat().some(({ range }) => semver().validRange(range, OPTIONS) === null)) return undefined;
  const actual = toSemver(version ?? '');
  return alternatives.some((tests) =>
    tests.every(({ range, negated }) => semver().satisfies(actual, range, OPTIONS) !== negated),
  );
}

function readTests(text: string): { range: string; negated: boolean }[] {
  if (text.includes(' - ')) return [{ range: text, negated: false }];
  const terms = text
    .replace(/([<>=!^~])\s+/g, '$1')
    .trim()
    .split(/\s+/);
  return terms.map((term) => {
    const [, operator = '', written = ''] = /^(!=|<>|==|[<>]=?|[=^~])?(.*)$/s.exec(term)!;
    const version = numberPrerelease(written.replace(CORE_PREFIX, ''));
    const negated = operator === '!=' || operator === '<>';
    // To Drupal 1.2 is one version, where to npm it is a range; only ^ and ~ keep npm's reading.
    const padding = '^~'.includes(operator || ' ') ? /^\d+\.\d+(?=-)/ : /^\d+\.\d+(?=-|$)/;
    return { range: (negated || operator === '==' ? '=' : operator) + version.replace(padding, '$&.0'), negated };
  });
}

function toSemver(version: string): string {
  const parts = /^v?(\d+)(?:\.(\d+|x))?(?:\.(\d+|x))?([-+].*)?$/.exec(version.replace(CORE_PREFIX, ''));
  if (!parts) return LOWEST;
  const numbers = [parts[1], parts[2], parts[3]].map((part) => Number(part) || 0);
  return semver().valid(numberPrerelease(numbers.join('.') + (parts[4] ?? ''))) ?? LOWEST;
}

/** Makes beta10 sort after beta9, and dev before alpha. */
function numberPrerelease(version: string): string {
  return version
    .replace(/-dev$/, '-0')
    .replace(
      /-(alpha|beta|rc)(\d+)/i,
      (_, stage: string, number: string) => `-${stage.toLowerCase()}.${Number(number)}`,
    );
}
