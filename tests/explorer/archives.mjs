// A real repository and a real folder, made up the same way on every run, for git and find to judge.
import { execFileSync } from "node:child_process";
import { mkdirSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "../support/folders.mjs";
import { hexId } from "./data.mjs";

const pick = (list, seed) => list[Number.parseInt(hexId(seed).slice(0, 6), 16) % list.length];

/** The lines that a program prints, with times in UTC. */
export function linesOf(program, args, options = {}) {
  const env = { ...process.env, TZ: "UTC", GIT_CONFIG_GLOBAL: "/dev/null" };
  return execFileSync(program, args, { encoding: "utf8", env, ...options })
    .split("\n")
    .filter(Boolean);
}

const AUTHORS = [
  "Ada Alder",
  "Ada Alder",
  "Ada Alder",
  "Bo Birch",
  "Bo Birch",
  "Céline Cedar",
  "Dai Dogwood",
  "Eli Elm",
];
const FOLDERS = ["net/", "net/", "net/tls/", "docs/", "ui/", ""];
const NAMES = ["socket.c", "socket.h", "retry.c", "notes.md", "Makefile"];
const DEEDS = ["Plug a leak in", "Speed up", "Document", "Simplify"];

/** 300 commits from 2021 into 2024, which add, change and delete up to six files each. */
export function makeRepository() {
  const folder = temporaryFolder();
  const present = new Set();
  const commits = Array.from({ length: 300 }, (_, n) => {
    const paths = new Set(
      Array.from({ length: 1 + (n % 6) }, (_, m) => pick(FOLDERS, [n, m]) + pick(NAMES, [m, n, 0])),
    );
    const changes = [...paths].map((path) => {
      if (n % 9 === 0 && present.delete(path)) return `D ${path}\n`;
      present.add(path);
      return `M 644 inline ${path}\ndata <<END\n${n}\nEND\n`;
    });
    const stamp = `<someone@example.org> ${Date.UTC(2021, 0, 1) / 1000 + n * 390_000} +0000`;
    const message = `${pick(DEEDS, -n)} ${[...paths][0]}, part ${n}`;
    const people = `author ${pick(AUTHORS, n)} ${stamp}\ncommitter Keeper ${stamp}`;
    return `commit refs/heads/main\n${people}\ndata <<END\n${message}\nEND\n${changes.join("")}\n`;
  });
  linesOf("git", ["init", "--quiet", "--bare", "--initial-branch=main", folder]);
  linesOf("git", ["-C", folder, "fast-import", "--quiet"], { input: commits.join("") });
  return folder;
}

const PLACES = ["video/2019", "video/raw", "video/raw", "photos", "mail", "code/app", "code/app/vendor"];

/** 400 sparse files of up to 90 MB, last changed from 2015 to 2024. */
export function makeDisk() {
  const folder = temporaryFolder();
  for (let n = 0; n < 400; n++) {
    const place = pick(PLACES, n);
    const file = join(folder, place, `item ${n}.${pick(["mov", "jpg", "txt", "tar.gz"], -n)}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, "");
    truncateSync(file, Math.floor(1.035 ** n * (place.startsWith("video") ? 95 : 30)) + n);
    const time = Date.UTC(2015 + ((n * 7) % 10), n % 12, 15) / 1000;
    utimesSync(file, time, time);
  }
  return folder;
}
