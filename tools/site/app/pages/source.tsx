import type { Finding } from "../../../analysis/finding.js";
import type { Variant } from "../../data.js";

/** The file as it is, with the lines marked that findings point at. */
export function Source({ variant: { file, source }, findings }: { variant: Variant; findings: readonly Finding[] }) {
  const lines = source.replace(/(\r\n|\r|\n)$/, "").split(/\r\n|\r|\n/);
  return (
    <section>
      <h2>Source</h2>
      <p class="muted">
        <code>{file}</code>
      </p>
      <pre class="source">
        {lines.map((text, at) => {
          const here = findings.filter(({ line }) => line === at + 1);
          return (
            <span
              key={at}
              class={here[0]?.severity}
              title={here.map(({ message }) => message).join("\n") || undefined}
            >{`${text}\n`}</span>
          );
        })}
      </pre>
    </section>
  );
}
