import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { findForeignness } from '../../src/serve/same-origin.js';

const allows = (listensOn, host) => findForeignness({ headers: { host } }, listensOn) === undefined;

test('--host adds its own name to the names that are allowed', () => {
  expect(allows('devbox.example', 'devbox.example:4400')).toBe(true);
  expect(allows('devbox.example', 'other.example:4400')).toBe(false);
  expect(allows('127.0.0.1', '192.0.2.7:4400')).toBe(false);
  expect(allows('127.0.0.1', undefined)).toBe(false);
});

test("on every address, any IP and the machine's name are allowed, but still no other name", () => {
  for (const everywhere of ['0.0.0.0', '::']) {
    expect(allows(everywhere, '192.0.2.7:4400')).toBe(true);
    expect(allows(everywhere, '[2001:db8::7]:4400')).toBe(true);
    expect(allows(everywhere, hostname())).toBe(true);
    expect(allows(everywhere, 'other.example')).toBe(false);
  }
});
