// Renames the keys in types such as `Resolvers['Ship']` and `Pick<ShipResolvers, 'crew'>`.
import type * as t from '@babel/types';
import { isObjectType } from 'graphql';
import { stringValue } from '../../typescript/parse-module.js';
import type { CodeFile, GeneratedUse } from '../generated-uses.js';
import type { GeneratedNames } from '../migration/generated-names.js';
import { nameSpan, type Renaming } from './renaming.js';

const RESOLVER_MAPS = /^(ResolverModule|ResolversFor|CompleteResolvers)_*$/;
const TYPE_TABLES = /^Scalars$|Resolvers(Parent|Union|Interface)?Types/;
const KEEPS_KEYS = ['NonNullable', 'Required', 'Partial', 'Readonly', 'Pick', 'Omit'];

export function renameTypeKeys(renaming: Renaming, file: CodeFile, names: GeneratedNames): void {
  for (const use of renaming.uses.in(file.path)) {
    const meaning = names.meaningOf(use.name);
    const isTable = !meaning && TYPE_TABLES.test(use.name);
    const isMap = !meaning && (names.isWholeMap(use.name) || RESOLVER_MAPS.test(use.name));
    // The name of a strict type with a model stands for the model, whose keys do not change.
    const type = meaning && renaming.rules.schema.graphql.getType(meaning.typeName);
    const isModel =
      isObjectType(type) && renaming.rules.hasModel(type) && !renaming.rules.isLoose(type);
    const hasFields = meaning && !meaning.fieldName && (meaning.isResolvers || !isModel);
    if (!isTable && !isMap && !hasFields) continue;

    let owner = meaning?.typeName;
    for (const { keys, entersValue } of selectionsOn(use)) {
      for (const key of keys) {
        const isOfLevel = renaming.isField ? renaming.typeNames.includes(owner ?? '') : !owner;
        if (isOfLevel && stringValue(key) === renaming.oldName)
          renaming.edit(nameSpan(file, key), renaming.newName);
      }
      if (!entersValue) continue;
      if (owner || isTable || keys.length !== 1) break;
      owner = stringValue(keys[0]);
    }
  }
}

/** Each set of keys that is selected from a type, from the inside out. */
function* selectionsOn({
  ancestors,
}: GeneratedUse): Generator<{ keys: t.Node[]; entersValue: boolean }> {
  let [inner] = ancestors;
  if (inner?.type !== 'TSTypeReference') return;
  for (const [at, node] of ancestors.entries()) {
    if (node === inner) continue;
    if (node.type === 'TSIndexedAccessType' && node.objectType === inner) {
      yield { keys: literalsIn(node.indexType), entersValue: true };
      inner = node;
    } else if (node.type === 'TSTypeParameterInstantiation' && node.params[0] === inner) {
      inner = ancestors[at + 1];
      const name = inner?.type === 'TSTypeReference' && inner.typeName;
      if (!name || name.type !== 'Identifier' || !KEEPS_KEYS.includes(name.name)) return;
      yield { keys: literalsIn(node.params[1]), entersValue: false };
    } else return;
  }
}

function literalsIn(type: t.Node | undefined): t.Node[] {
  if (type?.type === 'TSUnionType') return type.types.flatMap(literalsIn);
  return type?.type === 'TSLiteralType' ? [type.literal] : [];
}
