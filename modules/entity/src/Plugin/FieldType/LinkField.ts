import { html, type Markup, type RouteProvider, Url } from '@mortise/core';
import type { FormElement } from '@mortise/module-form';
import type { ZodType } from 'zod';
import { asText } from '../../definitions/asText.ts';
import { Entity } from '../../definitions/Entity.ts';
import { propertyOf } from '../../definitions/EntityFieldManager.ts';
import type { EntityReference, FieldType, PropertyDeclaration, Zod } from '../../definitions/FieldType.ts';

const PROPERTIES = { uri: { type: 'string' }, title: { type: 'string' } };
const ENTITY_URI = /^entity:([a-z][a-z\d_]*)\/([1-9]\d{0,14})$/;
const MAX_URI_LENGTH = 2048;

/** A `{ uri, title }`. The URI is a web or mail address, a path as `internal:/about`, or an entity as `entity:node/12`. */
export class LinkField implements FieldType {
  static definition = { id: 'link', label: 'Link', fallback: true };
  static inject = ['router.route_provider'];

  readonly mainProperty = 'uri';

  constructor(private readonly routes: RouteProvider) {}

  schema(z: Zod): ZodType {
    const message =
      '@title has to be an address such as https://example.com, a path such as /about, or an entity such as entity:node/12.';
    const uri = z
      .string(message)
      .max(MAX_URI_LENGTH, message)
      .refine((text) => this.#toUrl(text) !== undefined, message);
    const title = z
      .string('The text of @title has to be text.')
      .max(255, 'The text of @title can have at most 255 characters.');
    return z.object({ uri, title: title.nullable(), url: z.string().nullable().optional().readonly() }, message);
  }

  /** Also takes the URI alone, a path, or an entity. */
  normalize(value: unknown): unknown {
    if (value instanceof Entity) return { uri: `entity:${value.entityTypeId}/${value.id}`, title: null };
    if (Array.isArray(value) || (typeof value !== 'string' && typeof value !== 'object')) return value;
    const [given, title] = typeof value === 'string' ? [value] : [propertyOf(value, 'uri'), propertyOf(value, 'title')];
    const uri = typeof given === 'string' ? given.trim().replace(/^(?=\/(?!\/))/, 'internal:') : given;
    if (uri === undefined) return value;
    return uri || title ? { uri, title: title || null } : null;
  }

  properties(): Readonly<Record<string, PropertyDeclaration>> {
    return PROPERTIES;
  }

  references(value: unknown): EntityReference[] {
    const [, entityTypeId, id] = ENTITY_URI.exec(uriOf(value)) ?? [];
    return entityTypeId === undefined ? [] : [{ entityTypeId, id: Number(id) }];
  }

  convert(value: unknown): unknown {
    return typeof value === 'string' ? this.normalize(value) : undefined;
  }

  toIndex(value: unknown): string | undefined {
    return uriOf(value) || undefined;
  }

  toElement(value: unknown): FormElement {
    const uri = uriOf(value).replace(/^internal:/, '');
    const description = 'Such as https://example.com, /about or entity:node/12.';
    return {
      type: 'fieldset',
      elements: {
        uri: {
          type: 'textfield',
          title: 'Address',
          description,
          defaultValue: uri,
          attributes: { autocapitalize: 'none' },
        },
        title: { type: 'textfield', title: 'Link text', defaultValue: propertyOf(value, 'title') ?? '' },
      },
    };
  }

  /** Adds the `url` that it leads to, which for an entity is its alias. */
  present(value: unknown): unknown {
    return { ...(value as object), url: this.#toUrl(uriOf(value))?.toString() ?? null };
  }

  view(value: unknown): Markup | string {
    const [url, title] = [this.#toUrl(uriOf(value))?.toString(), asText(propertyOf(value, 'title'))];
    return url === undefined ? (title ?? '') : html`<a href="${url}">${title ?? url}</a>`;
  }

  #toUrl(uri: string): Url | undefined {
    const [, type, id] = ENTITY_URI.exec(uri) ?? [];
    if (type !== undefined) {
      const name = `entity.${type}.canonical`;
      return this.routes.getRouteByName(name) && Url.fromRoute(name, { [type]: id });
    }
    try {
      return Url.fromUri(uri);
    } catch {
      return undefined;
    }
  }
}

function uriOf(value: unknown): string {
  return asText(propertyOf(value, 'uri')) ?? '';
}
