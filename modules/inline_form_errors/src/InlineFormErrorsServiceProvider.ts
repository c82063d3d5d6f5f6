import { type ContainerBuilder, Reference, type ServiceProvider } from '@mortise/core';
import { InlineFormErrorHandler } from './InlineFormErrorHandler.ts';

export class InlineFormErrorsServiceProvider implements ServiceProvider {
  alter(builder: ContainerBuilder): void {
    builder
      .getDefinition('form_error_handler')
      .setClass(InlineFormErrorHandler)
      .setArguments([new Reference('messenger')]);
  }
}
