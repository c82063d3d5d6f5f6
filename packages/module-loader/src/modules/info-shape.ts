import type { Shape } from '../yaml/shape.ts';

const text = (description: string): Shape => ({ type: ['string', 'number', 'null'], description });

/** The schema of a module's `NAME.info.yml`, for validation and for editors. */
export const infoShape = {
  type: 'object',
  required: ['name', 'type'],
  properties: {
    name: { type: ['string', 'number'], description: 'The name that people see.' },
    type: { type: 'string', description: 'Write "module". Any other file is passed over.' },
    description: text('One sentence on what the module does.'),
    package: text('The group that it is listed under.'),
    version: text('What the constraints of other modules are checked against. The default is that of package.json.'),
    core_version_requirement: text('Checked against 11.0.0, the Drupal file format that Mortise reads.'),
    dependencies: {
      type: ['array', 'null'],
      items: { type: 'string', description: 'Write "node", "drupal:node" or "node (>=1.2)".' },
      description: 'The modules that are enabled with this one.',
    },
    configure: text('The route of its settings page.'),
    hidden: { type: 'boolean', description: 'Leaves it out of lists.' },
    required: { type: 'boolean', description: 'Once enabled, it stays enabled.' },
    concurrent: { type: 'boolean', description: 'Its listeners are safe while other entities are being saved.' },
    lifecycle: {
      enum: ['experimental', 'stable', 'deprecated', 'obsolete'],
      description: 'An obsolete module cannot be enabled.',
    },
    lifecycle_link: text('A page that explains the lifecycle.'),
    ...Object.fromEntries(
      ['core', 'php', 'project', 'datestamp', 'test_dependencies', 'configure_parameters'].map((key) => [
        key,
        { description: 'Accepted for the sake of Drupal modules, and not used.' },
      ]),
    ),
  },
  additionalProperties: false,
} as const satisfies Shape;
