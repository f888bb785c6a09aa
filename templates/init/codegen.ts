import type { GeneverConfig } from 'genever/plugin';

export default {
  schema: ['schema/**/*.graphql'],
  generates: {
    'src/generated.ts': {
      plugins: ['genever/plugin'],
      config: {
        // Paths start from the output file:
        // contextType: './context.js#Context',
        // mappers: { User: './models.js#UserRow' },

        // List each directive that the schema applies, so that none goes unenforced: { auth: true }
        directives: {},
      } satisfies GeneverConfig,
    },
  },
};
