import { infoShape, routingShape, servicesShape, type Shape } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { corePackageFolder, createCodeLoader, extensionShape, settingsShape } from '@mortise/runtime/internal';
import { findToolPlugins } from './find-plugins.ts';

/** The JSON Schema of one kind of YAML file. Its package ships it as `schemas/KIND.schema.json`. */
export type Schema = Readonly<{ kind: string; folder: string; schema: object }>;

const FROM_ENVIRONMENT = { type: 'string', pattern: '%env\\(.+\\)%' };

/** Made from the shapes that the files are validated with. */
export async function findSchemas(codebase: Codebase): Promise<Schema[]> {
  const catalog = codebase.discover();
  const checks = await findToolPlugins('Check', catalog.all(), createCodeLoader(codebase, catalog), []);
  const own = {
    info: infoShape,
    services: servicesShape,
    routing: routingShape,
    site: allowEnvironment(settingsShape),
    'core.extension': extensionShape,
  };
  return [
    ...toSchemas(own, corePackageFolder()),
    ...checks.flatMap(({ definition, provider }) => toSchemas(definition.files ?? {}, catalog.get(provider)!.path)),
  ];
}

function toSchemas(shapes: Readonly<Record<string, object>>, folder: string): Schema[] {
  return Object.entries(shapes).map(([kind, shape]) => ({
    kind,
    folder,
    schema: { $schema: 'http://json-schema.org/draft-07/schema#', title: `Mortise ${kind} file`, ...shape },
  }));
}

/** In site.yml any value may be left empty, or be an environment variable. */
function allowEnvironment({ description, ...shape }: Shape): object {
  if (!shape.properties) return { description, anyOf: [shape, FROM_ENVIRONMENT, { type: 'null' }] };
  const properties = Object.entries(shape.properties).map(([key, inner]) => [key, allowEnvironment(inner)]);
  return { description, ...shape, properties: Object.fromEntries(properties) as object };
}
