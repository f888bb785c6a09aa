import type { CodegenConfig } from '@graphql-codegen/cli';
import type { GeneverConfig } from 'genever/plugin';

export default {
  schema: 'schema/**/*.graphql',
  generates: {
    'src/example/generated.ts': {
      plugins: ['genever/plugin'],
      config: {
        contextType: './context.js#Context',
        directives: { auth: { context: './context.js#SignedIn', unless: 'public' } },
        models: './models.js',
        enumCase: 'snake_case',
        propertyCase: 'snake_case',
        properties: { 'SalePayload.sale': 'value', 'RegistrationPayload.registration': 'value' },
        scalars: {
          DateTime: { implementation: 'graphql-scalars#DateTimeResolver' },
          UUID: { implementation: 'graphql-scalars#UUIDResolver' },
          URL: { implementation: 'graphql-scalars#URLResolver', input: 'URL', output: 'string' },
          UserId: { brand: 'Int' },
          ProductId: { brand: 'Int' },
          SaleId: { brand: 'Int' },
        },
      } satisfies GeneverConfig,
    },
  },
} satisfies CodegenConfig;
