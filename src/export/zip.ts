import { zipSync } from "fflate";

/** Zips files so that the same files give the same bytes, whatever their order, the time or the time zone. */
export function zipFiles(files: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const entries = Object.entries(files).sort(([a], [b]) => Number(a > b) - Number(a < b));
  // A zip holds local time, so a date made from local parts is written the same everywhere.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1, 12), level: 9 });
}
