import { count } from "../../util/wording.js";
import type { SetEntry } from "../data.js";
import { useSite } from "./site.js";
import { dateOf, dotted, setName } from "./words.js";

export function SetList({ sets }: { sets: readonly SetEntry[] }) {
  return (
    <ul class="sets">
      {sets.map((set) => (
        <li key={set.key}>
          <SetLink set={set} />
        </li>
      ))}
    </ul>
  );
}

function SetLink({ set }: { set: SetEntry }) {
  const { link, lang } = useSite();
  const { key, code, printings, releaseDate, official } = set;
  const notes = [count(printings, "card"), releaseDate && dateOf(releaseDate), !official && "unofficial"];
  return (
    <a class="set" href={link(["set", key])}>
      <span class="code">{code ?? key}</span> <strong>{setName(set, lang)}</strong>{" "}
      <span class="muted">{dotted(notes)}</span>
    </a>
  );
}
