// Splits a long list of routes that no literal prefix tells apart, such as a thousand under `/{tenant}/`.
// Each run of routes gets one regex that matches exactly their requests. RE2 tries it in one pass over the path.
import { shortHash } from "../source/digest.js";
import type { Entry, HeaderCondition } from "./entry.js";
import { combined, firstOf, headerPredicate, regexMatch, routeList } from "./matcher.js";
import { pathRegex } from "./path-regex.js";
import type { Message } from "./types.js";

const USUAL_RUN = 8;
const LONGEST_RUN = 16;

/** Keeps a regex's automaton within RE2's memory budget, past which it falls back to a slow search. */
const LONGEST_REGEX = 50_000;

interface Branch {
  readonly entries: readonly Entry[];
  readonly onMatch: Message;
}

/** What to do with a request, given entries in matching order. */
export function guardTree(entries: readonly Entry[]): Message {
  let branches = runsOf(entries, (entry) => entry, 0).map(
    (run): Branch => ({ entries: run, onMatch: routeList(run.flatMap(({ routes }) => routes)) }),
  );
  for (let level = 1; branches.length > LONGEST_RUN; level++) {
    branches = runsOf(branches, (branch) => branch.entries.at(-1), level).map(joined);
  }
  return joined(branches).onMatch;
}

/** Runs end where content says, not at a count, so that one more entry leaves the other runs as they were. */
function runsOf<Item>(items: readonly Item[], entryOf: (item: Item) => Entry | undefined, level: number): Item[][] {
  const runs: Item[][] = [];
  const split = (part: readonly Item[], attempt: number): void => {
    let start = 0;
    for (const [index, item] of part.entries()) {
      const hash = shortHash(`${level} ${attempt} ${entryOf(item)?.routes[0]?.name}`);
      if (Number.parseInt(hash.slice(0, 4), 16) % USUAL_RUN !== 0 && index < part.length - 1) continue;
      const run = part.slice(start, index + 1);
      if (run.length > 2 * LONGEST_RUN) split(run, attempt + 1);
      else runs.push(run);
      start = index + 1;
    }
  };
  split(items, 0);
  return runs;
}

/** The last branch needs no guard, and without one Envoy never falls back to a shorter prefix. */
function joined(branches: readonly Branch[]): Branch {
  const guarded = branches
    .slice(0, -1)
    .map(({ entries, onMatch }) => ({ predicate: guard(entries), on_match: onMatch }));
  const otherwise = branches.at(-1)?.onMatch ?? routeList([]);
  return {
    entries: branches.flatMap(({ entries }) => entries),
    onMatch: guarded.length === 0 ? otherwise : { matcher: firstOf(guarded, otherwise) },
  };
}

function guard(entries: readonly Entry[]): Message {
  const groups = new Map<string, { conditions: readonly HeaderCondition[]; regexes: string[] }>();
  for (const { conditions, segments } of entries) {
    const key = JSON.stringify(conditions);
    const group = groups.get(key) ?? { conditions, regexes: [] };
    groups.set(key, group);
    group.regexes.push(pathRegex(segments));
  }
  const alternatives = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, { conditions, regexes }]) =>
      combined("and_matcher", [
        ...conditions.map(({ name, value }) =>
          headerPredicate(name, value === undefined ? regexMatch("\\C+") : { exact: value }),
        ),
        combined("or_matcher", unions(regexes)),
      ]),
    );
  return combined("or_matcher", alternatives);
}

function unions(regexes: readonly string[]): Message[] {
  const whole = `(?:${regexes.join("|")})(?:\\?\\C*)?`;
  if (whole.length <= LONGEST_REGEX || regexes.length === 1) return [headerPredicate(":path", regexMatch(whole))];
  const half = regexes.length >> 1;
  return [...unions(regexes.slice(0, half)), ...unions(regexes.slice(half))];
}
