import { createLargeNestApp, createLargeSite, LARGE_APP } from '../apps/large-apps.mjs';
import { startUp } from '../lib/programs.mjs';

export const title = 'A warm start to the first answer, with 200 modules, 2,000 services and 2,000 routes';

export const contenders = {
  mortise: () => startUp({ ...LARGE_APP, ...createLargeSite().serving }),
  nestjs: () => startUp({ ...LARGE_APP, ...createLargeNestApp() }),
};

export const goals = [
  { against: 'nestjs', reach: 2 },
  { against: 'nestjs', reach: 1, by: 'memory' },
];
