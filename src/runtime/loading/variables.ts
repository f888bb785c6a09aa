import { typeFromAST, versionInfo, type GraphQLResolveInfo, type VariableNode } from 'graphql';
import { dictionary, isObject } from '../../common/objects.js';

type Variables = GraphQLResolveInfo['variableValues'];

/**
 * A request's variables in the form that the installed graphql reads. Version 17 keeps them as
 * `{ sources, coerced }`, while graphql-jit and Yoga hand over the bare values on any version.
 */
export function variablesOf({ variableValues, operation, schema }: GraphQLResolveInfo): Variables {
  if (versionInfo.major < 17 || hasSources(variableValues)) return variableValues;
  const sources = dictionary();
  for (const { variable, type } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    const signature = { name, type: typeFromAST(schema, type) };
    if (Object.hasOwn(variableValues, name))
      sources[name] = { signature, value: variableValues[name] };
  }
  return { sources, coerced: variableValues };
}

/** Whether the request has a value for the variable, its own default included. */
export function isVariableGiven({ name }: VariableNode, info: GraphQLResolveInfo): boolean {
  const { variableValues } = info;
  const isBare = versionInfo.major < 17 || !hasSources(variableValues);
  return Object.hasOwn(isBare ? variableValues : (variableValues.coerced as object), name.value);
}

function hasSources({ sources, coerced }: Variables): boolean {
  const isSource = (source: unknown): boolean => isObject(source) && 'signature' in source;
  return isObject(coerced) && isObject(sources) && Object.values(sources).every(isSource);
}
