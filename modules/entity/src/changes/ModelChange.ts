import type { EntityFieldManager } from '../definitions/EntityFieldManager.ts';
import { type Field, isEmpty, isSameValue, itemsOf } from '../definitions/Field.ts';
import { convertValue, differsInType } from '../model/convertValue.ts';
import {
  type Conversion,
  EVERY_BUNDLE,
  type KnownBundle,
  type KnownField,
  own,
  type StoredModel,
} from '../model/StoredModel.ts';
import type { EntityValidator } from '../validation/EntityValidator.ts';
import type { Content, Found, StoredValues } from './Content.ts';
import { describeType, isIndexedAlike, type WantedBundle } from './describeFields.ts';

/** Content that a change would lose. Without a field, it is about the bundle. */
export type Obstacle = Readonly<{ bundle: string; field: string | undefined; problem: string; hint: string }>;

/** What a field was before any model was stored. */
export type Recall = (bundle: string, name: string) => Promise<KnownField | undefined>;

/** Works out what it takes to get from a stored model to the fields that are wanted. It writes nothing. */
export class ModelChange {
  readonly bundles: Record<string, KnownBundle> = {};
  readonly conversions: Conversion[] = [];
  readonly obstacles: Obstacle[] = [];
  /** The paths whose rows in the index no longer serve. */
  readonly outdatedPaths = new Set<string>();
  outdatesReferences = false;

  constructor(
    private readonly fields: EntityFieldManager,
    private readonly validator: EntityValidator,
    private readonly content: Content,
    private readonly stored: StoredModel,
    private readonly recall: Recall,
  ) {}

  async workOut(wanted: ReadonlyMap<string, WantedBundle>): Promise<this> {
    const gone: WantedBundle = { fields: new Map(), known: new Map(), translated: undefined };
    for (const id of new Set([...Object.keys(this.stored.bundles), ...wanted.keys()])) {
      const [before, now] = [own(this.stored.bundles, id), wanted.get(id)];
      const fields = await this.#changeFields(id, before?.fields ?? {}, now ?? gone);
      const translated =
        now && id !== EVERY_BUNDLE
          ? await this.#changeLanguages(id, before?.translated, now, wanted.get(EVERY_BUNDLE)!)
          : before?.translated;
      this.bundles[id] = { fields, ...(translated && { translated }) };
    }
    return this;
  }

