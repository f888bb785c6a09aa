export { match } from './helpers/match.js';
export { nullable, type Nullable } from './helpers/nullable.js';
export { subscription, type TiedSubscription } from './helpers/subscription.js';
export { tagged } from './helpers/tagged.js';
export { batch, type BatchResolver } from './loading/batch.js';
export { loader, type Loader } from './loading/loader.js';
export { lookAhead, type LookAhead } from './loading/look-ahead.js';
export type { UncheckedFields } from './types/unchecked-fields.js';
export type { ValidationIssue } from './validation/check-arguments.js';
export { validated, type ValidatedResolver } from './validation/validated.js';

// Names that start with `$` are for generated code.
export { $brand, $builtInScalar } from './helpers/brands.js';
export { $enumFrom, $enumMapping, type $EnumMapping, type $Literal } from './helpers/enums.js';
export { $input, type $InputLayout } from './helpers/inputs.js';
export { $adoptedValues, $respelled } from './helpers/loose-enums.js';
export { $stateMachine, type $StateMachine } from './helpers/state-machine.js';
export type { $SubscriptionField } from './helpers/subscription.js';
export type {
  $Call,
  $EitherCall,
  $Guard,
  $InputCall,
  $Mapping,
  $Proof,
} from './types/directives.js';
export type { $WithRequired } from './types/entities.js';
export type {
  $At,
  $ForFile,
  $NoEntries,
  $Only,
  ResolversRequiring as $Owing,
} from './types/files.js';
export type { $InputHelper } from './types/inputs.js';
export type { $Introspected } from './types/introspected.js';
export type {
  $AdoptedValues,
  $LooseSubscription,
  $Replacing,
  $RequireFields,
  $ScalarConfig,
} from './types/loose.js';
export type { $Nameable } from './types/members.js';
export type {
  $AddingUp,
  $Complete,
  $Module,
  $NoneMissing,
  $OneMap,
  $Partial,
  $Unwritten,
} from './types/modules.js';
export type { $ResolverMap } from './types/resolver-map.js';
export type {
  $AnyValue,
  $AsyncList,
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
} from './types/results.js';
export type { $Brand, $Parsed, $ParsedBy, $Scalar } from './types/scalars.js';
export type { $Except, $IfAll, $Sparing, $Supplied } from './types/supplied.js';
export type { $Wiring } from './types/tables.js';
export { $createResolvers, $createSchema } from './wiring/create.js';
