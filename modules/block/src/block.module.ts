import { Mortise, type Request } from '@mortise/core';
import type { Page } from '@mortise/module-system';
import type { BlockRegions } from './BlockRegions.ts';

export function pageAlter(page: Page, request: Request): Promise<void> {
  return Mortise.service<BlockRegions>('block.regions').fill(page.regions, request);
}
