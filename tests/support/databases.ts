export { lack, serverUrl, type System, systems, uniqueName } from '../../packages/database/src/systems.test-support.ts';
