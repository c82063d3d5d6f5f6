import { andThen, type MaybePromise } from '@mortise/dispatcher';
import type { Route } from './route.ts';
import type { RouteParams } from './route-match.ts';
import { RoutingError } from './routing-error.ts';

/** What `options.parameters.NAME` says about a parameter; empty when it says nothing. */
type ParamDefinition = Readonly<{ type?: string } & Record<string, unknown>>;

/** A service tagged `paramconverter`. Converts a route parameter to a value, such as an id to an entity. */
export interface ParamConverter {
  /** Asked once for each parameter of each route, when the routes are built. */
  applies(definition: ParamDefinition, name: string, route: Route): boolean;
  /** Null or undefined makes the request a 404. `params` holds those converted so far. */
  convert(value: string, definition: ParamDefinition, name: string, params: RouteParams): unknown;
}

/** Gives undefined when a parameter names nothing. */
type Conversion = (raw: RouteParams) => MaybePromise<RouteParams | undefined>;

/** Chooses a converter for each typed parameter of a route, and applies them to a request's parameters. */
export class ParamConverterManager {
  readonly #given: Iterable<ParamConverter>;
  #converters: readonly ParamConverter[] | undefined;

  /** The first converter that applies to a parameter gets it. */
  constructor(converters: Iterable<ParamConverter> = []) {
    this.#given = converters;
  }

  compile(route: Route): Conversion {
    const declared = new Map(
      Object.entries((route.getOption('parameters') ?? {}) as Record<string, ParamDefinition | null>),
    );
    const steps = [...new Set([...route.getPlaceholders(), ...declared.keys()])].flatMap((name) => {
      const definition = declared.get(name) ?? {};
      this.#converters ??= [...this.#given];
      const converter = this.#converters.find((candidate) => candidate.applies(definition, name, route));
      if (converter) return [{ name, definition, converter }];
      if (definition.type === undefined) return [];
      throw new RoutingError(
        'ROUTING_UNKNOWN_CONVERTER',
        `No converter knows the type "${definition.type}" of the parameter "${name}".`,
        'Check the spelling, or enable the module whose paramconverter service handles it.',
        route.getSourceOf('options.parameters'),
      );
    });
    if (steps.length === 0) return (raw) => raw;

    const convertFrom = (index: number, params: RouteParams): ReturnType<Conversion> => {
      const step = steps[index];
      if (!step) return params;
      const value = params[step.name] as string | number | null | undefined;
      // An optional parameter that was left out has nothing to look up, and neither has one that is upcast already.
      if (value === undefined || typeof value === 'object') return convertFrom(index + 1, params);
      return andThen(step.converter.convert(String(value), step.definition, step.name, params), (converted) => {
        if (converted === null || converted === undefined) return undefined;
        params[step.name] = converted;
        return convertFrom(index + 1, params);
      });
    };
    return (raw) => convertFrom(0, { ...raw });
  }
}
