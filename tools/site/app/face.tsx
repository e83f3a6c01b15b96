import type { Box, Part } from "../../games/face.js";
import { hashOf } from "../../util/hash.js";

interface FaceProps {
  face: Box;
  /** The game's id, under which its stylesheet applies. */
  game: string;
  lang: string;
  /** Cards with the same one get the same picture. */
  seed: string;
}

export function Face({ face: [classes, ...parts], game, lang, seed }: FaceProps) {
  return (
    <div class="card">
      <div class={`face ${game} ${classes}`} lang={lang} style={sceneryOf(seed)}>
        {parts.map(draw)}
      </div>
    </div>
  );
}

/** A name with its symbols, outside a face. */
export function Title({ title, game, lang }: { title: Part[]; game: string; lang: string }) {
  return (
    <span class={game} lang={lang}>
      {title.map(draw)}
    </span>
  );
}

function draw(part: Part) {
  if (typeof part === "string") return part;
  if (!Array.isArray(part)) {
    return (
      <span class={`sign ${part.sign}`} role="img" aria-label={part.label} title={part.label}>
        {part.text && <span>{part.text}</span>}
      </span>
    );
  }
  const [classes, ...parts] = part;
  return <span class={classes}>{parts.map(draw)}</span>;
}

/** Three numbers from 0 to 1, which place the light and the hills of the picture. */
function sceneryOf(seed: string): Record<string, number> {
  const hash = hashOf(seed);
  const [a, b, c] = [hash >>> 24, (hash >>> 16) & 255, (hash >>> 8) & 255];
  return { "--a": a / 255, "--b": b / 255, "--c": c / 255 };
}
