import { MortiseError } from '@mortise/core';

type Question = Readonly<{ flag: string; message: string; example?: string; default?: string; choices?: string[] }>;

/** Asks for the value of a flag that was not given. Without a terminal it takes the default, or fails. */
export async function ask({ flag, message, example, choices, default: fallback }: Question): Promise<string> {
  if (!process.stdin.isTTY) {
    if (fallback !== undefined) return fallback;
    const hint = `Add --${flag} ${example ?? choices?.[0] ?? 'VALUE'}. There is no terminal to ask at, so nothing was written.`;
    throw new MortiseError({ code: 'CLI_MISSING_OPTION', message: `${message} is missing.`, hint });
  }
  const prompts = await import('@clack/prompts');
  const answer = choices
    ? await prompts.select({ message, options: choices.map((value) => ({ value })) })
    : await prompts.text({
        message,
        placeholder: example ?? fallback,
        defaultValue: fallback,
        validate: (value) => (value || fallback !== undefined ? undefined : 'This is needed.'),
      });
  if (typeof answer === 'string') return answer;
  throw new MortiseError({
    code: 'CLI_CANCELLED',
    message: 'Cancelled. Nothing was written.',
    hint: `Run the command again, and answer or give --${flag}.`,
  });
}
