export { lack, serverUrl, type System, systems, uniqueName } from '../../packages/database/tests/systems.ts';
