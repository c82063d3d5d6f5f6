export { InlineFormErrorHandler } from './InlineFormErrorHandler.ts';
