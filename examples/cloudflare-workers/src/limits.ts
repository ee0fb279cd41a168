// Limits need no compatibility flag: the core and the plugin import nothing from Node.
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { schema } from './schema.js';

const yoga = createYoga({ schema, plugins: [useComplexity()] });

export default { fetch: (request: Request) => yoga.fetch(request) };
