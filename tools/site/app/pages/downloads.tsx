import { count } from "../../../util/wording.js";
import { JSON_FOLDER, type Download } from "../../data.js";
import { useRead } from "../files.js";
import { releaseUrl } from "../github.js";
import { Loading, PageTitle } from "../notices.js";
import { useSite } from "../site.js";
import { dotted, fileSize } from "../words.js";

export function DownloadsPage() {
  const { repository, version } = useSite();
  const downloads = useRead()("downloads");
  if (!downloads) return <Loading />;
  const { json, release } = downloads;
  const base = new URL(`${JSON_FOLDER}/`, location.href).href;
  return (
    <>
      <PageTitle>Downloads</PageTitle>
      <section>
        <h2>Databases, tables and mods</h2>
        {repository ? (
          <>
            <p class="muted">
              From {version ? `release ${version}` : "the latest release"} on GitHub.{" "}
              <a href={`${repository.url}/releases`}>All releases</a> also have the schemas and what changed.
            </p>
            <FileList files={release} hrefOf={(name) => releaseUrl(repository, version, name)} />
          </>
        ) : (
          <p class="muted">
            To make SQLite, NDJSON, CSV, Parquet and the rest, run <code>cardstock bundle</code> on the dataset.
          </p>
        )}
      </section>
      <section>
        <h2>JSON</h2>
        {json.length > 0 ? (
          <>
            <p class="muted">These files are served with the site, so a web app can fetch them from any origin.</p>
            <pre class="snippet" tabIndex={0}>{`const sets = await (await fetch("${base}sets.json")).json();`}</pre>
            <FileList files={json} hrefOf={(name) => base + encodeURIComponent(name)} />
          </>
        ) : (
          <p class="muted">There is none, because the cards had errors when the site was built.</p>
        )}
      </section>
    </>
  );
}

function FileList({ files, hrefOf }: { files: Download[]; hrefOf: (name: string) => string }) {
  return (
    <ul class="files">
      {files.map(({ name, size, records }) => (
        <li key={name}>
          <a href={hrefOf(name)}>{name}</a>{" "}
          <span class="muted">
            {dotted([typeof records === "number" && count(records, "record"), size && fileSize(size)])}
          </span>
        </li>
      ))}
    </ul>
  );
}
