import { type ContainerBuilder, ServiceClosure } from '@mortise/container';
import { literal, taggedWith, undecorated } from '../../codebase/definitions.ts';

const TAG = 'render.main_content_renderer';

/** Keys the renderers by format, in the parameter `main_content_renderers`. The last for a format wins. */
export function registerMainContentRenderers(builder: ContainerBuilder): void {
  const ids = new Map<string, string>();
  for (const [id, definition] of taggedWith(builder, TAG)) {
    for (const { format } of definition.getTag(TAG)) {
      if (typeof format === 'string') {
        ids.set(format, id);
        continue;
      }
      builder.addError({
        code: 'SERVICES_INVALID_TAG',
        message: `Service "${id}" is a main content renderer without a format.`,
        source: definition.source,
        hint: `Write { name: ${TAG}, format: html }.`,
      });
    }
  }
  builder.setParameter('main_content_renderers', literal(Object.fromEntries(ids)));
  const subscriber = undecorated(builder, 'main_content_view_subscriber');
  for (const [format, id] of ids) subscriber.addMethodCall('addRenderer', [literal(format), new ServiceClosure(id)]);
}
