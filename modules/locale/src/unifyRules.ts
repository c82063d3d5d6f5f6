import { compileRule, ENGLISH_RULE, expressionOf, formCountOf } from './pluralRules.ts';
import type { Catalog, Message } from './po.ts';

/** Rules look at a number's last three digits, and some at whether it is a round million. */
const COUNTS = [...Array.from({ length: 2001 }, (_, count) => count), 10_000, 100_000, 1_000_000];

/** A .po file has one plural rule. This merges several into one, and rearranges each text's forms to match. */
export function unifyRules(messages: readonly (Message & { rule: string })[]): Catalog {
  const rules = [...new Set(messages.filter(({ plural }) => plural !== undefined).map(({ rule }) => rule))];
  if (rules.length < 2) return { rule: rules[0] ?? ENGLISH_RULE, messages };

  const picks = new Map(rules.map((rule) => [rule, compileRule(rule)]));
  const formsAt = (count: number): number[] => [...picks.values()].map((pick) => pick(count));
  // One count for each combination of forms that occurs.
  const samples = [...new Map(COUNTS.map((count) => [formsAt(count).join(), count])).values()];
  const rule =
    rules.findLast((each) => new Set(samples.map(picks.get(each)!)).size === samples.length) ??
    combine(rules, samples.map(formsAt));

  const pick = compileRule(rule);
  const countOfForm = Array.from(
    { length: Math.max(...samples.map(pick)) + 1 },
    (_, form) => samples.find((count) => pick(count) === form) ?? 0,
  );
  const rearrange = ({ forms, rule: own }: (typeof messages)[number]): string[] =>
    countOfForm.map((count) => forms[picks.get(own)!(count)] ?? forms[0]!);
  return {
    rule,
    messages: messages.map((message) =>
      message.plural === undefined || message.rule === rule ? message : { ...message, forms: rearrange(message) },
    ),
  };
}

/** A rule with one form for each combination. */
function combine(rules: readonly string[], combinations: readonly (readonly number[])[]): string {
  const picksForm = (form: number, index: number): string => {
    const expression = `(${expressionOf(rules[index]!)})`;
    return form === 0
      ? `(${expression} == 0 || ${expression} >= ${formCountOf(rules[index]!)})`
      : `${expression} == ${form}`;
  };
  const branches = combinations.slice(0, -1).map((forms, form) => `${forms.map(picksForm).join(' && ')} ? ${form} : `);
  return `nplurals=${combinations.length}; plural=${branches.join('')}${branches.length};`;
}
