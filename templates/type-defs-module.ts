import { literal } from './literals.js';

/** Takes the place of the server preset's `typeDefs`, which is a document where the output's is a string. */
export function printTypeDefsModule(outputSpecifier: string): string {
  return `import { parse, type DocumentNode } from 'graphql';
import { typeDefs as sdl } from ${literal(outputSpecifier)};

export const typeDefs: DocumentNode = parse(sdl);
`;
}
