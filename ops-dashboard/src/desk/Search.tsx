import { SearchIcon } from "lucide-react";
import { type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { useDesk } from "./DeskContext";
import { t } from "./messages";
import { type Result, useResults } from "./useResults";

export function Search() {
  const { picture, select } = useDesk();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const { results, complete } = useResults(picture, text);

  useEffect(() => {
    function focusOnSlash(event: globalThis.KeyboardEvent) {
      if (event.key !== "/" || (event.target as Element).closest("input, textarea, select, dialog")) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);

  function choose(result: Result | undefined) {
    if (!result) return;
    setText("");
    select(result.to);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && results.length > 0) setActive((active + step + results.length) % results.length);
    else if (event.key === "Enter") choose(results[active]);
    else if (event.key === "Escape" && text) setText("");
    else return;
    event.preventDefault();
  }

  return (
    <search className="search">
      <SearchIcon aria-hidden />
      <input
        ref={input}
        className="input"
        role="combobox"
        aria-label={t.search}
        aria-expanded={results.length > 0}
        aria-controls={id}
        aria-activedescendant={results[active] && `${id}-${active}`}
        placeholder={t.search}
        autoComplete="off"
        value={text}
        onChange={(event) => [setText(event.target.value), setActive(0)]}
        onKeyDown={onKeyDown}
      />
      <kbd aria-hidden>/</kbd>
      <div id={id} role="listbox" aria-label={t.search} className="search-results" hidden={results.length === 0}>
        {results.map((result, index) => (
          <div
            key={`${result.to.kind} ${result.to.id} ${result.to.at?.lat}`}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => [event.preventDefault(), choose(result)]}
          >
            <result.icon aria-hidden />
            <span className="grow">{result.name}</span>
            <span className="muted small">{result.detail}</span>
          </div>
        ))}
      </div>
      {complete && results.length === 0 && <p className="search-results muted">{t.nothingFound}</p>}
    </search>
  );
}
