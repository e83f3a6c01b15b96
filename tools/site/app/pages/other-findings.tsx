import { count } from "../../../util/wording.js";
import { useRead } from "../files.js";
import { Findings } from "../findings.js";
import { useSite } from "../site.js";

const MOST_AT_HOME = 3;

/** Those that no set's page shows. The home page has only the first errors. */
export function OtherFindings({ isBrief = false }: { isBrief?: boolean }) {
  const { otherFindings, link } = useSite();
  const read = useRead();
  if ((isBrief ? otherFindings.errors : otherFindings.all) === 0) return null;
  const all = read("findings") ?? [];
  const shown = isBrief ? all.filter(({ severity }) => severity === "error").slice(0, MOST_AT_HOME) : all;
  return (
    <section>
      <h2>Open findings outside the sets</h2>
      <Findings findings={shown} />
      {shown.length < all.length && <a href={link(["coverage"])}>See all {count(all.length, "finding")}</a>}
    </section>
  );
}
