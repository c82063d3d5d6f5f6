import type { ContainerBuilder } from '../container-builder.ts';
import type { Definition, ServiceClass } from '../definition.ts';
import { extendsClass } from '../methods.ts';

/** Runs before parents are applied, so it looks up an inherited class itself. */
export function applyAutoconfiguration(builder: ContainerBuilder): void {
  for (const definition of builder.definitions.values()) {
    if (!definition.autoconfigured || definition.abstract) continue;
    const type = inheritedClass(builder, definition);
    if (!type) continue;

    for (const [trait, template] of builder.autoconfigurations) {
      const applies = typeof trait === 'string' ? trait in type || trait in type.prototype : extendsClass(type, trait);
      if (!applies) continue;
      for (const [name, attributes] of template.tags) {
        if (!definition.hasTag(name)) definition.tags.set(name, attributes);
      }
      definition.calls.unshift(...template.calls);
    }
  }
}

function inheritedClass(builder: ContainerBuilder, start: Definition): ServiceClass | undefined {
  const seen = new Set<Definition>();
  let current: Definition | undefined = start;
  while (current && current.class === undefined && current.parent !== undefined && !seen.has(current)) {
    seen.add(current);
    current = builder.definitions.get(builder.resolveAlias(current.parent));
  }
  return typeof current?.class === 'function' ? current.class : undefined;
}
