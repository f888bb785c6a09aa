import { literal } from '../src/core/plan/literals.js';
import type { ImportPlan, Plan } from '../src/core/plan/plan.js';

const RUNTIME_VALUES =
  `$adoptedValues $brand $builtInScalar $createResolvers $createSchema $enumFrom
  $enumMapping $input $respelled $stateMachine`.split(/\s+/);

const RUNTIME_TYPES = `$AdoptedValues $AnyValue $AsyncList $At $Brand $Call $Complete
  $EitherCall $EnumMapping $Except $ForFile $GraphQLSchema $Guard $IfAll $Info $InheritedConstructor
  $InputCall $InputHelper $InputLayout $Introspected $List $Literal $LooseSubscription $Mapping $Maybe
  $Module $Nameable $NoArgs $NoEntries $NoneMissing $NotAnError $OneMap $Only $Owing $Parsed
  $ParsedBy $Partial $Present $Proof $Replacing $RequireFields $ResolveInfo $ResolverMap $Result
  $Scalar $ScalarConfig $Sparing $StateMachine $SubscriptionField $Supplied $Tagged $TypeResolver
  $Wiring $WithRequired`.split(/\s+/);

const COMMENT_STRING_OR_NAME =
  /\/\*\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]+|\\[^])*`|(?<![\w$])(\$[\w$]+)/g;

/** The import of what the code uses from the runtime. One name more would be an unused local. */
export function runtimeImport(sections: readonly string[], module: string): ImportPlan {
  const unused = new Set([...RUNTIME_VALUES, ...RUNTIME_TYPES]);
  let anyUnused = anyOf(unused);
  for (const code of sections) {
    if (!anyUnused.test(code)) continue;
    for (const [, name = ''] of code.matchAll(COMMENT_STRING_OR_NAME)) unused.delete(name);
    anyUnused = anyOf(unused);
  }
  const names = [...RUNTIME_VALUES, ...RUNTIME_TYPES]
    .filter((name) => !unused.has(name))
    .map((name) => ({ exported: name, local: name, isValue: RUNTIME_VALUES.includes(name) }));
  return { module, names };
}

/** Most sections use nothing new, and this finds that out without reading them token by token. */
function anyOf(names: ReadonlySet<string>): RegExp {
  return new RegExp(String.raw`\B\$(?:${[...names].map((name) => name.slice(1)).join('|')})\b`);
}

export function printImport({ module, names }: ImportPlan): string[] {
  const specifiers = names.map(({ exported, local, isValue }) => ({
    name: exported,
    as: local,
    isValue,
  }));
  return printSpecifiers('import', specifiers, ` from ${literal(module)}`);
}

export function printSynonyms(synonyms: Plan['synonyms']): string[] {
  return printSpecifiers(
    'export',
    synonyms.map(({ name, synonym, isValue }) => ({ name, as: synonym, isValue })),
    '',
  );
}

function printSpecifiers(
  keyword: string,
  specifiers: readonly { name: string; as: string; isValue: boolean }[],
  tail: string,
): string[] {
  return [true, false].flatMap((ofValues) => {
    const list = specifiers
      .filter(({ isValue }) => isValue === ofValues)
      .map(({ name, as }) => (name === as ? name : `${name} as ${as}`));
    if (list.length === 0) return [];
    const head = ofValues ? keyword : `${keyword} type`;
    const line = `${head} { ${list.join(', ')} }${tail};`;
    return line.length <= 100
      ? line
      : `${head} {\n${list.map((item) => `  ${item},\n`).join('')}}${tail};`;
  });
}
