const longestKey = 64;

/** The largest prime under 2^26, so that each step of the hash is exact in a double. */
const prime = 67_108_859;

/**
 * Turns callers' keys into names that take little memory.
 * Web Crypto has no synchronous digest, so this uses polynomial hashes with secret bases. Two keys of
 * n characters, however they were chosen, get one digest with a chance under (n / 2^26)^4.
 */
export function createKeyNames() {
  // Drawn at first use, because some runtimes have no randomness while a module loads.
  let bases: number[] | undefined;
  const secrets = () => {
    bases ??= Array.from(crypto.getRandomValues(new Uint32Array(4)), (random) => random % prime);
    return bases;
  };

  return {
    /** The key itself, or a digest of a long one. */
    shorten(key: string): string {
      if (key.length <= longestKey) return key;
      const digest = secrets().map((base) => polynomial(key, base));
      // Longer than any key that is kept as it is, so the two kinds never meet.
      return digest.join().padEnd(longestKey + 1);
    },
    /** A whole number that a caller can't predict. */
    hash: (name: string) => scrambled(polynomial(name, secrets()[0] ?? 0)),
    /** An equal string that holds on to nothing: a slice keeps alive the whole text that it was cut from. */
    copy: (name: string): string => JSON.parse(JSON.stringify(name)),
  };
}

function polynomial(text: string, base: number): number {
  let hash = 1;
  for (let index = 0; index < text.length; index++) {
    const next = (hash + text.charCodeAt(index)) * base;
    // Several times faster than `%` on a double.
    hash = next - Math.floor(next / prime) * prime;
  }
  return hash;
}

/** Keys such as `user1` and `user2` have evenly spaced polynomials, which would fall on the same slots in whole runs. */
function scrambled(hash: number): number {
  const spread = Math.imul(hash ^ (hash >>> 13), 0x9e3779b1);
  return (spread ^ (spread >>> 16)) >>> 0;
}
