/** The part of the DOM that is used here. The project is compiled without the browser's types. */
export interface HtmlElement {
  readonly localName: string;
  readonly parentNode: HtmlElement | null;
  readonly ownerDocument: { createElement(name: string): HtmlElement };
  readonly children: ArrayLike<HtmlElement>;
  readonly childNodes: ArrayLike<HtmlElement>;
  textContent: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  querySelectorAll(selector: string): ArrayLike<HtmlElement>;
  appendChild(node: HtmlElement): void;
  before(...nodes: (HtmlElement | string)[]): void;
  remove(): void;
}

export function findAll(root: HtmlElement, selector: string): HtmlElement[] {
  return Array.from(root.querySelectorAll(selector));
}

/** A new element in the document of `neighbour`. The children are moved into it. */
export function create(neighbour: HtmlElement, name: string, children: ArrayLike<HtmlElement> = []): HtmlElement {
  const element = neighbour.ownerDocument.createElement(name);
  for (const child of Array.from(children)) element.appendChild(child);
  return element;
}

export function replace(element: HtmlElement, ...nodes: (HtmlElement | string)[]): void {
  element.before(...nodes);
  element.remove();
}