  async #changeFields(
    bundle: string,
    before: KnownBundle['fields'],
    wanted: WantedBundle,
  ): Promise<KnownBundle['fields']> {
    const after = new Map(
      Object.entries(before).map(([name, field]): [string, KnownField] => [name, { ...field, removed: true }]),
    );
    let hasContent: boolean | undefined;
    const matters = async (): Promise<boolean> => (hasContent ??= await this.content.has(bundle));
    const find = async (name: string): Promise<KnownField | undefined> =>
      own(before, name) ?? this.recall(bundle, name);
    const renamed = [...wanted.fields.values()].map((field) => field.renamed_from);

    for (const [name, known] of wanted.known) {
      const [field, previous] = [wanted.fields.get(name)!, own(before, name)];
      const oldName = field.renamed_from === previous?.renamed_from ? undefined : field.renamed_from;
      // It waits for the old field to go, which an import may do a moment later.
      const isWaiting = oldName !== undefined && wanted.known.has(oldName);
      after.set(name, isWaiting ? withoutRename(known) : known);
      if (isWaiting)
        this.#refuse(
          bundle,
          name,
          `is renamed from "${oldName}", which is still there`,
          `Remove "${oldName}", or the key renamed_from.`,
        );
      const isRenamed = oldName !== undefined && !isWaiting;
      if (isRenamed) after.delete(oldName);
      if ((!isRenamed && previous && !changesForm(previous, known)) || !(await matters())) continue;
      const dropped = Object.keys(before).filter(
        (each) => !before[each]!.removed && !wanted.known.has(each) && !renamed.includes(each),
      );
      // A site may have missed the release that had the old name. But if another field goes at the same time, that was meant.
      if (isRenamed && dropped.length > 0 && !(await find(oldName)))
        this.#refuse(
          bundle,
          name,
          `is renamed from "${oldName}", which this bundle has never had`,
          `Correct renamed_from, or remove it. This change removes: ${dropped.join(', ')}.`,
        );
      const from = isRenamed ? ((await find(oldName)) ?? { ...known, name: oldName }) : await find(name);
      if (!from || (!isRenamed && !changesForm(from, known))) continue;
      if (await this.#convert(bundle, from, known, field)) this.#outdate(from, known);
    }
    for (const name of new Set([...Object.keys(before), ...after.keys()])) {
      const [was, is] = [own(before, name), after.get(name)];
      if (!isIndexedAlike(was, is) && (await matters()))
        this.#outdate(was?.removed ? undefined : was, is?.removed ? undefined : is);
    }
    return Object.fromEntries(after);
  }

  /** True if it changes what is in the index. */
  async #convert(bundle: string, from: KnownField, to: KnownField, field: Field): Promise<boolean> {
    const [{ name }, isRetyped] = [to, differsInType(from, to)];
    const count = (test: (value: unknown, old: unknown) => boolean | Promise<boolean>): Promise<Found> =>
      this.content.find(bundle, async ({ live, drafts }) => {
        for (const { values } of [...live, ...drafts]) if (await test(values[name], values[from.name])) return true;
        return false;
      });
    const before = this.obstacles.length;
    const refuse = (found: Found, problem: string, hint: string): void => {
      if (found.count > 0) this.#refuse(bundle, name, `${problem} ${describeFound(found)}`, hint);
    };
    if (from.name !== name)
      refuse(
        await count((value) => !isEmpty(value)),
        `cannot take over "${from.name}", as it has values of its own in`,
        'Choose a name that no field has had.',
      );
    if (from.multiple && !to.multiple)
      refuse(
        await count((_, old) => itemsOf(old).length > 1),
        'cannot be cut down to one value, as it has several in',
        'Leave one value in each of them first.',
      );
    if (isRetyped && this.obstacles.length === before) {
      const problem = `holds values as "${describeType(from)}", and cannot become "${describeType(to)}" without loss in`;
      refuse(
        await count(async (_, old) => !(await this.#fits(old, from, to, field))),
        problem,
        'Correct those values first, or add a field with a new name.',
      );
    }
    if (this.obstacles.length === before) this.conversions.push({ bundle, from, to });
    return isRetyped || from.name !== name;
  }

  async #fits(value: unknown, from: KnownField, to: KnownField, field: Field): Promise<boolean> {
    const converted = convertValue(this.fields, value, from, to);
    if (converted === undefined) return false;
    for (const item of to.multiple || converted === null ? itemsOf(converted) : [converted])
      if (!(await this.validator.fitsType(item, field))) return false;
    return true;
  }

  /** Each language has all values, so making a field translatable takes nothing. */
  async #changeLanguages(
    bundle: string,
    before: readonly string[] | undefined,
    now: WantedBundle,
    base: WantedBundle,
  ): Promise<readonly string[] | undefined> {
    if (!before) return now.translated;
    const hasTranslations = ({ live, drafts }: StoredValues): boolean =>
      [...live, ...drafts].some(({ row }) => !row.isOriginal);
    if (!now.translated) {
      const found = await this.content.find(bundle, hasTranslations);
      if (found.count > 0)
        this.#refuse(
          bundle,
          undefined,
          `has to stay translatable, as there are translations in ${describeFound(found)}`,
          'Remove the translations first.',
        );
      return undefined;
    }
    const nameNow = (old: string): string =>
      this.conversions.find((each) => each.bundle === bundle && each.from.name === old)?.to.name ?? old;
    const exists = (name: string): boolean => now.known.has(name) || base.known.has(name);
    for (const old of before.filter((each) => exists(nameNow(each)) && !now.translated!.includes(nameNow(each)))) {
      const found = await this.content.find(bundle, ({ live, drafts }) => {
        const drafted = drafts.filter(({ row, values }) => !row.isOriginal && Object.hasOwn(values, old));
        return [...live, ...drafted].some(({ values }) => !isSameValue(values[old], live[0]?.values[old]));
      });
      if (found.count > 0) {
        const problem = `has to stay translatable, as its languages differ in ${describeFound(found)}`;
        this.#refuse(bundle, nameNow(old), problem, 'Give all their languages the same value first.');
      }
    }
    // A field that has been removed may come back.
    return [...now.translated, ...before.filter((name) => !exists(nameNow(name)))];
  }

  #outdate(...fields: (KnownField | undefined)[]): void {
    for (const field of fields) {
      for (const path of field?.paths ?? []) this.outdatedPaths.add(path);
      this.outdatesReferences ||= field?.refers === true;
    }
  }

  #refuse(bundle: string, field: string | undefined, problem: string, hint: string): void {
    this.obstacles.push({ bundle, field, problem, hint });
  }
}

function changesForm(from: KnownField, to: KnownField): boolean {
  return differsInType(from, to) || (from.multiple ?? false) !== (to.multiple ?? false);
}

function withoutRename(field: KnownField): KnownField {
  const { renamed_from: _, ...rest } = field;
  return rest;
}

function describeFound({ count, ids }: Found): string {
  return count === 1
    ? `1 entity (id ${ids[0]})`
    : `${count} entities (ids ${ids.join(', ')}${count > ids.length ? ' and more' : ''})`;
}
