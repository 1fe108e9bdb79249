export type {
  MockGraphqlHandler,
  MockGraphqlOperation,
  MockGraphqlRequest,
} from './contract/mock-graphql-operation';
export { graphql } from './graphql';
export { graphqlError } from './operations/graphql-error';
