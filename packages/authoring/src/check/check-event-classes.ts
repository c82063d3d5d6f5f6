import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Finding } from '../plugins.ts';
import { type Listening, placeOf } from './check-listeners.ts';

/** Warns of a subscriber that gives an event class by a name which several have, as it hears them all. */
export async function checkEventClasses(site: SiteBlueprint, listening: readonly Listening[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const each of listening) {
    const { event, method, plan } = each;
    const namesakes = typeof event === 'string' ? await site.code.findClasses(event) : [];
    if (typeof event !== 'string' || namesakes.length < 2) continue;
    findings.push({
      severity: 'warning',
      code: 'CHECK_AMBIGUOUS_EVENT',
      message: `Service "${plan.id}" listens to "${event}", and so hears each class of that name: those of ${namesakes.map(({ module }) => module).join(' and ')}.`,
      source: await placeOf(site, each),
      hint: `Name the class itself: return new Map([[${event}, '${method}']]).`,
    });
  }
  return findings;
}
