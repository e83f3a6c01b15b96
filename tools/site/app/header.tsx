import { useEffect, useRef } from "preact/hooks";
import { useRead } from "./files.js";
import { locate, translationOf } from "./locate.js";
import { go } from "./route.js";
import { cardHref, useSite } from "./site.js";
import { namedLanguages } from "./words.js";

const PAGES = [
  { steps: [], label: "Sets" },
  { steps: ["deck"], label: "Deck" },
  { steps: ["coverage"], label: "Coverage" },
  { steps: ["downloads"], label: "Downloads" },
];

export function Header() {
  const { link, route, hasDecks } = useSite();
  const pages = PAGES.filter(({ steps }) => hasDecks || steps[0] !== "deck");
  return (
    <header class="masthead">
      <a class="brand" href={link([])}>
        Cardstock
      </a>
      <SearchBox />
      <LanguageChoice />
      <nav aria-label="Site">
        {pages.map(({ steps, label }) => (
          <a key={label} href={link(steps)} aria-current={route.steps[0] === steps[0] ? "page" : undefined}>
            {label}
          </a>
        ))}
      </nav>
    </header>
  );
}

function SearchBox() {
  const { link, route } = useSite();
  const input = useRef<HTMLInputElement>(null);
  const params = route.steps.length === 0 ? route.params : {};

  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent) => {
      const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
      if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    };
    addEventListener("keydown", focusOnSlash);
    return () => {
      removeEventListener("keydown", focusOnSlash);
    };
  }, []);

  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        document.querySelector<HTMLElement>(".grid a")?.focus();
      }}
    >
      <input
        ref={input}
        type="search"
        aria-label="Search cards"
        aria-keyshortcuts="/"
        placeholder="Search names, text or numbers"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={params.q ?? ""}
        onInput={({ currentTarget: { value } }) => {
          go(link([], { ...params, q: value }), params.q ? "replaceState" : "pushState");
        }}
      />
    </form>
  );
}

function LanguageChoice() {
  const site = useSite();
  const { languages, lang, link, route } = site;
  const read = useRead();
  const options = namedLanguages(languages, languages);

  function choose({ currentTarget: { value: chosen } }: { currentTarget: HTMLSelectElement }): void {
    const [page, ...id] = route.steps;
    const card = page === "card" && locate(read, site, id);
    if (card) go(cardHref(translationOf(card, chosen), chosen), "replaceState");
    else go(link(route.steps, { ...route.params, lang: chosen }), "replaceState");
  }

  return (
    <select aria-label="Language of the cards" hidden={options.length === 0} value={lang} onChange={choose}>
      {options.map(({ tag, name }) => (
        <option key={tag} value={tag}>
          {name}
        </option>
      ))}
    </select>
  );
}
