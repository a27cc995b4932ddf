// Run by `npm pack` and `npm publish`, which take only files inside this folder.
// It copies the checked-in bundle and the licences here. It builds nothing.
import { cpSync, rmSync } from "node:fs";

const here = (path) => new URL(path, import.meta.url);

rmSync(here("dist"), { recursive: true, force: true });
cpSync(here("../builder/generated/npm"), here("dist"), { recursive: true });
for (const licence of ["LICENSE-APACHE", "LICENSE-MIT"]) cpSync(here(`../${licence}`), here(licence));
