import { t } from '@mortise/core';
import { eachElement, type Form, type FormElement, optionsOf } from './Form.ts';
import type { FormState } from './FormState.ts';

const NO_VALUE = new Set(['fieldset', 'markup', 'link', 'submit']);
const EMAIL = /^[^\s\p{Cc}@<>(),;:"\\]+@[^\s\p{Cc}@<>(),;:"\\]+$/u;

/** Takes from the body what the form's elements ask for, and nothing else, and checks each value. */
export function readInput(form: Form, data: FormData, state: FormState): void {
  const elements = eachElement(form.elements);
  const buttons = elements.filter(([, { type, disabled }]) => type === 'submit' && !disabled).map(([name]) => name);
  // Without a button it is a script's request, which gets the first unless a template has laid out a row of equals.
  const pressed = data.get('op') ?? (form.template === undefined ? buttons[0] : undefined);
  state.button = buttons.find((name) => name === pressed);
  if (pressed !== undefined && state.button === undefined)
    state.setError('', t('That action is no longer available. Please check the page and try again.'));

  for (const [name, element] of elements) {
    if (NO_VALUE.has(element.type)) continue;
    const sent = data.getAll(name).filter((value) => typeof value === 'string');
    const value = element.disabled ? element.defaultValue : toValue(element, sent);
    state.setValue(name, value);
    const error = element.disabled ? undefined : check(element, value, t(element.title ?? name));
    if (error !== undefined) state.setError(name, error);
  }
}

function toValue({ type }: FormElement, sent: readonly string[]): unknown {
  const text = sent[0] ?? '';
  if (type === 'checkbox') return text !== '' && text !== '0';
  if (type === 'checkboxes') return [...new Set(sent)];
  if (type === 'textarea') return text.replace(/\r\n?/g, '\n');
  if (type === 'email') return text.trim();
  if (type !== 'number') return text;
  if (text.trim() === '') return null;
  return /^\s*[+-]?\d+(?:\.\d+)?\s*$/.test(text) ? Number(text) : text;
}

function check(element: FormElement, value: unknown, title: string): string | undefined {
  const { type, required, maxLength = Infinity, attributes: { min = -Infinity, max = Infinity } = {} } = element;
  const isEmpty =
    value === null ||
    value === false ||
    (Array.isArray(value) ? value.length === 0 : typeof value === 'string' && value.trim() === '');
  if (isEmpty && required) return t('@title is required.', { title });
  if (value === '' || value === null) return undefined;

  if (type === 'select' || type === 'radios' || type === 'checkboxes') {
    const options = optionsOf(element);
    return [value].flat().every((each) => options.has(each as string))
      ? undefined
      : t('@title has a choice that is not on offer.', { title });
  }
  if (type === 'number') {
    if (typeof value !== 'number') return t('@title has to be a number.', { title });
    if (value < Number(min)) return t('@title has to be at least @min.', { title, min });
    return value > Number(max) ? t('@title has to be at most @max.', { title, max }) : undefined;
  }
  if (typeof value !== 'string') return undefined;
  if (value.includes('\0')) return t('@title holds a character that cannot be stored.', { title });
  if (type === 'email' && !EMAIL.test(value)) return t('@title has to be an e-mail address.', { title });
  return Array.from(value).length > maxLength
    ? t('@title can have at most @max characters.', { title, max: maxLength })
    : undefined;
}
