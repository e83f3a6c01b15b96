import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useRead } from "./files.js";
import { Guard } from "./guard.js";
import { Header } from "./header.js";
import { Loading, NotFound } from "./notices.js";
import { CardPage } from "./pages/card.js";
import { CoveragePage } from "./pages/coverage.js";
import { DeckPage } from "./pages/deck.js";
import { DownloadsPage } from "./pages/downloads.js";
import { HomePage } from "./pages/home.js";
import { SetPage } from "./pages/set.js";
import { useRoute, type Route } from "./route.js";
import { siteAt, SiteContext, useSite } from "./site.js";
import { returnTo } from "./visits.js";

export function App() {
  const route = useRoute();
  return (
    <Guard of="page">
      <Layout route={route} />
    </Guard>
  );
}

function Layout({ route }: { route: Route }) {
  const overview = useRead()("overview");
  const site = useMemo(() => overview && siteAt(route, overview), [route, overview]);
  const main = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    if (route.cause === "link" && main.current) focusIn(main.current, route);
    // A control within a deck's page changes only what is beside it.
    if (route.cause !== "control" || route.steps[0] !== "deck") return returnTo(route.visit.scroll);
  }, [route]);

  if (!site) return <Loading />;
  return (
    <SiteContext.Provider value={site}>
      <button class="button skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Header />
      <main ref={main} tabIndex={-1}>
        <Guard of="page">
          <Page />
        </Guard>
      </main>
      <Footer />
    </SiteContext.Provider>
  );
}

/** Back returns to the link that was followed, and Next can be pressed again. Otherwise a page starts at its top. */
function focusIn(main: HTMLElement, { visit }: Route): void {
  if (document.activeElement?.closest(".trail")) return;
  const exit = [...main.querySelectorAll("a")].find((link) => link.getAttribute("href") === visit.exit);
  (exit ?? main).focus({ preventScroll: true });
}

function Page() {
  const { route, hasDecks } = useSite();
  const [page, ...rest] = route.steps;
  if (page === undefined) return <HomePage />;
  if (page === "card") return <CardPage steps={rest} />;
  if (page === "set") return <SetPage name={rest.join("/")} />;
  if (page === "deck" && hasDecks) return <DeckPage />;
  if (page === "coverage") return <CoveragePage />;
  if (page === "downloads") return <DownloadsPage />;
  return <NotFound what="page" name={[page, ...rest].join("/")} />;
}

function Footer() {
  const { repository, version, commit } = useSite();
  return (
    <footer class="colophon">
      <p>
        The faces are drawn from the data, and their pictures are our own. Real cards' names and text belong to their
        publishers.
      </p>
      <p>
        {version ? `Release ${version}` : commit && `Commit ${commit.slice(0, 7)}`}{" "}
        {repository && <a href={repository.url}>Repository</a>}
      </p>
    </footer>
  );
}
