import type { HelloWorldSalutation } from './HelloWorldSalutation.ts';

export { HelloWorldSalutation } from './HelloWorldSalutation.ts';
export { SalutationEvent } from './SalutationEvent.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    'hello_world.salutation': HelloWorldSalutation;
  }

  interface ConfigMap {
    'hello_world.settings': { salutation: string };
  }
}
