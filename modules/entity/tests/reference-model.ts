/** The simplest statement of how recipes and pages behave, for the property test to hold the engine against. */
export type Values = { title: string; status: boolean; tags: string[]; minutes: number | null; side: number | null };
export type Change = Partial<Values>;
type Draft = { values: Change; base: Change };
export type Item = {
  id: number;
  bundle: 'recipe' | 'page';
  live: Map<string, Values>;
  drafts: Map<string, Draft>;
};

export const NAMES = ['title', 'status', 'tags', 'minutes', 'side'] as const;
const BLANK = { title: null, status: null, tags: [] } as unknown as Values;

const same = (a: unknown, b: unknown) => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

/** What a language has live. One that does not exist yet has only the shared fields. */
export function ground(item: Item, langcode: string): Values {
  return item.live.get(langcode) ?? { minutes: null, side: null, ...item.live.get('en'), ...BLANK };
}

export function latest(item: Item, langcode: string): Values | undefined {
  const draft = item.drafts.get(langcode);
  return draft ? { ...ground(item, langcode), ...draft.values } : item.live.get(langcode);
}

export function save(item: Item, langcode: string, change: Change) {
  const next = { ...ground(item, langcode), ...change };
  for (const values of item.live.values()) Object.assign(values, { minutes: next.minutes, side: next.side });
  item.live.set(langcode, next);
}

/** As when the latest version is loaded, changed and saved as a draft. */
export function saveDraft(item: Item, langcode: string, change: Change) {
  const [live, waiting] = [ground(item, langcode), item.drafts.get(langcode)];
  const [wanted, seen] = [
    { ...live, ...waiting?.values, ...change },
    { ...live, ...waiting?.base },
  ];
  const names = NAMES.filter((name) => !same(wanted[name], seen[name]) && !same(wanted[name], live[name]));
  const pick = (values: Values) => Object.fromEntries(names.map((name) => [name, values[name]]));
  item.drafts.set(langcode, { values: pick(wanted), base: pick(seen) });
}

/** Gives the fields that conflict, and then does nothing. */
export function publish(item: Item, langcode: string): string[] {
  const [live, { values, base }] = [ground(item, langcode), item.drafts.get(langcode)!];
  const conflicts = NAMES.filter(
    (name) => name in values && !same(live[name], base[name]) && !same(live[name], values[name]),
  );
  if (conflicts.length > 0) return conflicts;
  save(item, langcode, values);
  item.drafts.delete(langcode);
  return [];
}

type Scalar = string | number | boolean;
export type Test = { path: string; operator: string; value: Scalar | Scalar[] | null };
export type Query = {
  langcode?: string;
  visitor: boolean;
  either: boolean;
  tests: Test[];
  sorts: [string, 'ASC' | 'DESC'][];
};

const fold = (value: unknown) => (typeof value === 'string' ? value.toLowerCase() : value);
const letters = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '');
const plain = (a: Scalar, b: Scalar) => (a < b ? -1 : a > b ? 1 : 0);

function compare(a: Scalar | undefined, b: Scalar | undefined): number {
  if (a === undefined || b === undefined) return Number(b === undefined) - Number(a === undefined);
  return typeof a === 'string' ? plain(letters(a), letters(b)) || plain(a, b) : plain(a, b);
}

const OPERATORS: Record<string, (value: string, given: string & string[]) => boolean> = {
  '=': (value, given) => value === given,
  '<>': (value, given) => value !== given,
  '<': (value, given) => compare(value, given) < 0,
  '>=': (value, given) => compare(value, given) >= 0,
  IN: (value, given) => given.includes(value),
  'NOT IN': (value, given) => !given.includes(value),
  BETWEEN: (value, [low, high]) => compare(value, low) >= 0 && compare(value, high) <= 0,
  STARTS_WITH: (value, given) => value.startsWith(given),
  CONTAINS: (value, given) => value.includes(given),
  'IS NOT NULL': () => true,
};

/** Each result as "ID LANGCODE". */
export function find(items: Map<number, Item>, { langcode, visitor, either, tests, sorts }: Query): string[] {
  const shown = (item: Item | undefined) => {
    const code = [langcode ?? 'en', 'en'].find(
      (each) => item?.live.has(each) && (!visitor || item.live.get(each)!.status),
    );
    return code === undefined ? undefined : { item: item!, code, values: item!.live.get(code)! };
  };
  type Row = ReturnType<typeof shown>;
  const read = (row: Row, path: string): Scalar[] => {
    const [name, ...rest] = path.split('.');
    if (!row) return [];
    if (rest.length > 0) return read(shown(items.get(row.values.side!)), rest.join('.'));
    const value = { ...row.values, id: row.item.id, type: row.item.bundle, langcode: row.code }[name!];
    return [value ?? []].flat().map(fold);
  };
  const holds = (row: Row, { path, operator, value }: Test) =>
    operator === 'IS NULL'
      ? read(row, path).length === 0
      : read(row, path).some((each) =>
          OPERATORS[operator]!(each, Array.isArray(value) ? value.map(fold) : fold(value)),
        );
  const inOrder = (a: Row, b: Row) => {
    for (const [path, direction] of [...sorts, ['id', sorts.at(-1)?.[1] ?? 'ASC'] as const]) {
      const [first, second] = [a, b].map((row) =>
        read(row, path)
          .toSorted(compare)
          .at(direction === 'ASC' ? 0 : -1),
      );
      if (compare(first, second) !== 0) return compare(first, second) * (direction === 'ASC' ? 1 : -1);
    }
    return 0;
  };
  return [...items.values()]
    .map(shown)
    .filter((row) => row && (tests.length === 0 || tests[either ? 'some' : 'every']((test) => holds(row, test))))
    .toSorted(inOrder)
    .map((row) => `${row!.item.id} ${row!.code}`);
}
