import { isDeepStrictEqual } from 'node:util';
import type { ProductVariation } from '@mortise/module-product';
import type { VariationDto } from '../dto.ts';
import { variationStates } from '../stated.ts';
import { optionsAfter } from './values.ts';

type Test = (wanted: VariationDto, stored: ProductVariation) => boolean;

/** Earlier versions stored the apostrophe that guards digits. */
const hasSku: Test = ({ sku }, stored) => sku !== '' && (stored.sku === sku || stored.sku === `'${sku}`);
const hasOptions: Test = (wanted, { options }) =>
  !variationStates(wanted, 'options') || isDeepStrictEqual(optionsAfter(wanted, options), options);

/**
 * Gives the stored variation for each wanted one, or undefined for one that is new. A variation keeps its entity for
 * as long as it keeps its SKU, or else its options. Throws where the source could mean several.
 */
export function matchVariations(
  wanted: readonly VariationDto[],
  stored: readonly ProductVariation[],
): (ProductVariation | undefined)[] {
  const isPair = wanted.length === 1 && stored.length === 1;
  const tests: Test[] = [
    (one, other) => hasSku(one, other) && hasOptions(one, other),
    hasSku,
    (one, other) => one.options.length > 0 && hasOptions(one, other),
    (one, other) => isNameless(one) && variationStates(one, 'sku') && !other.sku && hasOptions(one, other),
    (one, other) => isPair && couldBeSame(one, other),
  ];
  const spare = new Set(stored);
  const matches: (ProductVariation | undefined)[] = wanted.map(() => undefined);
  for (const test of tests) {
    for (const [index, one] of wanted.entries()) {
      if (matches[index]) continue;
      const [first, ...others] = [...spare].filter((other) => test(one, other));
      if (!first) continue;
      if (others.length > 0 && !isWhollyNamed(one, first)) throw ambiguous(one, others.length + 1);
      matches[index] = first;
      spare.delete(first);
    }
  }
  for (const [index, one] of wanted.entries())
    if (!matches[index] && isNameless(one) && spare.size > 1 && !isWhollyNamed(one)) throw ambiguous(one, spare.size);
  return matches;
}

function isNameless({ sku, options }: VariationDto): boolean {
  return sku === '' && options.length === 0;
}

/** A product's only variation may gain or lose its SKU or its options. It may change its SKU if it has no options. */
function couldBeSame(wanted: VariationDto, stored: ProductVariation): boolean {
  if (wanted.sku !== '' && stored.sku) return wanted.options.length + stored.options.length === 0;
  return wanted.options.length === 0 || stored.options.length === 0;
}

/** Whether no further column could tell the candidates apart. */
function isWhollyNamed(wanted: VariationDto, candidate?: ProductVariation): boolean {
  const hasAllOptions = !candidate || wanted.options.length >= candidate.options.length;
  return variationStates(wanted, 'sku') && variationStates(wanted, 'options') && hasAllOptions;
}

function ambiguous({ sku, options }: VariationDto, count: number): Error {
  const name = [sku, ...options].filter(Boolean).join(', ');
  return new Error(
    `${name === '' ? 'The source' : `"${name}"`} could mean any of its ${count} variations. Say which, with a SKU of its own or with all of its options.`,
  );
}
