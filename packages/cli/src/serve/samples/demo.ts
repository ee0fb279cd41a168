import { assertObjectType, buildSchema, type GraphQLSchema } from 'graphql';
import { directiveTypeDefs, type GateOptions } from 'graphql-toll';
import type { Sample } from '../../explorer/protocol.js';
import { runOf } from '../mock/plugin.js';

export const demoConfig: GateOptions = {
  maxComplexity: 5000,
  maxDepth: 10,
  maxListSize: 100,
  maxActualComplexity: 5000,
};

/** An issue tracker with a little of each way to declare a cost. All its data but the watchers is mocked. */
export function demoSchema(): GraphQLSchema {
  const schema = buildSchema(directiveTypeDefs + typeDefs);
  const { watchers } = assertObjectType(schema.getType('Project')).getFields();
  // A mocked list keeps to its guess. This one doesn't, so that there is an operation to stop.
  if (watchers) {
    watchers.resolve = (_project, _args, context, info) =>
      Array.from({ length: runOf(context, info).reserve(900) }, (_, index) => ({
        name: `User ${index + 1}`,
      }));
  }
  return schema;
}

const paged =
  '@listSize(slicingArguments: ["first"], sizedFields: ["nodes"], requireOneSlicingArgument: false)';

const typeDefs = /* GraphQL */ `
type Query {
  project(id: ID!): Project
  "A page of projects. Its size comes from 'first'."
  projects(first: Int = 20, after: String): ProjectConnection! ${paged}
  "Full-text search. Each call weighs 25."
  search(text: String!, limit: Int = 10): [SearchResult!]!
    @cost(weight: "25")
    @listSize(slicingArguments: ["limit"], requireOneSlicingArgument: false)
}

type Mutation {
  "A write weighs 50."
  closeIssue(id: ID!): Issue! @cost(weight: "50")
}

type Subscription {
  issueOpened(projectId: ID!): Issue!
}

type Project {
  id: ID!
  name: String!
  description: String
  url: String!
  "Counted on each call, so it weighs 5."
  stars: Int! @cost(weight: "5")
  issues(first: Int = 20, after: String): IssueConnection! ${paged}
  "A project keeps 8 at most, and the schema says so."
  releases: [Release!]! @listSize(assumedSize: 8)
  "Nothing bounds this list, and it is far longer than its guess."
  watchers: [User!]
}

type User {
  name: String!
}

type Issue {
  id: ID!
  number: Int!
  title: String!
  state: IssueState!
  createdAt: String!
  project: Project!
  "Nothing bounds this list, so its size is a guess."
  labels: [Label!]!
  comments(first: Int = 20, after: String): CommentConnection! ${paged}
  "Each one is a similarity search, which adds 3."
  similar(limit: Int = 3): [Issue!]! @complexity(value: 3, multipliers: ["limit"])
}

type Comment {
  id: ID!
  body: String!
  "Rendered on each call, so it weighs 4."
  html: String! @cost(weight: "4")
  issue: Issue!
}

type Label {
  name: String!
  color: String!
}

type Release {
  name: String!
  publishedAt: String!
}

enum IssueState {
  OPEN
  CLOSED
}

union SearchResult = Project | Issue | Comment

type ProjectConnection {
  nodes: [Project!]!
  totalCount: Int!
  pageInfo: PageInfo!
}

type IssueConnection {
  nodes: [Issue!]!
  totalCount: Int!
  pageInfo: PageInfo!
}

type CommentConnection {
  nodes: [Comment!]!
  totalCount: Int!
  pageInfo: PageInfo!
}

type PageInfo {
  hasNextPage: Boolean!
  endCursor: String
}
`;

export const demoSamples: readonly Sample[] = [
  {
    title: 'Flat',
    query: `# A field weighs 1 unless the schema says otherwise.
# Here, stars has @cost(weight: "5").
query Flat {
  project(id: "42") {
    name
    url
    stars
  }
}
`,
  },
  {
    title: 'Nested pages',
    query: `# A list multiplies all that is below it.
# Change a size, here or in the variables.
query Board($issues: Int!) {
  projects(first: 10) {
    nodes {
      name
      stars
      issues(first: $issues) {
        nodes {
          title
          labels {
            name
          }
          comments(first: 3) {
            nodes {
              body
            }
          }
        }
      }
    }
  }
}
`,
    variables: { issues: 15 },
  },
  {
    title: 'Union',
    query: `# An item has one type, so only the dearest counts.
# Add html to Comment and see it take over.
query Search {
  search(text: "cache", limit: 20) {
    __typename
    ... on Project {
      name
    }
    ... on Issue {
      title
      state
    }
    ... on Comment {
      body
    }
  }
}
`,
  },
  {
    title: 'Fragments',
    query: `# Fields that merge count once. An alias is a second call.
query Merged {
  project(id: "42") {
    stars
    ...Card
  }
}

query Aliased {
  project(id: "42") {
    again: stars
    ...Card
  }
}

fragment Card on Project {
  name
  stars
}
`,
  },
  {
    title: 'Refusal',
    query: `# Each page looks modest. Together they are
# a million comments. Shrink them until it passes.
query Everything {
  projects(first: 100) {
    nodes {
      issues(first: 100) {
        nodes {
          comments(first: 100) {
            nodes {
              html
            }
          }
        }
      }
    }
  }
}
`,
  },
  {
    title: 'Stopped',
    query: `# The estimate guesses 10 watchers, and there are 900.
# Press Run: maxActualComplexity stops it.
query Watchers {
  projects(first: 10) {
    nodes {
      name
      watchers {
        name
      }
    }
  }
}
`,
  },
];
