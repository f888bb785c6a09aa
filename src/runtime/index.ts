export { batch } from './batch.js';
export { loader, type Loader } from './loader.js';
export { lookAhead, type LookAhead } from './look-ahead.js';
export { match } from './match.js';
export { nullable, type Nullable } from './nullable.js';
export { subscription, type TiedSubscription } from './subscription.js';

// Names that start with `$` are for generated code.
export { $createResolvers, $createSchema } from './create.js';
export { $enumFrom, $enumMapping, type $EnumMapping, type $Literal } from './enums.js';
export { $input, type $InputHelper, type $InputLayout } from './inputs.js';
export type { $Introspected } from './introspected.js';
export {
  $adoptedValues,
  $respelled,
  type $AdoptedValues,
  type $LooseSubscription,
  type $Replacing,
  type $RequireFields,
  type $ScalarConfig,
} from './loose.js';
export type { $Complete, $Module } from './modules.js';
export type { $Except, $IfAll, $Sparing, $Supplied } from './required.js';
export type { $WithRequired } from './requires.js';
export type {
  $AnyValue,
  $GraphQLSchema,
  $Info,
  $InheritedConstructor,
  $List,
  $Maybe,
  $NoArgs,
  $NotAnError,
  $Present,
  $ResolveInfo,
  $Result,
  $Tagged,
  $Thenable,
  $TypeResolver,
} from './results.js';
export {
  $brand,
  $builtInScalar,
  type $Brand,
  type $Parsed,
  type $ParsedBy,
  type $Scalar,
} from './scalars.js';
export { $stateMachine, type $StateMachine } from './state-machine.js';
export type { $SubscriptionField } from './subscription.js';
export type { $ResolverMap, $Wiring } from './wiring.js';
