import { isDeepStrictEqual } from 'node:util';
import { t } from '@mortise/core';
import type { FormElement, FormElements, FormState } from '@mortise/module-form';
import type { Entity } from '../definitions/Entity.ts';
import { type EntityFieldManager, propertyOf } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';
import { type Field, isEmpty, isSameValue, itemsOf, targetTypesOf } from '../definitions/Field.ts';
import { findChoices } from './findChoices.ts';

/** A page without scripts cannot grow, so a field with several values gets some empty places. */
const SPARE_PLACES = 3;

/** Makes the form elements for an entity's fields, and reads them back. One instance serves one form. */
export class FieldWidgets {
  /** Element names by violation path. */
  readonly #elementAt = new Map<string, string>();
  /** The properties that each element for a structured value has parts for. */
  readonly #parts = new Map<string, readonly string[]>();

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
  ) {}

  async build(entity: Entity, field: Field): Promise<FormElement> {
    const items = itemsOf(entity.get(field.name));
    const labelled = (element: FormElement): FormElement => ({
      title: field.label,
      // A field that has become required since the last save holds up no other change.
      required: (field.required ?? false) && (entity.isNew() || items.length > 0),
      weight: field.weight ?? 0,
      ...element,
      ...(field.description !== undefined && { description: field.description }),
    });

    const chosen = items.map((item) => this.#keyOf(item, field));
    const offered =
      targetTypesOf(field).length === 0
        ? this.fields.getFieldType(field).toElement(undefined, field).options
        : await findChoices(this.types, field, chosen);
    if (offered) {
      const options = new Map<string, string>(offered instanceof Map ? offered : Object.entries(offered));
      for (const key of chosen)
        if (!options.has(key)) options.set(key, t('@value (no longer offered)', { value: key }));
      if (field.multiple) return labelled({ type: 'checkboxes', options, defaultValue: chosen });
      return labelled({
        type: 'select',
        options: new Map([['', t('- None -')], ...options]),
        defaultValue: chosen[0] ?? '',
      });
    }
    if (!field.multiple) return labelled(this.#one(field, field.name, items[0]));
    const length = Math.max(items.length, Math.min(items.length + SPARE_PLACES, field.max_values ?? Infinity));
    const places = Array.from({ length }, (_, index): [string, FormElement] => {
      const name = `${field.name}.${index}`;
      const element = this.#one(field, name, items[index]);
      return [
        name,
        { ...element, title: `${t(field.label)} ${index + 1}`, titleHidden: !this.#parts.has(name), description: '' },
      ];
    });
    return labelled({
      type: 'fieldset',
      elements: Object.fromEntries(places),
      description: this.fields.getFieldType(field).toElement(undefined, field).description ?? '',
    });
  }

  /** What the editor left alone keeps its stored value, which may be finer than an element can show. */
  read(entity: Entity, field: Field, element: FormElement, state: FormState): void {
    const stored = entity.get(field.name);
    if (element.type === 'checkboxes') {
      const before = itemsOf(stored).map((item) => this.#keyOf(item, field));
      const ticked = state.getValue<string[]>(field.name);
      const kept = itemsOf(stored).filter((_, index) => ticked.includes(before[index]!));
      entity.set(field.name, [...kept, ...new Set(ticked.filter((key) => !before.includes(key)))]);
    } else if (element.elements && !this.#parts.has(field.name)) {
      const places = Object.entries(element.elements as FormElements).map(
        ([name, place], index) => [name, this.#valueOf(name, place, itemsOf(stored)[index], state)] as const,
      );
      const filled = places.filter(([, value]) => !isEmpty(value));
      for (const [index, [name]] of filled.entries()) this.#elementAt.set(`${field.name}.${index}`, name);
      entity.set(
        field.name,
        filled.map(([, value]) => value),
      );
    } else entity.set(field.name, this.#valueOf(field.name, element, stored, state));
  }

  elementAt(path: string): string {
    const name = this.#elementAt.get(path) ?? path.split('.')[0]!;
    return this.#parts.has(name) ? `${name}.${this.#parts.get(name)![0]}` : name;
  }

  /** The element for one value. Those of its properties get names that are unique in the form. */
  #one(field: Field, name: string, item?: unknown): FormElement {
    const element = this.fields.getFieldType(field).toElement(item, field);
    if (!element.elements || this.fields.getProperties(field).size === 0) return element;
    const parts = Object.entries(element.elements);
    this.#parts.set(
      name,
      parts.map(([property]) => property),
    );
    return {
      ...element,
      required: false,
      elements: Object.fromEntries(parts.map(([property, part]) => [`${name}.${property}`, part])),
    };
  }

  #valueOf(name: string, { defaultValue, type, elements }: FormElement, kept: unknown, state: FormState): unknown {
    const parts = this.#parts.get(name)?.filter((property) => elements?.[`${name}.${property}`]);
    if (parts) {
      const sent = parts.map((property) => {
        const part = `${name}.${property}`;
        return [property, this.#valueOf(part, elements![part]!, propertyOf(kept, property), state) ?? null] as const;
      });
      if (sent.every(([property, value]) => isSameValue(value, propertyOf(kept, property)))) return kept;
      return sent.every(([, value]) => isEmpty(value)) ? null : { ...(kept as object), ...Object.fromEntries(sent) };
    }
    const sent = state.getValue<unknown>(name);
    const shown = typeof defaultValue === 'string' ? asBrowsersSend(defaultValue, type) : defaultValue;
    return isDeepStrictEqual(sent, shown) && (kept !== null || sent !== false) ? kept : sent;
  }

  /** What stands for a value among options. */
  #keyOf(item: unknown, field: Field): string {
    return String(field.target_types ? this.fields.getFieldType(field).toIndex(item, field) : item);
  }
}

function asBrowsersSend(text: string, type: FormElement['type']): string {
  return text.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '');
}
