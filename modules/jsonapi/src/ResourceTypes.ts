import { didYouMean, type InboundPathProcessor, NotFoundHttpError } from '@mortise/core';
import type { Bundle, EntityFieldManager, EntityTypeManager, Field } from '@mortise/module-entity';
import { BASE_PATH } from './protocol.ts';

/** Each bundle is a resource type, named `TYPE--BUNDLE`. */
export class ResourceTypes implements InboundPathProcessor {
  constructor(
    private readonly types: EntityTypeManager,
    private readonly fields: EntityFieldManager,
  ) {}

  all(): Bundle[] {
    return [...this.types.getDefinitions().keys()].flatMap((id) => [...this.fields.getBundles(id).values()]);
  }

  find(entityTypeId: string, bundle: string): Bundle | undefined {
    return this.types.hasDefinition(entityTypeId) ? this.fields.getBundles(entityTypeId).get(bundle) : undefined;
  }

  /** The one that a path names. */
  get({ type, bundle }: Readonly<{ type: string; bundle: string }>): Bundle {
    const found = this.find(type, bundle);
    if (found) return found;
    throw new NotFoundHttpError(
      `There is no resource type "${type}--${bundle}". ${didYouMean(`${type}--${bundle}`, this.all().map(nameOf))}`.trim(),
    );
  }

  /** Those that a reference field can point at. */
  targetsOf({ target_type: type, target_bundles: only }: Field): Bundle[] {
    return type === undefined
      ? []
      : [...this.fields.getBundles(type).values()].filter(({ id }) => only?.includes(id) ?? true);
  }

  /** The attribute that holds the entity's number. */
  idAttribute(entityTypeId: string): string {
    return `drupal_internal__${this.types.getDefinition(entityTypeId).keys?.id ?? 'id'}`;
  }

  /** A client that makes its URLs from type names asks for `/jsonapi/node--article`. */
  processInbound(path: string): string {
    return path.startsWith(BASE_PATH) ? path.replace(/^(\/jsonapi\/\w+)--/, '$1/') : path;
  }
}

export function nameOf({ entityTypeId, id }: Bundle): string {
  return `${entityTypeId}--${id}`;
}

export function pathOf({ entityTypeId, id }: Bundle): string {
  return `${BASE_PATH}/${entityTypeId}/${id}`;
}

/** Some clients take the type from the last segment of the URL, which is the bundle alone. */
export function isNamed({ entityTypeId, id }: Pick<Bundle, 'entityTypeId' | 'id'>, type: string): boolean {
  return type === `${entityTypeId}--${id}` || type === id;
}
