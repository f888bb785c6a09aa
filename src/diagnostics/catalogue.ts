export type Severity = 'error' | 'warning';

export interface CodeInfo {
  readonly severity: Severity;
  /** What is wrong, in general. A diagnostic's own message names the particulars. */
  readonly fault: string;
  readonly fix: string;
}

const error = (fault: string, fix: string): CodeInfo => ({ severity: 'error', fault, fix });
const warning = (fault: string, fix: string): CodeInfo => ({ severity: 'warning', fault, fix });

// Codes are public: people search for them. Add to this list, and never rename.
const entries = {
  'config-not-found': error(
    'There is no config file.',
    'Run `genever init`, or name the file with `--config`.',
  ),
  'config-unreadable': error(
    'The config file cannot be loaded.',
    'Correct the file. It must export an object with `schema` and `generates`.',
  ),
  'config-form': error(
    'A config value has the wrong form.',
    'Compare it with the `GeneverConfig` type.',
  ),
  'config-unknown-name': error(
    'A config entry names nothing that it could apply to.',
    'Correct the name, or remove the entry.',
  ),
  'config-unknown-option': warning('A config key is not an option.', 'Remove it.'),
  'config-unsupported-option': warning(
    'An option of `typescript-resolvers` has no effect here.',
    'Remove it.',
  ),
  'import-path': warning(
    'A path in the config starts from the working folder.',
    'Write it from the output file, as an import in that file would be.',
  ),
  'import-missing': warning(
    'A `.d.ts` output imports something that is not there, and `skipLibCheck` makes it `any`.',
    'Correct the path or the name, or export it.',
  ),
  'plugin-conflict': warning(
    'Another plugin on the same output declares the same names.',
    'Remove it from this output. `genever/plugin` takes its place.',
  ),
  'plugin-needs-helpers': warning(
    'Another plugin on the same output may use helper types that a strict output lacks.',
    'Write `loose: []`. It keeps the helpers, and every type stays strict.',
  ),
  'preset-unchecked': warning(
    "The graphql-modules preset's types let a module leave out a whole type.",
    'Check that the modules add up, with `CompleteResolvers<[typeof a, typeof b]>`.',
  ),
  'hook-failed': error(
    'A hook of the config threw, or its command failed.',
    'Correct the hook, or remove it.',
  ),
  'stock-cli-missing': error(
    'The config needs `@graphql-codegen/cli`, which is not installed.',
    'Run `npm install --save-dev @graphql-codegen/cli`.',
  ),

  'no-schema': error(
    'No schema was found.',
    'Point `schema` at files that hold SDL. Paths start from the working folder.',
  ),
  'file-unreadable': error('A file cannot be read.', 'Check its path and its permissions.'),
  'file-encoding': error('A file is not UTF-8 or UTF-16.', 'Save it as UTF-8.'),
  'input-too-large': error(
    'The schema is larger than 64 MB.',
    'Check that `schema` matches schema files only.',
  ),
  'nesting-too-deep': error(
    'Lists or objects nest more than 100 deep.',
    'Flatten the type or the value.',
  ),
  'interpolation-ignored': warning(
    'A template has an interpolation inside a definition.',
    'Write the SDL out, or add it with `extend` in a template of its own.',
  ),
  'invalid-introspection': error(
    'A JSON file is not the result of an introspection query.',
    'Fetch it again. It must hold `__schema`, bare or inside `data`.',
  ),
  'models-unreadable': error(
    'A module under `models` cannot be found or parsed.',
    'Correct the module or its path, which starts from the output file.',
  ),
  'models-unused': warning(
    'A module under `models` has no model, or one that is named for no type.',
    'Name the exports `<Type>Model` or `<Type>Mapper`, or list them under `mappers`.',
  ),
  'models-ambiguous': error(
    'Two exports could be the model of one type.',
    'Rename one of them, or choose one under `mappers`.',
  ),
  'model-circular': warning(
    "A strict type's model is built on the generated type, which is that model.",
    'Give the model a type parameter, and pass it `{T}` under `mappers`.',
  ),

  syntax: error('The text is not valid GraphQL.', 'Correct the text at the mark.'),
  'operation-ignored': warning(
    'A schema file holds an operation or a fragment.',
    'Move it to a file that `schema` does not match.',
  ),
  'unknown-type': error(
    'A type is used but never defined.',
    'Define it. A scalar that the server provides needs `scalar Name`.',
  ),
  'repeated-definition': warning(
    'Something is defined twice, and the definitions agree.',
    'Remove the repeat, or write `extend` to add to a type.',
  ),
  'conflicting-definitions': error(
    'Something is defined twice, and the definitions differ.',
    'Remove one of them, or make them agree.',
  ),
  'extension-without-base': error(
    'A type is extended but never defined.',
    'Remove `extend`. In a subgraph, set `federation: true`.',
  ),
  'implied-root': warning(
    'A loose type has the name of a root, and `schema { ... }` does not list it.',
    'List it there, or rename the type.',
  ),
  'undeclared-directive': warning(
    'A directive is used but never declared.',
    'Declare it with `directive @name on ...`. Most servers refuse `typeDefs` without that.',
  ),
  'one-of-ignored': warning(
    'The installed graphql is older than 16.9, and does not enforce `@oneOf`.',
    'Update graphql. Until then, the input is typed with every field optional.',
  ),
  'directives-not-applied': warning(
    'The schema looks printed or introspected, which drops each use of a directive such as `@auth`.',
    'Point `schema` at the original SDL, or do not serve `typeDefs` or `createSchema`. If nothing uses the directive, remove it.',
  ),
  'misused-directive': error(
    'A directive is in the wrong place, or has the wrong arguments.',
    'Use it as its definition says.',
  ),
  'directive-unlisted': error(
    '`directives` is set, and the SDL applies a directive that it does not list.',
    'List it: `true` to implement it, or `false` if something else enforces it.',
  ),
  'directive-unserved': error(
    'A directive that is to be implemented stands where no hook could run.',
    'Put it on a field, an object type, an interface, an argument, an input type or its field, or list it as `false`.',
  ),
  'mark-contradicted': error(
    'A field has a guard of its own, and the mark that `unless` names.',
    "Remove one of them. A mark lifts only the guards on the field's type and interfaces.",
  ),
  'entities-unguarded': warning(
    "A subgraph's query type has a guard, and an entity has none.",
    'Put the guard on the entity too. If it is meant to be open, put the `unless` mark on one of its fields.',
  ),
  'directive-in-operations': warning(
    'Clients may write an implemented directive in an operation, where no hook runs.',
    'Remove locations such as `FIELD` from its declaration, so that such an operation is refused.',
  ),
  'inherited-twice': error(
    'Two interfaces under `inherit` offer one type different models.',
    'Give the type a model of its own under `mappers`.',
  ),
  'interface-field-missing': error(
    'A type lacks a field of an interface that it implements.',
    'Add the field to the type.',
  ),
  'interface-field-type': error(
    "A field's type does not fit the interface.",
    "Use the interface's type, or a narrower one.",
  ),
  'interface-argument': error(
    "A field's arguments do not fit the interface.",
    "Repeat the interface's arguments exactly, and make any others optional.",
  ),
  'reserved-name': error('A name starts with `__`.', 'Rename it.'),
  'misplaced-type': error(
    'A kind of type stands where it is not allowed.',
    'Arguments and input fields take `input` types. Fields and unions take object types.',
  ),
  'invalid-default': warning(
    'A default does not fit its type. Graphql 16 ignores it, and graphql 17 refuses it.',
    'Give a value of the declared type, or remove the default.',
  ),
  'invalid-schema': error(
    'The schema breaks another rule of GraphQL.',
    'Change the schema as the message says: graphql would refuse to serve it.',
  ),
  'invalid-field-set': error(
    'The `fields` of `@key` or `@requires` do not fit the type.',
    'Select fields of the type, as a query would.',
  ),

  'unknown-state': error(
    'A transition leads to a value that the enum lacks.',
    "Give `to` the GraphQL name of one of the enum's values.",
  ),
  'duplicate-transition': error(
    'One event leaves a state twice.',
    'Remove one transition, or rename its event.',
  ),
  'unreachable-state': warning(
    "No transitions lead from the enum's first value to a state.",
    'Add a transition to it, or put the initial state first.',
  ),
  'duplicate-enum-value': error(
    'Two names of an enum have one internal value.',
    'Give each its own value under `enumValues`.',
  ),
  'duplicate-property': error(
    'Two fields of an input have one key.',
    'Give each its own key under `properties`.',
  ),
  'scalar-without-type': error(
    '`strictScalars` is set, and a scalar has no type.',
    'Add it under `scalars`.',
  ),

  'prettier-failed': error(
    '`prettier` is set, and Prettier is missing or failed.',
    'Install Prettier 2 or 3 and check its config, or remove the option.',
  ),
  'output-hand-written': error(
    'The output file exists, and no generator wrote it.',
    'Choose another output path, or delete the file yourself.',
  ),
  'output-unwritable': error(
    'The output file cannot be written.',
    'Check its path and its permissions.',
  ),

  'resolver-missing': error(
    '`audit`: a resolver that is always required is not there.',
    'Write it, or take the field out of the schema.',
  ),
  'model-lacks-field': error(
    '`audit`: a field has no resolver, and its model has no such property.',
    'Write a resolver, add the property, or take the field out of the schema.',
  ),
  'model-nullable': error(
    '`audit`: a non-null field has no resolver, and its property can be null.',
    'Make the field nullable, or write a resolver that always gives a value.',
  ),
  'model-type': error(
    '`audit`: a field has no resolver, and its property has another type.',
    'Write a resolver that converts it, or make the two types agree.',
  ),
  'model-enum-member': error(
    '`audit`: a property can hold a value that the enum lacks.',
    'Add the value to the enum, or write a resolver that maps it.',
  ),
  'arguments-ignored': error(
    '`audit`: a field takes arguments, and only a property supplies it.',
    'Write a resolver that reads them, or take them out of the schema.',
  ),
  'type-resolver-missing': error(
    '`audit`: nothing tells the members of a union or an interface apart.',
    'Write `__resolveType`, or give each value a `__typename`.',
  ),
  'resolver-unknown': error(
    '`audit`: a resolver is for something that is not in the schema.',
    'Correct its name, or remove it.',
  ),
  'resolver-repeated': error('`audit`: two places resolve one field.', 'Remove one of them.'),
  'not-followed': warning(
    '`audit` or `scaffold` cannot follow some code that may hold resolvers.',
    'Import the resolvers, and write their keys out.',
  ),
  'not-checked': warning(
    '`audit` cannot tell what some fields are read from.',
    'Give the type a model under `mappers`, with no `any` in it.',
  ),
  'tsconfig-missing': error(
    '`audit` or `scaffold` finds no tsconfig that it can read.',
    'Name it with `--project`.',
  ),
  'server-missing': error(
    '`audit` finds no resolver, or cannot tell which project is the server.',
    "Name the server's tsconfig with `--project`. For a new server, run `genever scaffold`.",
  ),
  'compiler-missing': error(
    '`audit`, `migrate` or `scaffold` finds no `tsc` in the project.',
    'Run `npm install --save-dev typescript`.',
  ),
  'compiler-failed': error(
    '`tsc` stopped before it checked any type.',
    'Run `tsc`, and mend the faults in syntax or options that it reports.',
  ),
  'server-unloadable': error(
    'The module of `audit --server` gave no schema and no resolvers.',
    'Name a module that exports them as it loads, as FILE or FILE#EXPORT.',
  ),
  'baseline-unreadable': error(
    'The baseline is not one that this version wrote.',
    'Restore it, or delete it to start a new one.',
  ),
  'output-stale': warning(
    '`scaffold`: the output that the modules import is missing or out of date.',
    'Run `genever`.',
  ),
  'uncommitted-changes': error(
    '`migrate`: git could not show or undo the edits by themselves.',
    'Commit or stash your work, or pass `--allow-dirty`.',
  ),
  'migration-blocked': error(
    '`migrate` cannot take the first step without breaking the server.',
    'Mend what the message names, or take the steps by hand.',
  ),
};

export type Code = keyof typeof entries;

export const catalogue: Readonly<Record<Code, CodeInfo>> = entries;
