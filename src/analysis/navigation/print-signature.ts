import { print, visit, type ASTNode } from 'graphql';

/** Prints a declaration without its descriptions, and a type without its fields or values. */
export function printSignature(declaration: ASTNode): string {
  const heading = Object.assign({}, declaration, { fields: undefined, values: undefined });
  return print(
    visit(heading, { StringValue: (_, key) => (key === 'description' ? null : undefined) }),
  );
}
