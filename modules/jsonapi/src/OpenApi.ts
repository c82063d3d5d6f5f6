import type { ConfigFactory, Request } from '@mortise/core';
import type { Bundle, EntityValidator, Field } from '@mortise/module-entity';
import { MEDIA_TYPE, siteUrlOf } from './protocol.ts';
import { isRelationship } from './references.ts';
import { nameOf, pathOf, type ResourceTypes } from './ResourceTypes.ts';

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const record = (properties: object, required: readonly string[] = []): object => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
});
const listOf = (items: object): object => ({ type: 'array', items });
const body = (description: string, schema: object): object => ({ description, content: { [MEDIA_TYPE]: { schema } } });
const documentOf = (data: object): object =>
  record(
    {
      data,
      included: listOf({ type: 'object' }),
      links: { type: 'object' },
      meta: record({ count: { type: 'integer' } }),
    },
    ['data'],
  );
const parameters = (...names: string[]): object[] => names.map((name) => ({ $ref: `#/components/parameters/${name}` }));

const TEXT = { type: 'string' };
const ID = { type: 'string', format: 'uuid' };
const DONE = { 204: { description: 'Done' } };
const ERRORS = record(
  {
    errors: listOf(
      record({ status: TEXT, title: TEXT, detail: TEXT, source: record({ pointer: TEXT, parameter: TEXT }) }),
    ),
  },
  ['errors'],
);

/** Describes the API in OpenAPI 3.1, from the content types as they are now. */
export class OpenApi {
  constructor(
    private readonly resourceTypes: ResourceTypes,
    private readonly validator: EntityValidator,
    private readonly config: ConfigFactory,
  ) {}

