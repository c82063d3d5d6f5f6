import { type CacheTagCollector, html, Markup } from '@mortise/core';
import type { Renderer } from '@mortise/module-system';
import { type Form, type FormElement, type FormElements, optionsOf } from './Form.ts';
import type { FormState } from './FormState.ts';

const INPUT_TYPES: Readonly<Record<string, string>> = { textfield: 'text', datetime: 'datetime-local' };

/** Renders each element through the template `form-TYPE`, or else `form-element`. */
export class FormRenderer {
  constructor(
    private readonly renderer: Renderer,
    private readonly collector: CacheTagCollector,
  ) {}

  render(form: Form, state: FormState): Markup {
    if (state.values.size > 0) this.collector.preventCaching();
    const rendered = this.#renderAll(form.elements, state);
    const having = (pick: (type: string) => boolean): Markup[] =>
      rendered.filter(({ type }) => pick(type)).map(({ markup }) => markup);
    const isAction = (type: string): boolean => type === 'submit' || type === 'link';
    if (form.template === undefined) {
      return this.renderer.render('form', {
        id: form.id,
        body: having((type) => !isAction(type)),
        actions: having(isAction),
      });
    }
    // Whatever the template does not place, such as an element that an alter hook has added, follows it.
    const unplaced = new Set(rendered);
    const fields = {};
    for (const field of rendered)
      Object.defineProperty(fields, field.name, { get: () => (unplaced.delete(field), field.markup) });
    const placed = this.renderer.render(form.template, { ...form.variables, fields });
    const rest = (actions: boolean): Markup[] =>
      [...unplaced].filter(({ type }) => isAction(type) === actions).map(({ markup }) => markup);
    return this.renderer.render('form', { id: form.id, body: [placed, ...rest(false)], actions: rest(true) });
  }

  #renderAll(elements: FormElements, state: FormState): { name: string; type: string; markup: Markup }[] {
    return Object.entries(elements)
      .toSorted(([, a], [, b]) => (a.weight ?? 0) - (b.weight ?? 0))
      .map(([name, element]) => ({ name, type: element.type, markup: this.#renderOne(name, element, state) }));
  }

  #renderOne(name: string, element: FormElement, state: FormState): Markup {
    const { type, description, error, required = false, disabled = false } = element;
    if (type === 'markup') return Markup.from(element.markup);
    const id = elementId(name);
    const value = type === 'password' ? '' : state.values.has(name) ? state.values.get(name) : element.defaultValue;
    const chosen = new Set([value ?? []].flat().map(String));
    const isGroup = type === 'checkboxes' || type === 'radios' || type === 'fieldset';
    const attributes = {
      id,
      'aria-describedby':
        [error && `${id}-error`, description && `${id}-description`].filter(Boolean).join(' ') || false,
      'aria-invalid': !isGroup && state.getErrors().has(name) && 'true',
      required: required && !isGroup,
      disabled,
      ...element.attributes,
    };
    return this.renderer.render([`form-${type}`, 'form-element'], {
      ...element,
      name,
      id,
      value,
      input: INPUT_TYPES[type] ?? type,
      invalid: state.getErrors().has(name),
      url: element.url?.toString(),
      attributes: Object.entries(attributes).map(
        ([key, each]) => (each !== false && (each === true ? html` ${key}` : html` ${key}="${each}"`)) || '',
      ),
      options: [...optionsOf(element)].map(([key, label]) => ({ value: key, label, chosen: chosen.has(key) })),
      children: this.#renderAll(element.elements ?? {}, state).map(({ markup }) => markup),
    });
  }
}

/** Returns the HTML id of the form element with this name, for example to link to it. */
export function elementId(name: string): string {
  return `edit-${name.replace(/[^a-z\d]/gi, (character) => (character === '_' ? '-' : `_${character.charCodeAt(0)}_`))}`;
}
