import { ensure, isObject, isPlainObject, isThenable } from '../../../common/objects.js';
import { liveOverlay } from '../../helpers/overlay.js';
import { Fingerprints } from '../../loading/fingerprints.js';
import { placeAlike } from '../../loading/freshness/placements.js';
import { noteNarrowing, type Narrowing } from '../../loading/split-batches.js';
import type { FieldFunction } from '../../types/resolver-map.js';
import type { Use } from './uses.js';

type Properties = Readonly<Record<string, unknown>>;

/** Each guard gets the context that those before it have made. */
export function withGuards(resolve: FieldFunction, uses: readonly Use[]): FieldFunction {
  return uses.reduceRight((next, use): FieldFunction => {
    const { guard } = use;
    if (!guard) return next;
    return (parent, args, context, info) => {
      const given = guard(use.args, { parent, args, context, info });
      if (given === undefined) return next(parent, args, context, info);
      const proceed = (settled: unknown): unknown =>
        next(parent, args, admit(use, context, settled), info);
      return isThenable(given) ? Promise.resolve(given).then(proceed) : proceed(given);
    };
  }, resolve);
}

/** The types allow neither an `Error` nor `false`, but whoever gives one means to refuse. */
export function throwIfRefused({ name }: Use, given: unknown): void {
  if (given instanceof Error) throw given;
  if (given === false) throw new Error(`The guard of @${name} refused.`);
}

function admit(use: Use, context: unknown, given: unknown): unknown {
  const { name, givesContext } = use;
  throwIfRefused(use, given);
  if (!givesContext || given === undefined || given === context) return context;
  if (!isPlainObject(given)) {
    throw new TypeError(`The guard of @${name} must give a plain object of context properties.`);
  }
  return isObject(context) ? contextWith(context, given as Properties, name) : given;
}

interface Narrowed extends Narrowing {
  readonly context: object;
}

/** More than this, and the guard's properties differ by parent, so that none would be used again. */
const MOST_REMEMBERED = 16;

const narrowedByContext = /* @__PURE__ */ new WeakMap<object, Narrowed[]>();

/** The same properties give the same context, so that `batch` and loaders still make one call. */
function contextWith(context: Properties, properties: Properties, directive: string): object {
  if (holds(context, properties, Object.is)) return context;
  const known = ensure(narrowedByContext, context, () => []);
  const size = Object.keys(properties).length;
  const find = (isSame: Comparison): Narrowed | undefined =>
    known.find(
      (one) =>
        Object.keys(one.properties).length === size && holds(one.properties, properties, isSame),
    );
  const identical = find(Object.is);
  if (identical) {
    identical.isReused = true;
    return identical.context;
  }

  const fingerprints = new Fingerprints();
  const isEqual: Comparison = (a, b) => fingerprints.ofData(a) === fingerprints.ofData(b);
  const equal = holds(context, properties, isEqual) ? context : find(isEqual)?.context;
  if (equal) return equal;
  // Live, so that what a resolver writes to its context reaches the server.
  const narrowed = liveOverlay(context, properties);
  placeAlike(narrowed, context);
  const made = {
    directive,
    base: context,
    properties: { ...properties },
    isReused: false,
    context: narrowed,
  };
  noteNarrowing(narrowed, made);
  if (known.push(made) > MOST_REMEMBERED) known.shift();
  return narrowed;
}

type Comparison = (a: unknown, b: unknown) => boolean;

function holds(holder: Properties, properties: Properties, isSame: Comparison): boolean {
  for (const key of Reflect.ownKeys(properties)) {
    if (!(key in holder) || !isSame(Reflect.get(holder, key), Reflect.get(properties, key)))
      return false;
  }
  return true;
}
