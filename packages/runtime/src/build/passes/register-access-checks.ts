import { type ContainerBuilder, ServiceClosure } from '@mortise/container';
import { literal, taggedWith, undecorated } from '../../codebase/definitions.ts';

export function registerAccessChecks(builder: ContainerBuilder): void {
  const manager = undecorated(builder, 'access_manager');
  for (const [id, definition] of taggedWith(builder, 'access_check')) {
    for (const { applies_to: requirement } of definition.getTag('access_check')) {
      if (typeof requirement === 'string') {
        manager.addMethodCall('addCheck', [literal(requirement), new ServiceClosure(id)]);
        continue;
      }
      builder.addError({
        code: 'SERVICES_INVALID_TAG',
        message: `Service "${id}" is an access_check, but does not say which requirement it decides.`,
        source: definition.source,
        hint: 'Write { name: access_check, applies_to: _my_requirement }.',
      });
    }
  }
}
