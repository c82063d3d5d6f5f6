import { didYouMean, type InboundPathProcessor, NotFoundHttpError } from '@mortise/core';
import {
  type Bundle,
  type EntityFieldManager,
  type EntityReference,
  type EntityTypeManager,
  type Field,
  targetTypesOf,
} from '@mortise/module-entity';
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
  targetsOf(field: Field): Bundle[] {
    return targetTypesOf(field)
      .flatMap((type) => (this.hasEntityType(type) ? [...this.fields.getBundles(type).values()] : []))
      .filter(({ id }) => field.target_bundles?.includes(id) ?? true);
  }

  hasEntityType(entityTypeId: string): boolean {
    return this.types.hasDefinition(entityTypeId);
  }

  /** The parts of a structured field that can be filtered and sorted by. */
  propertiesOf(field: Field): string[] {
    return [...this.fields.getProperties(field).values()].flatMap(({ name, indexed }) =>
      indexed === false ? [] : [name],
    );
  }

  /** The entities that an attribute's value refers to, where its type shows more than is stored. */
  referencesBehind(value: unknown, field: Field): EntityReference[] {
    return this.fields.getFieldType(field).present ? this.fields.getReferences(value, field) : [];
  }

  /** An attribute's value. What its type adds, such as the address of a link, is left out where the target is hidden. */
  present(value: unknown, field: Field, mayView: (reference: EntityReference) => boolean): unknown {
    const type = this.fields.getFieldType(field);
    if (!type.present || value === null) return value;
    const one = (item: unknown): unknown =>
      this.fields.getReferences([item], field).every(mayView) ? type.present!(item, field) : item;
    return field.multiple ? (value as unknown[]).map(one) : one(value);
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
