import type { Config } from 'jest';

const config: Config = {
  preset: 'jest-preset-angular',
  roots: ['<rootDir>/projects'],
  testMatch: ['**/*.spec.ts'],
  setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],
  restoreMocks: true,
  // The preset's own exceptions, and the file watcher and Faker, which also ship only ES modules.
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|chokidar/|readdirp/|@faker-js/)'],
  moduleNameMapper: {
    '^ngx-mock-router$': '<rootDir>/projects/mock-router/src/public-api.ts',
    '^ngx-mock-router/server$': '<rootDir>/projects/mock-router/tools/serve/public-api.ts',
    '^ngx-mock-router/(files|devtools|openapi|clients|graphql)$':
      '<rootDir>/projects/mock-router/$1/src/public-api.ts',
  },
};

export default config;
