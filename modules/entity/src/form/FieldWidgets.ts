import { isDeepStrictEqual } from 'node:util';
import { t } from '@mortise/core';
import type { FormElement, FormElements, FormState } from '@mortise/module-form';
import type { Entity } from '../definitions/Entity.ts';
import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import type { EntityTypeManager } from '../EntityTypeManager.ts';
import { type Field, isEmpty, itemsOf } from '../definitions/Field.ts';

const MAX_CHOICES = 200;
/** A page without scripts cannot grow, so a field with several values gets some empty places. */
const SPARE_PLACES = 3;

/** Makes the form elements for an entity's fields, and reads them back. One instance serves one form. */
export class FieldWidgets {
  /** Element names by violation path. */
  readonly #elementAt = new Map<string, string>();

  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
  ) {}

  async build(entity: Entity, field: Field): Promise<FormElement> {
    const items = itemsOf(entity.get(field.name));
    const one = (item: unknown): FormElement => this.fields.getFieldType(field).toElement(item, field);
    const labelled = (element: FormElement): FormElement => ({
      title: field.label,
      required: field.required ?? false,
      weight: field.weight ?? 0,
      ...element,
      ...(field.description !== undefined && { description: field.description }),
    });

    const options =
      field.target_type === undefined ? one(undefined).options : await this.#choicesOf(field, items as number[]);
    if (options) {
      const choices = options instanceof Map ? [...options] : Object.entries(options);
      if (field.multiple) return labelled({ type: 'checkboxes', options, defaultValue: items.map(String) });
      return labelled({
        type: 'select',
        options: new Map([['', t('- None -')], ...choices]),
        defaultValue: items.map(String)[0] ?? '',
      });
    }
    if (!field.multiple) return labelled(one(items[0]));
    const places = Array.from({ length: items.length + SPARE_PLACES }, (_, index): [string, FormElement] => [
      `${field.name}.${index}`,
      { ...one(items[index]), title: `${t(field.label)} ${index + 1}`, titleHidden: true, description: '' },
    ]);
    return labelled({
      type: 'fieldset',
      elements: Object.fromEntries(places),
      description: one(undefined).description ?? '',
    });
  }

  /** What the editor left alone keeps its stored value, which may be finer than an element can show. */
  read(entity: Entity, field: Field, element: FormElement, state: FormState): void {
    const stored = entity.get(field.name);
    const valueOf = (name: string, { defaultValue }: FormElement, kept: unknown): unknown => {
      const sent = state.getValue<unknown>(name);
      const shown = typeof defaultValue === 'string' ? asBrowsersSend(defaultValue, element.type) : defaultValue;
      return isDeepStrictEqual(sent, shown) && (kept !== null || sent !== false) ? kept : sent;
    };
    if (element.type === 'checkboxes') {
      const [before, ticked] = [itemsOf(stored).map(String), state.getValue<string[]>(field.name)];
      entity.set(field.name, [...new Set([...before.filter((item) => ticked.includes(item)), ...ticked])]);
    } else if (element.elements) {
      const places = Object.entries(element.elements as FormElements).map(
        ([name, place], index) => [name, valueOf(name, place, itemsOf(stored)[index])] as const,
      );
      const filled = places.filter(([, value]) => !isEmpty(value));
      for (const [index, [name]] of filled.entries()) this.#elementAt.set(`${field.name}.${index}`, name);
      entity.set(
        field.name,
        filled.map(([, value]) => value),
      );
    } else entity.set(field.name, valueOf(field.name, element, stored));
  }

  elementAt(path: string): string {
    return this.#elementAt.get(path) ?? path.split('.')[0]!;
  }

  /** Undefined where there are too many for a list. What is chosen stays on offer, even if the editor cannot see it. */
  async #choicesOf(
    { target_type: type, target_bundles: bundles }: Field,
    chosen: readonly number[],
  ): Promise<Map<string, string> | undefined> {
    const query = this.types
      .getStorage(type!)
      .getQuery()
      .range(0, MAX_CHOICES + 1);
    const found = await (bundles ? query.condition('bundle', bundles) : query).load();
    if (found.length > MAX_CHOICES) return undefined;
    const choices = new Map(
      found
        .map((target) => [String(target.id), target.label()] as const)
        .toSorted(([, a], [, b]) => a.localeCompare(b)),
    );
    for (const id of chosen) if (!choices.has(String(id))) choices.set(String(id), `#${id}`);
    return choices;
  }
}

function asBrowsersSend(text: string, type: FormElement['type']): string {
  return text.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '');
}
