import { checkMethod, type ContainerBuilder, ServiceClosure } from '@mortise/container';
import { certainClass, literal, taggedWith, undecorated } from '../../codebase/definitions.ts';

export function registerDestructibles(builder: ContainerBuilder): void {
  const destructor = undecorated(builder, 'destructor');
  for (const [taggedId] of taggedWith(builder, 'needs_destruction')) {
    // A decorator takes over the tag, but need not know that what it wraps has to be destructed.
    let id = taggedId;
    let definition = builder.getDefinition(id);
    const lacksMethod = (): ReturnType<typeof checkMethod> => {
      const type = certainClass(definition);
      return type && checkMethod(type, 'destruct');
    };
    while (lacksMethod() && builder.has(definition.getInnerServiceId() ?? '')) {
      id = definition.getInnerServiceId()!;
      definition = builder.getDefinition(id);
    }
    const problem = lacksMethod();
    if (problem)
      builder.addError({
        ...problem,
        message: `Service "${id}" is tagged needs_destruction: ${problem.message}`,
        source: definition.source,
      });
    else destructor.addMethodCall('add', [literal(id), new ServiceClosure(id)]);
  }
}
