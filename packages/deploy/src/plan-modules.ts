import { type ModuleInfo, MortiseError } from '@mortise/module-loader';
import { checkRemoval, EXTENSION, planEnable, type State, type SyncFolder } from '@mortise/runtime/internal';

export type ModulePlan = Readonly<{
  /** What is enabled afterwards, in load order. */
  modules: readonly ModuleInfo[];
  enable: string[];
  disable: string[];
  /** Needed by others, though the list lacks them. */
  unlisted: string[];
  /** Installed, and not wanted. */
  surplus: string[];
}>;

/** What the folder's list means for the site's modules. Like `module:enable`, it takes in what they need. */
export function planModules(folder: SyncFolder, state: State): ModulePlan {
  if (!folder.modules) {
    throw new MortiseError({
      code: 'CONFIG_NOT_A_CONFIG_FOLDER',
      message: `There is no ${EXTENSION}.yml in ${folder.path}.`,
      hint: 'Check the path, or write the folder with "mortise config:export".',
    });
  }
  const { catalog, records } = state;
  MortiseError.throwIfAny(
    [...folder.modules].flatMap(([name, source]) =>
      catalog.problemsOf([name]).map((problem) => ({ ...problem, source: problem.source ?? source })),
    ),
  );
  const modules = catalog.resolve([...folder.modules.keys()]);
  const wanted = modules.map(({ name }) => name);
  const present = state.isNew ? [] : state.enabled;
  const disable = present.filter((name) => !wanted.includes(name));
  planEnable(wanted, { ...state, enabled: present.filter((name) => wanted.includes(name)) });
  MortiseError.throwIfAny(checkRemoval('disable', disable, state));
  return {
    modules,
    enable: wanted.filter((name) => !present.includes(name)),
    disable,
    unlisted: wanted.filter((name) => !folder.modules!.has(name)),
    surplus: [...records.keys()].filter((name) => !wanted.includes(name)),
  };
}
