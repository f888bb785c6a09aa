import type { GraphQLSchema } from 'graphql';
import { forEachInput, type InputValue } from '../../common/input-values.js';
import { memoized, notableMembers, type Member } from './members.js';

export type { InputValue };

/** The arguments and input fields for which the SDL writes a default. */
export const inputsWithDefaults: (schema: GraphQLSchema) => readonly InputValue[] = memoized(
  (schema) => {
    const hasDefaults = (node: Member | null | undefined): boolean =>
      !!node && notableMembers(node).some(({ defaultValue }) => defaultValue);
    const types = Object.values(schema.getTypeMap()).filter(
      ({ astNode, extensionASTNodes }) =>
        hasDefaults(astNode) || extensionASTNodes.some(hasDefaults),
    );
    const inputs: InputValue[] = [];
    forEachInput(schema, (input) => input.astNode?.defaultValue && inputs.push(input), types);
    return inputs;
  },
);
