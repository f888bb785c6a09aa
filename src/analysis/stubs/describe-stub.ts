import { isAbstractType, isUnionType, print, type GraphQLArgument } from 'graphql';
import type { Stub, StubArgument } from '../../../templates/stubs.js';
import type { Rules } from '../../core/model/rules.js';
import type { NeededResolver } from './find-needed.js';

/** What the template needs to know of a resolver. */
export function describeStub(needed: NeededResolver, rules: Rules): Stub {
  const { kind, owner, key, coordinate, explanation } = needed;
  const { description } = kind === 'field' ? needed.field : owner;
  const common = { entry: owner.name, key, coordinate, description, explanation };
  switch (kind) {
    case 'field': {
      const { args, type } = needed.field;
      const isSubscription = rules.isSubscription(owner);
      return {
        ...common,
        kind,
        args: args.map(describeArgument),
        type: String(type),
        isSubscription,
      };
    }
    case '__resolveType': {
      const members = isAbstractType(owner) ? rules.membersOf(owner).map(String) : [];
      return { ...common, kind, members, isUnion: isUnionType(owner) };
    }
    case '__resolveReference': {
      const keys = rules.federated(owner)?.keys ?? [];
      return { ...common, kind, entityKeys: keys.map((fields) => [...fields.keys()]) };
    }
    case 'directive':
      return { ...owner, ...common, kind, args: owner.definition.args.map(describeArgument) };
    case 'scalar':
      return { ...common, kind };
  }
}

function describeArgument({ name, type, astNode }: GraphQLArgument): StubArgument {
  const value = astNode?.defaultValue;
  return { name, type: String(type), defaultValue: value && print(value) };
}
