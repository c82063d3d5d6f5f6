import {
  type CommandInput,
  type CommandOutput,
  Deployment,
  didYouMean,
  MortiseError,
  type Shape,
  type Site,
} from '@mortise/core';
import { parseDocument } from 'yaml';
import { text } from '../input.ts';
import type { SiteAccess } from '../site-access.ts';
import { confirmDeletion } from './confirm-deletion.ts';

/** Runs `config:get`. */
export async function getValue(input: CommandInput, output: CommandOutput, sites: SiteAccess): Promise<void> {
  const site = await sites.boot();
  const [name, key] = [text(input, 'name'), text(input, 'key')];
  const names = site.container.get('config.factory').listAll();
  if (name === undefined) return output.result(names, () => names.forEach((each) => output.line(each)));

  const data = readData(site, name, input.includeOverridden === true);
  if (!data) {
    const hint = `${didYouMean(name, names)}"mortise config:get" lists the names.`;
    throw new MortiseError({ code: 'CONFIG_NOT_FOUND', message: `There is no config "${name}".`, hint });
  }
  const value = key === undefined ? data : valueAt(data, key);
  if (!input.includeOverridden) warnOfOverride(site, name, key, output);
  if (value === undefined) {
    const hint = `${didYouMean(key!, keysOf(data))}"mortise config:get ${name}" shows all that is stored.`;
    throw new MortiseError({ code: 'CONFIG_NOT_FOUND', message: `${name} has no key "${key}".`, hint });
  }
  output.result(value, () => output.line(typeof value === 'string' ? value : Deployment.format(value).trimEnd()));
}

/** Runs `config:set`, and gives its exit code. */
export async function setValue(input: CommandInput, output: CommandOutput, sites: SiteAccess): Promise<number> {
  const site = await sites.boot();
  const deployment = new Deployment(site);
  const [name, key, typed] = [text(input, 'name')!, text(input, 'key')!, text(input, 'value')!];
  const names = site.container.get('config.factory').listAll();
  const present = valueAt(readData(site, name, false), key);
  const value = input.yaml ? readYaml(typed) : readTyped(typed, shapeAt(deployment.schemaOf(name), key), present);

  const changed = await confirmDeletion(input, output, (deleteContent) =>
    deployment.set(name, key, value, { deleteContent }),
  );
  if (changed === undefined) return 1;
  output.line(changed ? `Set ${key} in ${name}.` : `${key} in ${name} has that value already.`);
  if (!names.includes(name)) output.warn(`${name} did not exist before. ${didYouMean(name, names)}`.trim());
  warnOfOverride(site, name, key, output);
  return 0;
}

function readData(site: Site, name: string, overridden: boolean): object | undefined {
  if (name === 'core.extension') return { module: Object.fromEntries(site.modules.enabled().map((each) => [each, 0])) };
  const factory = site.container.get('config.factory');
  if (factory.get(name).isNew()) return undefined;
  return overridden ? factory.get(name).get() : factory.getEditable(name).get();
}

function warnOfOverride(site: Site, name: string, key: string | undefined, output: CommandOutput): void {
  const overridden = keysOf(site.settings.config[name]).filter(
    (each) => key === undefined || `${each}.`.startsWith(`${key}.`) || key.startsWith(`${each}.`),
  );
  if (overridden.length > 0) output.warn(`On this machine, site.yml overrides ${overridden.join(', ')}.`);
}

/** Text stays text where the schema, or else the present value, says that the key holds it. */
function readTyped(typed: string, shape: Shape | undefined, present: unknown): unknown {
  const types = [shape?.type ?? []].flat();
  if (shape?.enum?.includes(typed) || (types.length === 0 && !shape?.enum && typeof present === 'string')) return typed;
  const isStructure =
    /^\s*[[{]/.test(typed) && (types.length === 0 || types.includes('array') || types.includes('object'));
  if (isStructure) return readYaml(typed);
  // Only what reads back as it was typed, so that 007 and 1.10 keep their zeros.
  const isNumber = Number.isFinite(Number(typed)) && (String(Number(typed)) === typed || !mayBeText(types));
  const scalar = /^(?:true|false|null)$/.test(typed) || (isNumber && typed.trim() !== '') ? readYaml(typed) : typed;
  const kind =
    scalar === null ? 'null' : Number.isInteger(scalar) && types.includes('integer') ? 'integer' : typeof scalar;
  return types.includes('string') && !(types as string[]).includes(kind) ? typed : scalar;
}

function mayBeText(types: readonly string[]): boolean {
  return types.length === 0 || types.includes('string');
}

function readYaml(typed: string): unknown {
  const document = parseDocument(typed, { prettyErrors: false });
  const [error] = [...document.errors, ...document.warnings];
  if (!error) return document.toJS();
  const hint = `Write a list as '[a, b]' and a map as '{ key: value }'. For text, add --yaml and put it in a second pair of quotes.`;
  throw new MortiseError({ code: 'YAML_SYNTAX', message: `The value is not YAML: ${error.message}.`, hint });
}

function shapeAt(schema: Shape | undefined, key: string): Shape | undefined {
  return key.split('.').reduce<Shape | undefined>((shape, step) => {
    if (shape?.properties && Object.hasOwn(shape.properties, step)) return shape.properties[step];
    if (shape?.items && /^\d+$/.test(step)) return shape.items;
    return typeof shape?.additionalProperties === 'object' ? shape.additionalProperties : undefined;
  }, schema);
}

function valueAt(data: unknown, key: string): unknown {
  return key.split('.').reduce((value, step) => new Map(entriesOf(value)).get(step), data);
}

/** The dotted key of each value that is not a map. */
function keysOf(data: unknown): string[] {
  return entriesOf(Array.isArray(data) ? undefined : data).flatMap(([key, value]) => {
    const inner = keysOf(value);
    return inner.length === 0 ? [key] : inner.map((each) => `${key}.${each}`);
  });
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}
