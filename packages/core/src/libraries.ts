// Classes that core.services.yml wires, and that modules have no need to import.
export { DatabaseQueueBackend } from '@mortise/queue';
export { AccessManager, ParamConverterManager } from '@mortise/routing';
