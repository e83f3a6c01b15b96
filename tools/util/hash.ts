/**
 * A number of 53 bits that stands for a text, on any machine. It is far quicker to make and to keep than a digest. With
 * an earlier hash, it stands for both texts.
 */
export function hashOf(text: string, earlier = 0): number {
  let low = earlier ^ 0x2545f491;
  let high = (earlier / 2 ** 32) ^ 0x4f6cdd1d;
  for (let at = 0; at <= text.length; at++) {
    low = Math.imul(low ^ (at < text.length ? text.charCodeAt(at) : -1), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
