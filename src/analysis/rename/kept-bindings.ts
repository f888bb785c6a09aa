// What was bound by the old name alone, such as a model or its property, needs an option afterwards.
import { isInputObjectType, isObjectType } from 'graphql';
import { entriesOf } from '../../common/objects.js';
import type { OutputChange } from '../../workspace/config/edit/changes.js';
import type { Output } from '../../workspace/config/outputs.js';
import { memberNameIn, type GeneratedUse } from '../generated-uses.js';
import type { Renaming } from './renaming.js';

type Options = OutputChange['options'];

/** The options to add to `output`, which is the server's. What no option can keep is a doubt. */
export function optionsToAdd(renaming: Renaming, output: Output | undefined): Options {
  if (!renaming.isField) return keepModel(renaming, output);
  return renaming.typeNames.flatMap((typeName) => keepProperty(renaming, typeName, output));
}

/** Whether no value in the code has the field's name as a key just because the schema does. */
export function keepsKeyInValues({ rules, oldName }: Renaming, typeName: string): boolean {
  const type = rules.schema.graphql.getType(typeName);
  if (!isObjectType(type)) return !isInputObjectType(type);
  if (rules.hasModel(type)) return !rules.modelOf(type)?.expression.includes('{T}');
  return (
    rules.isRoot(type) ||
    (!rules.isLoose(type) && rules.required.requirementOf(type, oldName) === 'always')
  );
}

function keepModel(renaming: Renaming, output: Output | undefined): Options {
  const { oldName, newName, rules } = renaming;
  const { mappers, modelInheritedFrom } = rules.settings;
  const model = mappers.get(oldName)?.imported;
  const isListed = oldName in entriesOf(output?.config.mappers);
  if (!model || isListed || modelInheritedFrom.has(oldName) || !output?.isOurs) return [];
  return [{ path: ['mappers', newName], value: `${model.module}#${model.exported}` }];
}

function keepProperty(renaming: Renaming, typeName: string, output: Output | undefined): Options {
  const { oldName, newName, rules, context } = renaming;
  const type = rules.schema.graphql.getType(typeName);
  const coordinate = `${typeName}.${oldName}`;
  const [span] = context.index.definitionsOf({ kind: 'field', typeName, name: oldName });
  const propertyOf = (name: string): string =>
    rules.renamesOf(typeName, [{ name }])[0]?.[1] ?? name;
  const property = propertyOf(oldName);
  const modelOwner = rules.settings.modelInheritedFrom.get(typeName);
  const isListed = [typeName, modelOwner].some((owner) =>
    rules.settings.properties.has(`${owner}.${oldName}`),
  );
  const option = { path: ['properties', `${typeName}.${newName}`], value: property };
  const options = isListed || propertyOf(newName) === property ? [] : [option];

  if (!keepsKeyInValues(renaming, typeName)) {
    renaming.doubt(
      `Values of ${typeName} in the code have the key ${oldName}, which must become ${newName}.`,
      span,
    );
    // The keys that `changes` gives are usually columns, which a rename in the schema does not move.
    const givesChanges = ({ name, ancestors: [parent] }: GeneratedUse): boolean =>
      name.includes(typeName) && memberNameIn(parent)?.name === 'changes';
    return isInputObjectType(type) && output?.isOurs && hasUse(renaming, givesChanges)
      ? options
      : [];
  }
  if (!isObjectType(type) || !rules.hasModel(type)) return [];
  const inherits = (name: string): boolean =>
    type.getInterfaces().some((one) => one.name === name) &&
    (context.written.inheritsFromInterfaces || rules.settings.inherit.has(name));
  const hasResolver = context.written.resolvers.some(
    (one) => one.key === oldName && (one.typeName === typeName || inherits(one.typeName)),
  );
  if (hasResolver || options.length === 0) return [];
  if (!rules.isLoose(type) && rules.required.requirementOf(type, oldName) === 'always') return [];
  const isWired = ({ name }: GeneratedUse): boolean => /^create(Schema|Resolvers)$/.test(name);
  if (output?.isOurs && hasUse(renaming, isWired)) return options;
  renaming.doubt(
    `If the model's property ${property} supplies ${coordinate}, then ${typeName}.${newName} needs a resolver that reads it.`,
    span,
  );
  return [];
}

function hasUse({ context, uses }: Renaming, test: (use: GeneratedUse) => boolean): boolean {
  return context.project.files.some((path) => uses.in(path).some(test));
}
