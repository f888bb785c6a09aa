import { getArgumentValues, print, type ConstDirectiveNode, type GraphQLDirective } from 'graphql';
import type { UseRules } from '../../../common/directive-uses.js';
import { ensure, own } from '../../../common/objects.js';
import { isSameData } from '../../defaults/leaves.js';
import type { $Call, $InputCall } from '../../types/directives.js';
import type { Draft } from '../../helpers/draft.js';

export type Call = $Call<unknown, unknown, unknown>;
export type InputCall = $InputCall<unknown, unknown, unknown>;

export function deeper(call: InputCall, key: string | number): InputCall {
  return { ...call, path: [...call.path, key] };
}

export interface Hooks {
  readonly guard?: (args: unknown, call: Call) => unknown;
  readonly result?: (value: unknown, args: unknown, call: Call) => unknown;
  readonly input?: (value: unknown, args: unknown, call: InputCall) => unknown;
}

/** One place where the SDL applies an implemented directive. */
export interface Use extends Hooks {
  readonly name: string;
  /** Whether what its guard returns is laid over the context. */
  readonly givesContext: boolean;
  readonly guardsInputs: boolean;
  /** Set once enums and scalars are wired. */
  args: unknown;
}

/** Gives those of a place's directives that users implement. Refuses one that has no hook for it. */
export type UseReader = (
  nodes: readonly ConstDirectiveNode[],
  place: 'field' | 'input',
  coordinate: string,
) => Use[];

/** Takes the directives' implementations out of the map, where no builder would accept them. */
export function takeImplementations(draft: Draft): UseReader {
  const implementations = new Map<string, Omit<Use, 'args'>>();
  for (const [name, wired] of Object.entries(draft.wiring.directives ?? {})) {
    const { givesContext = false, guardsInputs = false } = wired;
    const hooks = draft.map[`@${name}`] as Hooks | undefined;
    if (!hooks) {
      throw new Error(`@${name} has no implementation. Add '@${name}' to the resolvers.`);
    }
    implementations.set(name, { ...hooks, name, givesContext, guardsInputs });
    Reflect.deleteProperty(draft.map, `@${name}`);
  }

  const uses = new Map<ConstDirectiveNode, Use>();
  return (nodes, place, coordinate) =>
    nodes.flatMap((node) => {
      const implementation = implementations.get(node.name.value);
      if (!implementation) return [];
      const { name, givesContext, guardsInputs } = implementation;
      const forInput = guardsInputs ? ['guard', 'input'] : ['input'];
      const serving = place === 'input' ? forInput : givesContext ? ['guard'] : ['guard', 'result'];
      if (!serving.some((hook) => typeof implementation[hook as keyof Hooks] === 'function')) {
        throw new Error(
          `@${name} holds for ${coordinate}, and has no ${serving.join(' or ')} hook.`,
        );
      }
      return ensure(uses, node, () => {
        const use: Use = { ...implementation, args: undefined };
        draft.onceWired.push(() => (use.args = argumentsOf(node, coordinate, draft)));
        return use;
      });
    });
}

export function useRulesOf(draft: Draft): UseRules<ConstDirectiveNode> {
  const { directives } = draft.wiring;
  return {
    markOf: (name) => own(directives, name)?.unless,
    isSame: (a, b) =>
      a.name.value === b.name.value &&
      own(directives, a.name.value) !== undefined &&
      isSameData(argumentsOf(a, 'a field', draft), argumentsOf(b, 'a field', draft)),
  };
}

function argumentsOf(node: ConstDirectiveNode, coordinate: string, { schema }: Draft): unknown {
  try {
    return getArgumentValues(schema.getDirective(node.name.value) as GraphQLDirective, node);
  } catch (cause) {
    throw new Error(`A scalar refuses an argument of ${print(node)} on ${coordinate}.`, { cause });
  }
}
