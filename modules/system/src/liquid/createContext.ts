import { Markup } from '@mortise/core';
import type { Context, Liquid } from 'liquidjs';
import { toText } from './escaping.ts';
import { liquidJs } from './library.ts';
import { TemplateMarkup } from './TemplateMarkup.ts';

type Owner = Parameters<Context['readProperty']>[0];
type Key = Parameters<Context['readProperty']>[1];

let TemplateContext: typeof Context | undefined;

/** The variables of one rendering. */
export function createContext(liquid: Liquid, variables: object): Context {
  TemplateContext ??= defineContext();
  return new TemplateContext(variables, liquid.options, { sync: true }, { liquid });
}

function defineContext(): typeof Context {
  const { Context: Base, Drop } = liquidJs();
  return class extends Base {
    override spawn(scope = {}): Context {
      const { opts, sync, globals, memoryLimit, renderLimit, liquid } = this;
      return new TemplateContext!(scope, opts, { sync, globals }, { memoryLimit, renderLimit, liquid: liquid! });
    }

    override readProperty(owner: Owner, key: Key): unknown {
      if (owner instanceof Markup) return super.readProperty(toText(owner) as never, key);
      // LiquidJS reads only own properties, except for these two.
      const mayBeInherited = owner instanceof Drop || key === 'size' || typeof key === 'object';
      if (mayBeInherited && isInstance(owner) && isHidden(owner, nameOf(key))) return undefined;
      const value: unknown = super.readProperty(owner, key);
      if (value === undefined) return isInstance(owner) ? TemplateMarkup.adopt(readGetter(owner, nameOf(key))) : value;
      return key === 'super' && owner instanceof Drop ? renderedBy(value as Generator) : TemplateMarkup.adopt(value);
    }
  };
}

function nameOf(key: Key): string {
  return key instanceof Markup ? toText(key) : String(liquidJs().toValue(key));
}

function isInstance(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && prototype !== Object.prototype && prototype !== Array.prototype;
}

function isHidden(owner: object, name: string): boolean {
  if (name in Object.prototype && !Object.hasOwn(owner, name)) return true;
  const hides: unknown = Reflect.get(owner, 'isHiddenFromTemplates');
  return typeof hides === 'function' && hides.call(owner, name) === true;
}

/** Of all that a class gives its instances, a template gets only the getters. It calls no method. */
function readGetter(owner: object, name: string): unknown {
  // With toLiquid(), a class has said for itself what templates see.
  if ('toLiquid' in owner || isHidden(owner, name)) return undefined;
  for (let type = Reflect.getPrototypeOf(owner); type; type = Reflect.getPrototypeOf(type)) {
    const property = Object.getOwnPropertyDescriptor(type, name);
    if (!property) continue;
    const value: unknown = property.get?.call(owner);
    return typeof value === 'function' ? undefined : value;
  }
  return undefined;
}

/** `block.super` is a part of a template, in which values have been escaped already. */
function* renderedBy(rendering: Generator): Generator<unknown, Markup, string> {
  return new TemplateMarkup(yield rendering);
}
