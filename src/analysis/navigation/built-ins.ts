import { specifiedDirectives, specifiedScalarTypes, type GraphQLDirective } from 'graphql';
import { ownDirectives } from '../../core/schema/own-directives.js';
import { printSignature } from './print-signature.js';

/** A name that every schema has without defining it. */
export interface BuiltIn {
  readonly keyword: 'scalar' | 'directive';
  readonly name: string;
  readonly sdl: string;
  readonly description: string | undefined;
}

export const BUILT_INS: readonly BuiltIn[] = [
  ...specifiedScalarTypes.map(({ name, description }): BuiltIn => {
    const sdl = `scalar ${name}`;
    return { keyword: 'scalar', name, sdl, description: description ?? undefined };
  }),
  ...specifiedDirectives
    // `@skip` and `@include` belong in operations.
    .filter(({ locations }) => !locations.some((location) => String(location) === 'FIELD'))
    .map(fromDirective),
  ...ownDirectives([]).map((node): BuiltIn => {
    const sdl = printSignature(node);
    return { keyword: 'directive', name: node.name.value, sdl, description: undefined };
  }),
];

function fromDirective({ name, args, locations, description }: GraphQLDirective): BuiltIn {
  const parameters = args.map((one) => `${one.name}: ${String(one.type)}`).join(', ');
  const sdl = `directive @${name}${parameters && `(${parameters})`} on ${locations.join(' | ')}`;
  return { keyword: 'directive', name, sdl, description: description ?? undefined };
}
