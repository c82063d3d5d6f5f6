// The only words on the generated pages that do not come from the code.
export const INTRODUCTIONS = {
  hooks: `# Hooks

A hook is a point at which a module calls every other module. To implement one, export a function with its name from
your module's \`src/NAME.module.ts\`. Implementations run one after another, in the load order of their modules. One
whose name ends in \`Alter\` changes its first argument in place.

\`mortise debug:hook\` lists the hooks of your own site, and who implements each. The [hooks guide](../guides/hooks.md)
has examples, and shows how to declare a hook.`,

  events: `# Events

To listen to an event, write a service with a static \`getSubscribedEvents()\` and tag it \`event_subscriber\`, or run
\`mortise generate:subscriber\`. A listener gets one argument: the event object, whose members are shown below. Every
event also has \`stopPropagation()\`, which skips the remaining listeners.

\`mortise debug:event\` lists the listeners of your own site, in call order. The [events guide](../guides/events.md) has
examples, and shows how to dispatch an event.`,

  services: `# Services

A service is a shared object with an id. Another service gets it through \`arguments: ['@ID']\` in
\`NAME.services.yml\`, a controller or plugin through \`static inject = ['ID']\`, and a hook through
\`Mortise.service('ID')\`. To use a module's service, list that module under \`dependencies\` in your info file.

\`mortise debug:container\` lists the services of your own site. The [services guide](../guides/services.md) shows how to
define, replace and decorate one. Private and internal services are not listed here.`,

  tags: `# Service tags

A tag hands your service to the part of the site that collects that tag. Add it in \`NAME.services.yml\`, with any
attributes beside its name: \`tags: [{ name: http_middleware, priority: 10 }]\`. The service needs the members shown
below, and \`mortise check\` reports one that does not fit.

\`mortise debug:container --tag NAME\` lists the tagged services of your own site. The
[services guide](../guides/services.md) shows how to collect a tag of your own.`,

  plugins: `# Plugin types

A plugin is a class that a module exports from a file in the type's folder. It implements the type's interface, and has a
\`static definition\` with a unique \`id\` and the keys shown below. It needs no entry in a YAML file. The type's manager
is a service that lists the definitions and constructs the plugins.

\`mortise debug:plugin\` lists the types and plugins of your own site. The [plugins guide](../guides/plugins.md) has
examples, and shows how to add a type.`,

  commands: `# Commands

Run a command in a site's folder with \`npx mortise COMMAND\`. \`<name>\` is a required argument, \`[name]\` an optional
one, and \`...\` marks one that takes several values. Every command also takes \`--site <dir>\` to name the site's folder,
\`--verbose\` to show stack traces, and \`--help\`.

A module's commands are there while it is enabled, and its generators as soon as it is among the site's packages. The
[tools guide](../guides/tools.md) shows the commands at work. To add one, write a [\`Command\` plugin](plugins.md#command).`,

  errors: `# Error codes

The \`mortise\` command prints a problem as \`error [CODE] message\`, followed by the file and line where it knows them,
and a hint. In code, the same are \`error.code\`, \`error.message\` and \`error.hint\`. Branch on the code, as the wording
may change.

Each code is listed with its messages, as the source has them. \`{name}\` stands for a part that varies. Where a name is
close to a valid one, the hint also starts with \`Did you mean ...?\`. Most of these problems are found without starting
the site by \`mortise check\`, which the [tools guide](../guides/tools.md) describes.`,
};
