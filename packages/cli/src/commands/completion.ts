import { type CommandDefinition, didYouMean, MortiseError } from '@mortise/core';
import { Codebase, loadAuthoringTools } from '@mortise/core/plumbing';
import type { BuiltIn } from '../built-in.ts';
import { text } from '../input.ts';
import { loadAuthoring } from '../load-authoring.ts';

/** The shell calls `mortise __complete WORDS...`, with the unfinished word last. */
export const COMPLETE = '__complete';

const SCRIPTS: Readonly<Record<string, string>> = {
  bash: `_mortise() {
  local line="\${COMP_LINE:0:COMP_POINT}" words
  read -ra words <<< "$line"
  [[ "$line" == *' ' ]] && words+=('')
  local word="\${words[\${#words[@]}-1]}" before='' reply
  # Bash takes a colon for the end of a word, and replaces only what follows it.
  [[ "$word" == *:* && "$COMP_WORDBREAKS" == *:* ]] && before="\${word%:*}:"
  COMPREPLY=()
  while IFS= read -r reply; do
    COMPREPLY+=("$(printf %q "\${reply#"$before"}")")
  done < <("\${words[0]}" ${COMPLETE} "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _mortise mortise`,
  zsh: `_mortise() {
  local -a found
  found=(\${(f)"$("\${words[1]}" ${COMPLETE} "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#found} )); then compadd -- "\${found[@]}"; else _files; fi
}
compdef _mortise mortise`,
  fish: `function __mortise_complete
  set -l words (commandline -opc)
  set -l word (commandline -ct)
  $words[1] ${COMPLETE} $words[2..] "$word" 2>/dev/null
end
complete -c mortise -f -a '(__mortise_complete)'`,
};

const NAMES_BY_COMMAND: Readonly<Record<string, 'service' | 'route' | 'hook' | 'pluginType'>> = {
  'debug:container': 'service',
  'debug:hook': 'hook',
  'debug:plugin': 'pluginType',
  'debug:router': 'route',
};

/** Prints the script that sets up a shell's tab completion. */
export const completionCommand: BuiltIn = {
  id: 'completion',
  description: 'Print a script that has the shell complete commands, flags and names',
  arguments: { '<shell>': 'bash, zsh or fish' },
  execute(input, output) {
    const shell = text(input, 'shell')!;
    if (Object.hasOwn(SCRIPTS, shell)) return output.line(SCRIPTS[shell]);
    const hint = `${didYouMean(shell, Object.keys(SCRIPTS))}Run "mortise completion bash", or the same with zsh or fish.`;
    throw new MortiseError({ code: 'CLI_INVALID_OPTION', message: `There is no script for "${shell}".`, hint });
  },
};

/** What the last of the words could become. */
export async function complete(
  words: readonly string[],
  commands: readonly CommandDefinition[],
  root: string | undefined,
): Promise<string[]> {
  const word = words.at(-1) ?? '';
  const before = words.slice(0, -1);
  const [id, ...given] = before.filter((each, at) => !each.startsWith('-') && before[at - 1] !== '--site');
  const command = commands.find((each) => each.id === id || each.aliases?.includes(id ?? ''));
  const flags = [...Object.keys(command?.options ?? {}), '--site <dir>', '--verbose', '--help'];
  const awaitsValue = flags.find((flag) => flag.includes(`${before.at(-1)} <`));

  const candidates = async (): Promise<string[]> => {
    if (word.startsWith('-')) return flags.flatMap((flag) => /--[\w-]+/.exec(flag) ?? []);
    if (awaitsValue) return namesOf(/<(\w+)/.exec(awaitsValue)![1]!, root);
    if (id === undefined || id === 'help') return commands.map((each) => each.id);
    if (id === completionCommand.id) return Object.keys(SCRIPTS);
    const declared = Object.keys(command?.arguments ?? {});
    const argument = declared[given.length] ?? declared.find((each) => each.includes('...'));
    if (!command || argument === undefined) return [];
    const isAbout = (thing: string): boolean => command.id.startsWith(`${thing}:`) && /name|queue/.test(argument);
    return namesOf(NAMES_BY_COMMAND[command.id] ?? ['module', 'queue'].find(isAbout) ?? argument, root);
  };
  return [...new Set(await candidates().catch(() => []))].filter((each) => each.startsWith(word)).toSorted();
}

async function namesOf(kind: string, root: string | undefined): Promise<string[]> {
  const codebase = new Codebase({ root });
  if (kind.includes('module'))
    return codebase
      .discover()
      .all()
      .map(({ name }) => name);
  if (kind === 'hook' || kind === 'pluginType')
    return (await (await (await loadAuthoring()).loadReference()).listExtensionNames(codebase))[kind];
  const wanted = kind === 'decorates' ? 'service' : kind;
  if (wanted !== 'service' && wanted !== 'route' && wanted !== 'queue') return [];
  return (await (await loadAuthoringTools()).listNames(codebase))[wanted];
}
