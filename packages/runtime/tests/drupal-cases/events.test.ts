import { Event } from '@mortise/core';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { bindingCases } from './cases.ts';

it.each(bindingCases('events'))('$name', async ({ subscribers, dispatch, called }) => {
  const classes = subscribers.map(({ id, events, stops = [] }, index) => {
    const methods = new Set(
      Object.values(events)
        .flat(2)
        .filter((entry) => typeof entry === 'string'),
    );
    const bodies = [...methods].map(
      (name) =>
        `${name}(event) { event.called.push('${id}::${name}'); ${stops.includes(name) ? 'event.stopPropagation();' : ''} }`,
    );
    return `export class S${index} { static getSubscribedEvents() { return ${JSON.stringify(events)}; } ${bodies.join('\n')} }`;
  });
  const services = subscribers.map(({ id, tag_priority: priority }, index) => [
    id,
    { class: `./src/all.js#S${index}`, tags: [{ name: 'event_subscriber', priority }] },
  ]);
  const site = await testSite({
    inlineModules: {
      probe: { services: JSON.stringify({ services: Object.fromEntries(services) }), 'src/all.js': classes.join('\n') },
    },
  });

  const event = await site.container
    .get('event_dispatcher')
    .dispatch(Object.assign(new Event(), { called: [] }), dispatch);

  expect(event.called).toEqual(called);
});
