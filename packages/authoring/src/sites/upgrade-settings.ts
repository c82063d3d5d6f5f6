import { parseDocument, stringify } from 'yaml';
import { setJson } from '../files/edit-json.ts';
import { insertYaml, removeYamlItem, setYaml } from '../files/edit-yaml.ts';
import { cannotEdit, type CreatedSite, isVendoredSpec } from './read-site.ts';
import { BUILT, PREBUILT } from './site-files.ts';

type Specs = ReadonlyMap<string, string>;
type Table = Readonly<Record<string, unknown>>;

/** The text of package.json with the new specifiers, overrides and install scripts. */
export function upgradeManifest(
  original: string,
  site: CreatedSite,
  specs: Specs,
  warn: (text: string) => void,
): string {
  const { manifest, dependencies, isVendored } = site;
  let text = original;
  const set = (keys: string[], value: string | boolean): void => {
    try {
      text = setJson(text, keys, value);
    } catch {
      throw cannotEdit('package.json', `"${keys[0]}" is not an object.`, 'Make it one, or remove it.');
    }
  };
  for (const [name, spec] of specs) {
    const listed = dependencies.filter((each) => each.name === name).map(({ section }) => section);
    for (const section of listed.length > 0 ? listed : ['dependencies']) set([section, name], spec);
    if (!isVendored) continue;
    const override = manifest.overrides?.[name];
    if (override === `$${name}` || isReplaceable(override)) set(['overrides', name], `$${name}`);
    else warn(ownOverride('package.json', name));
    // The owner may have moved pnpm's overrides here.
    const pnpmOverrides = manifest.pnpm?.overrides;
    if (isVendoredSpec(pnpmOverrides?.['@mortise/core']) && isReplaceable(pnpmOverrides![name]))
      set(['pnpm', 'overrides', name], spec);
  }
  const allowed = (manifest as { allowScripts?: Table }).allowScripts;
  for (const [name, mayRun] of allowed ? installScripts(site) : [])
    if (!mayRun || allowed![name] === undefined) set(['allowScripts', name], mayRun);
  return text;
}

/** The text of pnpm-workspace.yaml with the new overrides and install scripts. */
export function upgradeWorkspace(
  original: string,
  site: CreatedSite,
  specs: Specs,
  warn: (text: string) => void,
): string {
  const file = 'pnpm-workspace.yaml';
  const document = parseDocument(original, { merge: true, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw cannotEdit(file, `${error.message}.`, 'Make it valid YAML, or restore it from git.');
  const settings = Object(document.toJS()) as Table;
  let text = original;
  const edit = (key: string, edited: string | undefined): void => {
    if (edited === undefined)
      throw cannotEdit(
        file,
        `"${key}" cannot be changed without rewriting the file.`,
        'Write it as a plain block, with no anchors.',
      );
    text = edited;
  };
  const lists = (key: string, name: string): boolean => [settings[key]].flat().includes(name);
  const add = (key: string, name: string): void => {
    if (!lists(key, name)) edit(key, insertYaml(text, [key], stringify([name])));
  };

  for (const [name, spec] of site.isVendored ? specs : []) {
    const override = (settings.overrides as Table | undefined)?.[name];
    if (isReplaceable(override)) edit('overrides', setYaml(text, ['overrides', name], spec));
    else if (override !== `$${name}`) warn(ownOverride(file, name));
  }
  // Newer versions of pnpm have this one map in place of the two lists.
  const allowBuilds = settings.allowBuilds as Table | undefined;
  for (const [name, mayRun] of installScripts(site)) {
    if (!mayRun && lists('onlyBuiltDependencies', name))
      edit('onlyBuiltDependencies', removeYamlItem(text, 'onlyBuiltDependencies', name));
    if (allowBuilds) {
      if (!mayRun || allowBuilds[name] === undefined) edit('allowBuilds', setYaml(text, ['allowBuilds', name], mayRun));
    } else if (!lists('ignoredBuiltDependencies', name)) {
      add(mayRun ? 'onlyBuiltDependencies' : 'ignoredBuiltDependencies', name);
    }
  }
  return text;
}

/** Whether each of Mortise's dependencies may run its install script. One that the site lists itself is the owner's to decide. */
function installScripts({ manifest }: CreatedSite): [name: string, mayRun: boolean][] {
  const own = { ...manifest.dependencies, ...manifest.devDependencies, ...manifest.optionalDependencies };
  return [...BUILT, ...PREBUILT].filter((name) => !(name in own)).map((name) => [name, BUILT.includes(name)]);
}

function isReplaceable(override: unknown): boolean {
  return override === undefined || isVendoredSpec(override);
}

function ownOverride(file: string, name: string): string {
  return `${file} has your own override of ${name}, which was kept. Remove it and run this again to use the new package.`;
}
