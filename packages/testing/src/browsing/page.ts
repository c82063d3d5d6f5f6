import { DomUtils, ElementType, parseDocument } from 'htmlparser2';

/** What a form would send, by input name. */
export type FormValues = Record<string, string[]>;

/** The answer that a visitor ends up with, after any redirects. */
export type Page = Readonly<{
  status: number;
  /** The address that gave this answer, as it was asked for or redirected to. */
  path: string;
  headers: Headers;
  /** The body as it was sent. */
  html: string;
  /** The words on the page, with one space wherever there was a tag or white space. */
  text: string;
  /** The forms that are sent by POST, in the order of the page. */
  forms: readonly Form[];
}>;

export type Form = Readonly<{
  /** Empty if the form is sent to the page's own address. */
  action: string;
  /** Every control's name, with buttons and unchecked boxes. */
  names: readonly string[];
  values: FormValues;
}>;

type Element = ReturnType<typeof DomUtils.findAll>[number];
type Node = Element['children'][number];

const UNSEEN = new Set(['head', 'template']);
const CONTROLS = new Set(['input', 'textarea', 'select', 'button']);
const BUTTON_TYPES = new Set(['submit', 'button', 'reset', 'image']);

export async function readPage(path: string, response: Response): Promise<Page> {
  const html = await response.text();
  const { children } = parseDocument(html);
  const forms = DomUtils.findAll(
    ({ name, attribs }) => name === 'form' && /^post$/i.test(attribs.method ?? ''),
    children,
  );
  const text = textOf(children)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
  return { status: response.status, path, headers: response.headers, html, text, forms: forms.map(readForm) };
}

function textOf(nodes: readonly Node[]): string {
  const parts = nodes.map((node) => {
    if (node.type === ElementType.Text) return node.data;
    // Scripts and styles have types of their own.
    return node.type === ElementType.Tag && !UNSEEN.has(node.name) ? ` ${textOf(node.children)} ` : ' ';
  });
  return parts.join('');
}

function readForm(form: Element): Form {
  const controls = DomUtils.findAll(({ name, attribs }) => CONTROLS.has(name) && Boolean(attribs.name), form.children);
  const values = new Map<string, string[]>();
  for (const control of controls) {
    const [name, sent] = [control.attribs.name!, valuesOf(control)];
    if (sent.length > 0) values.set(name, [...(values.get(name) ?? []), ...sent]);
  }
  const names = [...new Set(controls.map(({ attribs }) => attribs.name!))];
  return { action: form.attribs.action ?? '', names, values: Object.fromEntries(values) };
}

function valuesOf(control: Element): string[] {
  const { type = 'text', value, checked, disabled } = control.attribs;
  if (disabled !== undefined || control.name === 'button' || BUTTON_TYPES.has(type)) return [];
  // HTML ignores a line break straight after the opening tag.
  if (control.name === 'textarea') return [DomUtils.textContent(control).replace(/^\r?\n/, '')];
  if (control.name === 'select') return chosenOptions(control);
  if (type === 'checkbox' || type === 'radio') return checked === undefined ? [] : [value ?? 'on'];
  return [value ?? ''];
}

function chosenOptions(select: Element): string[] {
  const options = DomUtils.findAll(({ name }) => name === 'option', select.children);
  const selected = options.filter(({ attribs }) => 'selected' in attribs);
  const chosen = selected.length > 0 || 'multiple' in select.attribs ? selected : options.slice(0, 1);
  return chosen.map((option) => option.attribs.value ?? DomUtils.textContent(option).trim());
}
