/**
 * Sixteen hexadecimal digits for a text, the same in every process. Web Crypto has no synchronous digest, so this is two
 * multiplicative hashes. It names a text without showing it, and is no defence against someone who can guess the text.
 */
export function digest(text: string): string {
  let [high, low] = [0x811c9dc5, 0x6a09e667];
  for (let index = 0; index < text.length; index++) {
    high = mixed(high ^ text.charCodeAt(index), 0x85ebca6b);
    low = mixed(low + high, 0xc2b2ae35);
  }
  return [mixed(high ^ low, 0x9e3779b1), mixed(low, 0x9e3779b1)]
    .map((half) => (half >>> 0).toString(16).padStart(8, '0'))
    .join('');
}

function mixed(value: number, factor: number): number {
  const product = Math.imul(value, factor);
  return product ^ (product >>> 15);
}
