// An operation whose bucket is short only of points that running ones have set aside waits for those points.
import { memoryStore } from 'graphql-toll';
import { describe } from 'vitest';
import { transports } from '../support/desk.js';
import { testWaiting } from '../support/waiting.js';

describe.each(transports)('%s', (_, transport) => {
  testWaiting(transport, () => memoryStore({ now: () => 0 }));
});
