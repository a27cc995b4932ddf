// The files with the most matching changes.
import { usePurchase } from "../hooks.js";
import { counted, formatCount, visible } from "../model/format.js";
import { toFile } from "../model/scope.js";
import type { Search } from "../model/search.js";
import { hottestOf } from "../model/summary.js";
import { PathText, usePathMarker } from "./cells.js";
import { Failure, Notice, PriceButton } from "./notice.js";
import { usePage } from "./page.js";

export function Hottest({ search }: { search: Search }) {
  const { terms, link } = usePage();
  const found = usePurchase(search, hottestOf);
  const marker = usePathMarker(search.view);
  const { value: files, price } = found.value ?? {};
  if (found.error) return <Failure title="The files could not be ranked" error={found.error} retry={found.retry} />;
  const most = files?.[0]?.count ?? 1;
  return (
    <div class="hottest" aria-busy={found.loading} data-stale={found.loading}>
      {price && (
        <Notice title="Ranking these files is a large download">
          <PriceButton action="Download" bytes={price} buy={found.buy} isPrimary />
        </Notice>
      )}
      {files && (
        <ol class="entries">
          {files.map(({ name, count }) => (
            <li key={name}>
              <a
                class="choice"
                href={link({ ...toFile(String(name)), group: "" })}
                title={visible(`${name}: ${counted(count, terms.one, terms.many)}`)}
                style={{ "--share": `${(count / most) * 100}%` }}
              >
                <span class="path-text">
                  <PathText path={String(name)} marker={marker} />
                </span>
                <span class="count">{formatCount(count)}</span>
              </a>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