  async show(_: object, request: Request): Promise<object> {
    const bundles = this.resourceTypes.all();
    const schemas: Record<string, object> = { errors: ERRORS };
    for (const bundle of bundles) schemas[nameOf(bundle)] = await this.#resource(bundle);
    const query = (name: string, description: string, schema: object): [string, object] => [
      name,
      { name, in: 'query', description, schema, ...(schema !== TEXT && { style: 'deepObject', explode: true }) },
    ];
    const limit = { type: 'integer', minimum: 1, maximum: this.config.get('jsonapi.settings').get('max_page_size') };
    return {
      openapi: '3.1.0',
      info: { title: this.config.get('system.site').get('name'), version: '1.0' },
      servers: [{ url: siteUrlOf(request) }],
      security: [{}, { token: [] }],
      paths: Object.fromEntries(bundles.flatMap((bundle) => this.#paths(bundle))),
      components: {
        schemas,
        securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
        parameters: Object.fromEntries([
          ['id', { name: 'id', in: 'path', required: true, schema: ID }],
          [
            'if-match',
            {
              name: 'If-Match',
              in: 'header',
              description: 'The ETag that was read. A stale one is a 412.',
              schema: TEXT,
            },
          ],
          query('filter', 'filter[FIELD]=VALUE, or conditions and groups as in Drupal.', { type: 'object' }),
          query('sort', 'Fields with commas between them. A minus sign reverses one.', TEXT),
          query('include', 'Paths of relationships, with commas between them.', TEXT),
          query('fields', 'fields[TYPE]=NAME,NAME', { type: 'object', additionalProperties: TEXT }),
          query(
            'page',
            'Which part of the list.',
            record({
              offset: { type: 'integer', minimum: 0 },
              limit,
              after: { ...TEXT, description: 'The cursor in links.next.' },
              total: { type: 'boolean', description: 'Adds meta.count.' },
            }),
          ),
          query('resourceVersion', 'rel:working-copy for the draft, if there is one, or id:N for a revision.', TEXT),
        ]),
      },
    };
  }

  async #resource(bundle: Bundle): Promise<object> {
    const attributes: Record<string, object> = {
      [this.resourceTypes.idAttribute(bundle.entityTypeId)]: { type: 'integer', readOnly: true },
      langcode: bundle.translatable
        ? { ...TEXT, description: 'Send another to add or change that translation.' }
        : { ...TEXT, readOnly: true },
    };
    const relationships: Record<string, object> = {};
    for (const field of bundle.fields.values()) {
      if (field.internal) continue;
      const about = {
        title: field.label,
        description: field.description,
        ...(field.translatable && { 'x-translatable': true }),
      };
      if (!isRelationship(field))
        attributes[field.name] = { ...about, ...shaped(field, await this.validator.toJsonSchema(field)) };
      else relationships[field.name] = { ...about, ...record({ data: this.#linkage(field) }, ['data']) };
    }
    const members = {
      type: { const: nameOf(bundle) },
      id: ID,
      attributes: record(attributes),
      relationships: record(relationships),
      meta: record({
        revision: { type: 'integer' },
        draft: { type: 'boolean', description: 'Send true to save a draft, and false to publish one.' },
        rebase: { type: 'boolean', writeOnly: true, description: "Resolves a conflict in the draft's favour." },
      }),
    };
    return { title: bundle.label, ...record(members, ['type']) };
  }

  #linkage(field: Field): object {
    return shaped(
      { ...field, required: false },
      record({ type: { enum: this.resourceTypes.targetsOf(field).map(nameOf) }, id: ID }, ['type', 'id']),
    );
  }

  #paths(bundle: Bundle): [string, object][] {
    const [name, path] = [nameOf(bundle), pathOf(bundle)];
    const operation = (id: string, responses: object, more: object = {}): object => ({
      operationId: `${name}.${id}`,
      tags: [name],
      ...more,
      responses: { ...responses, default: body('A failure', ref('errors')) },
    });
    const writes = { parameters: parameters('if-match', 'resourceVersion') };
    const sends = (data: object): object => ({
      ...writes,
      requestBody: { required: true, ...body('What to store', record({ data }, ['data'])) },
    });
    const lists = { parameters: parameters('filter', 'sort', 'page', 'include', 'fields', 'resourceVersion') };
    const [one, shapes] = [
      body(bundle.label, documentOf(ref(name))),
      { parameters: parameters('include', 'fields', 'resourceVersion') },
    ];

    const relationships = [...bundle.fields.values()]
      .filter((field) => isRelationship(field) && !field.internal)
      .flatMap((field): [string, object][] => {
        const targets = shaped(
          { ...field, required: false },
          { anyOf: this.resourceTypes.targetsOf(field).map((target) => ref(nameOf(target))) },
        );
        const changes = (field.multiple ? ['patch', 'post', 'delete'] : ['patch']).map((method) => [
          method,
          operation(`${field.name}.${method}`, DONE, sends(this.#linkage(field))),
        ]);
        const reads = field.multiple ? lists : shapes;
        const read = operation(
          `${field.name}.get`,
          { 200: body(field.label, documentOf(this.#linkage(field))) },
          reads,
        );
        return [
          [
            `${path}/{id}/${field.name}`,
            {
              parameters: parameters('id'),
              get: operation(`${field.name}.related`, { 200: body(field.label, documentOf(targets)) }, reads),
            },
          ],
          [
            `${path}/{id}/relationships/${field.name}`,
            { parameters: parameters('id'), get: read, ...Object.fromEntries(changes) },
          ],
        ];
      });
    const list = operation('list', { 200: body(bundle.label, documentOf(listOf(ref(name)))) }, lists);
    return [
      [path, { get: list, post: operation('create', { 201: one }, sends(ref(name))) }],
      [
        `${path}/{id}`,
        {
          parameters: parameters('id'),
          get: operation('get', { 200: one }, shapes),
          patch: operation('update', { 200: one }, sends(ref(name))),
          delete: operation('delete', DONE, writes),
        },
      ],
      ...relationships,
    ];
  }
}

function shaped({ multiple, required, max_values: most }: Field, item: object): object {
  if (multiple) return { ...listOf(item), ...(most !== undefined && { maxItems: most }) };
  return required ? item : { anyOf: [item, { type: 'null' }] };
}
