/** A number of 53 bits that stands for a text, on any machine. It is far quicker to make and to keep than a digest. */
export function hashOf(text: string): number {
  let [low, high] = [0x2545f491, 0x4f6cdd1d];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
