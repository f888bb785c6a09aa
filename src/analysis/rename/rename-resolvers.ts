import { editsFor, suggestion, type NameSpan } from '../../diagnostics/suggest.js';
import type { WrittenResolver } from '../resolver-index.js';
import { spanKey, type Renaming } from './renaming.js';

export function renameResolverKeys(renaming: Renaming): void {
  const { oldName, newName, isField, typeNames, context } = renaming;
  const { resolvers, lost, repeated, unfollowed } = context.written;
  const all = [...resolvers, ...lost.map(({ resolver }) => resolver), ...repeated.flat()];
  const isRenamed = ({ typeName, key }: WrittenResolver): boolean =>
    renaming.renames(typeName, key);
  const spansOf = (one: WrittenResolver): readonly NameSpan[] =>
    isField ? one.keySpans : one.typeSpans;
  const ofOthers = new Set(
    all
      .filter((one) => !isRenamed(one))
      .flatMap(spansOf)
      .map(spanKey),
  );

  for (const resolver of all.filter(isRenamed)) {
    const spans = spansOf(resolver);
    if (spans.length === 0)
      renaming.doubt(`The key ${oldName} of this resolver is computed or exported.`, resolver.at);
    for (const span of spans) {
      const [edit] = editsFor(suggestion(oldName, newName), span);
      if (edit && !ofOthers.has(spanKey(span))) renaming.edit(edit.span, edit.newText);
      else renaming.doubt(`The key ${oldName} also serves another type.`, edit?.span ?? span);
    }
  }

  for (const code of unfollowed.filter(({ keysAreKnown }) => !keysAreKnown)) {
    const keysOf = (typeName: string): (string | undefined)[] => {
      const type = context.server.schema.graphql.getType(typeName);
      if (isField) return [oldName];
      return [
        undefined,
        '__resolveType',
        ...Object.keys(type && 'getFields' in type ? type.getFields() : {}),
      ];
    };
    if (typeNames.some((name) => keysOf(name).some((key) => code.mayHold(name, key))))
      renaming.doubt(`This may hold a resolver under the key ${oldName}. ${code.reason}`, code.at);
  }
}
