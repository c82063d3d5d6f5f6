import { encodeJson } from '@mortise/database';
import { MortiseError } from '@mortise/module-loader';
import type { ConfigData } from '@mortise/runtime';
import {
  type Build,
  checkConfigName,
  type ConfigSchemas,
  FOLDER_FILES,
  formatConfig,
  PlanReview,
  type SiteParts,
  withValue,
} from '@mortise/runtime/internal';

type Edit = Readonly<{ name: string; key: string; value: unknown; deleteContent: boolean }>;

/** Sets one value if its schema and the modules allow it. False if there was nothing to change. */
export async function setConfig(
  { name, key, value, deleteContent }: Edit,
  { container }: Build,
  schemas: ConfigSchemas,
  { database, config, codebase }: SiteParts,
): Promise<boolean> {
  checkConfigName(name);
  if (FOLDER_FILES.includes(name)) {
    const hint = 'Use "mortise module:enable" and "mortise module:disable".';
    throw new MortiseError({ code: 'CONFIG_INVALID_NAME', message: `${name} is not config that can be set.`, hint });
  }
  const steps = key.split('.');
  if (steps.includes('')) {
    const hint = 'Write a key such as name, or page.front for a nested one.';
    throw new MortiseError({ code: 'CONFIG_INVALID_KEY', message: `"${key}" is not a key.`, hint });
  }
  return database.transaction(async () => {
    const original = await config.readStored(name);
    const data = withValue(original ?? {}, steps, value) as ConfigData;
    if (encodeJson(data, name) === JSON.stringify(original)) return false;
    // The text is in no file, so its line numbers would mislead.
    const problems = schemas.check(name, codebase.yaml.parse(formatConfig(data), name));
    MortiseError.throwIfAny(problems.map((problem) => ({ ...problem, source: undefined })));
    const review = new PlanReview();
    await container
      .get('module_handler')
      .invokeAll('configImportValidate', [review.planOf([{ name, data, original }])]);
    await review.conclude(deleteContent);
    await container.get('config.factory').getEditable(name).set(key, value).save();
    return true;
  });
}
