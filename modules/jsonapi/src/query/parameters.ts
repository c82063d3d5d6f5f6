import { didYouMean } from '@mortise/core';
import { badParameter } from '../protocol.ts';

/** `a[b][c]=x` as maps within maps. Each `[]` adds a member, and a key that is repeated gets a list. */
export type Tree = Map<string, Tree | string>;

const FAMILIES = ['filter', 'sort', 'page', 'include', 'fields'];
const MEMBER_NAME = /^(?![ _-])[\w \P{ASCII}-]+(?<![ _-])$/u;

export function readParameters(query: URLSearchParams): Tree {
  const root: Tree = new Map();
  for (const [parameter, value] of query) {
    const [, family = '', brackets = ''] = /^([^[]*)(.*)$/s.exec(parameter)!;
    if (!FAMILIES.includes(family)) {
      // The specification keeps lower-case names for itself, and leaves all others to the site.
      if (/^[a-z]+$/.test(family))
        throw badParameter(parameter, `"${family}" is not a parameter of JSON:API. ${didYouMean(family, FAMILIES)}`);
      if (!MEMBER_NAME.test(family) && family !== '_format')
        throw badParameter(
          parameter,
          `JSON:API allows no parameter named "${family}". Use a name such as cacheBuster.`,
        );
      continue;
    }
    if (!/^(?:\[[^[\]]*\]){0,4}$/.test(brackets))
      throw badParameter(parameter, `"${parameter}" has brackets that are unpaired or too deep.`);
    const keys = [family, ...(brackets.match(/(?<=\[)[^\]]*/g) ?? [])];
    let tree = root;
    for (const [index, written] of keys.entries()) {
      const key = written || String(tree.size);
      const existing = tree.get(key);
      if (index === keys.length - 1 && existing === undefined) tree.set(key, value);
      else {
        const inner =
          typeof existing === 'string' ? new Map([['0', existing]]) : (existing ?? new Map<string, Tree | string>());
        if (index === keys.length - 1) inner.set(String(inner.size), value);
        tree.set(key, inner);
        tree = inner;
      }
    }
  }
  return root;
}

export function textAt(tree: Tree, key: string, parameter: string): string | undefined {
  const value = tree.get(key);
  if (value instanceof Map) throw badParameter(parameter, `"${parameter}" takes one value for "${key}".`);
  return value;
}

/** Refuses any other key, as a misspelt one would otherwise change the answer unnoticed. */
export function treeOf(value: Tree | string | undefined, parameter: string, keys?: readonly string[]): Tree {
  if (typeof value === 'string' && value !== '')
    throw badParameter(parameter, `"${parameter}" is written as ${parameter}[...]=value.`);
  const tree = value || new Map<string, string>();
  const unknown = keys && [...tree.keys()].find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw badParameter(parameter, `"${parameter}" has no member "${unknown}". It has ${keys!.join(', ')}.`);
  return tree;
}

/** Names with commas between them, or given one by one. */
export function listOf(value: Tree | string | undefined, parameter: string): string[] {
  const texts = value instanceof Map ? [...value.keys()].map((key) => textAt(value, key, parameter)!) : [value ?? ''];
  return texts
    .flatMap((text) => text.split(','))
    .map((name) => name.trim())
    .filter(Boolean);
}
