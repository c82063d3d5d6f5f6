import { checkMethod, type ContainerBuilder } from '@mortise/container';
import { certainClass, taggedWith } from '../../codebase/definitions.ts';

export const METHODS_BY_TAG: Readonly<Record<string, readonly string[]>> = {
  access_check: ['access'],
  address_claimant: ['findOwner', 'findClashes'],
  cache_tags_invalidator: ['invalidateTags'],
  http_client_middleware: ['handle'],
  http_middleware: ['handle'],
  logger: ['log'],
  paramconverter: ['applies', 'convert'],
  path_processor_inbound: ['processInbound'],
  path_processor_outbound: ['processOutbound'],
  route_processor_outbound: ['processOutbound'],
  string_translator: ['translate'],
  'render.main_content_renderer': ['renderResponse'],
};

/** Fails the build for a service that would otherwise fail the first request that reaches it. */
export function checkTaggedMethods(builder: ContainerBuilder): void {
  for (const [tag, methods] of Object.entries(METHODS_BY_TAG)) {
    for (const [id, definition] of taggedWith(builder, tag)) {
      const type = certainClass(definition);
      for (const problem of methods.flatMap((method) => (type && checkMethod(type, method)) ?? [])) {
        builder.addError({
          ...problem,
          message: `Service "${id}" is tagged ${tag}: ${problem.message}`,
          source: definition.source,
        });
      }
    }
  }
}
