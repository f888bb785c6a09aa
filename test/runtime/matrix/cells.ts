// The cells of the matrix, and what each can be asked. Only the limits of other packages belong here.
import { versionInfo } from 'graphql';
import { builders, middlewares, type Builder, type Middleware } from './builders.js';
import { executors, type Executor } from './executors.js';

export interface Cell {
  executor: Executor;
  builder: Builder;
  middleware: Middleware;
}

const IS_17 = versionInfo.major >= 17;

export const cells: Cell[] = executors
  // Mercurius checks variables with `buildExecutionContext`, which graphql 17 lacks.
  .filter(({ name }) => !(IS_17 && name === 'Mercurius'))
  .flatMap((executor) => builders.map((builder) => ({ executor, builder })))
  .flatMap((pair) => middlewares.map((middleware) => ({ ...pair, middleware })));

export const abilities = {
  entities: ({ builder }) => builder.isSubgraph,
  cacheHints: ({ executor }) => executor.name === 'Apollo Server',
  // A loader's cache belongs to one context object.
  oneContext: ({ middleware }) => !middleware.copiesContext,
  // Apollo Server leaves them to graphql-ws, which calls graphql-js.
  subscriptions: ({ executor }) => executor.name !== 'Apollo Server',
  // graphql-jit gives `subscribe` the variables in place of the arguments. The other subscriptions
  // here name each variable after its argument.
  subscribeArguments: ({ executor }) => executor.name !== 'graphql-jit',
  // graphql-jit demands each non-null field of a variable, even one with a default.
  defaultsInVariables: ({ executor }) => !['graphql-jit', 'Mercurius'].includes(executor.name),
  // graphql 17 keeps a default from SDL as a literal, and graphql-jit reads only values.
  defaults: ({ executor, builder }) =>
    builder.isGenever || !(IS_17 && executor.name === 'graphql-jit'),
} satisfies Record<string, (cell: Cell) => boolean>;

export type Ability = keyof typeof abilities;
