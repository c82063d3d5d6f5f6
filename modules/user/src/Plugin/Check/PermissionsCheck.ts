import {
  type Blueprint,
  type Check,
  checkMethod,
  didYouMean,
  type Finding,
  MortiseError,
  toProblems,
  type YamlNode,
} from '@mortise/core';
import { readRequirement } from '../../readRequirement.ts';
import { permissionsShape } from '../../Permissions.ts';

type Lister = Readonly<{ listPermissions?(site: Blueprint): readonly string[] }>;

/** Warns of permissions that nobody defines, and so only an administrator has. */
export class PermissionsCheck implements Check {
  static definition = { id: 'permissions', files: { permissions: permissionsShape } };

  async check(site: Blueprint): Promise<Finding[]> {
    const files = site.findYaml('permissions');
    const known = files.flatMap((file) => file.entries().map(([name]) => name));
    const patterns: RegExp[] = [];
    const findings: Finding[] = [];
    for (const callback of files.flatMap((file) => file.get('permission_callbacks')?.items() ?? [])) {
      try {
        const given = await readCallback(callback, site);
        known.push(...given.filter((each) => typeof each === 'string'));
        patterns.push(...given.filter((each) => typeof each !== 'string'));
      } catch (error) {
        findings.push(...toProblems(error).map((problem) => ({ ...problem, severity: 'error' as const })));
      }
    }

    const expectKnown = (name: string, subject: string, source: Finding['source'], onlyTypos = false): void => {
      const suggestion = didYouMean(name, known);
      if (known.includes(name) || patterns.some((pattern) => pattern.test(name))) return;
      if (
        onlyTypos &&
        !known.some((each) => Math.abs(each.length - name.length) < 2 && suggestion.includes(`"${each}"`))
      )
        return;
      findings.push({
        severity: 'warning',
        code: 'CHECK_UNKNOWN_PERMISSION',
        message: `${subject} the permission "${name}", which no module defines.`,
        source,
        hint: `${suggestion}Define it in a NAME.permissions.yml, or depend on the module that does.`,
      });
    };
    for (const [name, route] of site.routes) {
      const needed = route.getRequirement('_permission');
      for (const permission of needed === undefined ? [] : readRequirement(needed).names)
        expectKnown(permission, `Route "${name}" needs`, route.getSourceOf('requirements._permission'));
    }
    for (const { found, source } of site.searchCode(/\bhasPermission\(\s*['"]([^'"\n]+)['"]\s*\)/))
      expectKnown(found, 'This asks for', source);
    for (const [name, file] of site.config) {
      // A role may well list the permissions of a module that is off.
      for (const { text = '', source } of name.startsWith('user.role.') ? (file.get('permissions')?.items() ?? []) : [])
        if (site.modules.every(({ name: module, packaged }) => !packaged || module !== source.module))
          expectKnown(text, `${name} grants`, source, true);
    }
    return findings;
  }
}

/** A callback cannot be run without a site. Its class says what it would give, or else the strings in it have to. */
async function readCallback({ text = '', source }: YamlNode, site: Blueprint): Promise<readonly (string | RegExp)[]> {
  const [, name, method] = /^(.*[/\\#].*)::(\w+)$/.exec(text) ?? [];
  if (name === undefined)
    return site
      .searchCode(/['"`]([^'"`\n]+ [^'"`\n]+)['"`](?=\s*\]?\s*[:=,])/, source.module)
      .map(({ found }) => toPattern(found));
  const type = await site.loadClass(name, source);
  const missing = checkMethod(type, method!, 'static') && checkMethod(type, method!);
  if (missing) throw new MortiseError({ ...missing, source });
  const strings = [...String(type).matchAll(/(['"`])((?:(?!\1).)+)\1/g)].map((match) => match[2]!);
  return (type as Lister).listPermissions?.(site) ?? strings.map(toPattern);
}

function toPattern(text: string): RegExp {
  const fixed = text.split(/\$\{[^}]*\}/).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  // A string that is all variables would let any name pass.
  return /\w/.test(fixed.join('')) ? new RegExp(`^${fixed.join('.+')}$`) : /(?!)/;
}
