import type { ProductVariation } from '@mortise/module-product';
import type { ProductDto, VariationDto } from '../dto.ts';
import { isEmpty, states, variationStates } from '../stated.ts';
import { matchVariations } from './match.ts';
import { optionsAfter } from './values.ts';

/** Without `existing` it is new, and without `wanted` it stays as it is. */
type Entry = Readonly<{ wanted?: VariationDto | undefined; existing?: ProductVariation | undefined }>;

/** The variations that the product will have, in their order, and those that go. */
export function planVariations(
  dto: ProductDto,
  stored: readonly ProductVariation[],
  warnings: string[],
): { entries: Entry[]; removed: ProductVariation[] } {
  const matches = matchVariations(dto.variations, stored);
  const listed = dto.variations.map((wanted, index) => ({ wanted, existing: matches[index] }));
  const added = listed.filter(({ existing }) => !existing);
  for (const { wanted } of added) checkAddable(wanted, stored);

  // Only a source that could have created the product is taken to list all of its variations.
  const isFullList =
    listed.length > 0 && states(dto, 'title') && dto.variations.every((wanted) => variationStates(wanted, 'price'));
  const isCovered = (variation: ProductVariation): boolean => dto.variations.some((each) => covers(each, variation));
  const unlisted = stored.filter((variation) => !matches.includes(variation));
  const removed = isFullList ? unlisted.filter(isCovered) : [];
  if (isFullList && stored.every(isCovered)) return { entries: listed, removed };

  const kept = unlisted.filter((variation) => !removed.includes(variation));
  if (isFullList && kept.length > 0)
    warnings.push(
      `The source does not list ${kept.map(({ title }) => `"${title}"`).join(', ')}, which was kept, as it holds values that the source has no column or key for. If it is gone, delete it on the site.`,
    );
  const staying = stored
    .filter((variation) => !removed.includes(variation))
    .map((existing) => listed[matches.indexOf(existing)] ?? { existing });
  return { entries: [...staying, ...added], removed };
}

/** Whether the source has a column or key for every value that the variation holds. */
function covers(wanted: VariationDto, { sku, options, list_price: listPrice, stock }: ProductVariation): boolean {
  const held = { sku, listPrice, stock };
  const unnamed = optionsAfter({ ...wanted, ...blankOptionsOf(wanted) }, options);
  return (
    unnamed.length === 0 &&
    (['sku', 'listPrice', 'stock'] as const).every((field) => isEmpty(held[field]) || variationStates(wanted, field))
  );
}

/** With every stated value emptied, what is left of stored options is what the source cannot state. */
function blankOptionsOf({ optionParts }: VariationDto): Pick<VariationDto, 'options' | 'optionParts'> {
  return { options: [], optionParts: optionParts?.map(({ value }) => (value === undefined ? {} : { value: '' })) };
}

function checkAddable(wanted: VariationDto, stored: readonly ProductVariation[]): void {
  const lacksPrice = wanted.price === '' || !variationStates(wanted, 'price');
  const lacksOptions = !variationStates(wanted, 'options') && stored.some(({ options }) => options.length > 0);
  if (!lacksPrice && !lacksOptions) return;
  if (stored.length === 0)
    throw new Error('It has no price, which a new product needs. Check the id, or add the price.');
  const name = [wanted.sku, ...wanted.options].filter(Boolean).join(', ');
  throw new Error(
    `It has no variation "${name}". Check the spelling, or add the ${lacksPrice ? 'price' : 'options'} that a new one needs.`,
  );
}
