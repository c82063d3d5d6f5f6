import type { HelloWorldSalutation } from './HelloWorldSalutation.ts';

export { HelloWorldSalutation } from './HelloWorldSalutation.ts';
export { SalutationEvent } from './SalutationEvent.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    /** Returns the greeting of the example page, after the listeners of `SalutationEvent` have changed it. */
    'hello_world.salutation': HelloWorldSalutation;
  }

  interface ConfigMap {
    /** `salutation` is the greeting of the example page. */
    'hello_world.settings': { salutation: string };
  }
}
