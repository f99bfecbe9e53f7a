export interface Variety<Candidate> {
  /** Higher is better. It is asked once for each candidate. */
  value(candidate: Candidate): number;
  distance(first: Candidate, second: Candidate): number;
  /** How far each pick is, at least, from the others and from `apartFrom`. */
  readonly leastDistance: number;
  /** The policy's own choice, what is there now, and picks from earlier batches. */
  readonly apartFrom?: readonly Candidate[];
  /** The least value worth showing. */
  readonly floor?: number;
  /** The costly check in place. It is asked last, and only when the next pick is wanted. */
  accepts?(candidate: Candidate): boolean;
}

/** Good candidates that differ from each other, the best first. It ends early rather than lower its standards. */
export function* variedPicks<Candidate>(
  candidates: Iterable<Candidate>,
  variety: Variety<Candidate>,
): Generator<Candidate, void> {
  const { leastDistance, apartFrom = [], floor = -Infinity } = variety;
  const taken = [...apartFrom];
  const ranked = Array.from(candidates, (candidate) => ({ candidate, value: variety.value(candidate) }))
    .filter(({ value }) => value >= floor)
    .sort((first, second) => second.value - first.value);
  for (const { candidate } of ranked) {
    if (taken.some((other) => variety.distance(candidate, other) < leastDistance)) continue;
    if (variety.accepts && !variety.accepts(candidate)) continue;
    taken.push(candidate);
    yield candidate;
  }
}

/** `variedPicks` over batches that are made only when those before have run dry. */
export function* variedPicksOfBatches<Candidate>(
  batches: Iterable<Iterable<Candidate>>,
  variety: Variety<Candidate>,
): Generator<Candidate, void> {
  const apartFrom = [...(variety.apartFrom ?? [])];
  for (const batch of batches) {
    for (const pick of variedPicks(batch, { ...variety, apartFrom })) {
      apartFrom.push(pick);
      yield pick;
    }
  }
}

/** The first `count` items or fewer, without asking for one more. */
export function* firstOf<Item>(items: Iterable<Item>, count: number): Generator<Item, void> {
  let left = count;
  if (left <= 0) return;
  for (const item of items) {
    yield item;
    if (--left <= 0) return;
  }
}

/** The distance of every two items, for measures of diversity. */
export function pairDistances<Item>(items: readonly Item[], distance: (first: Item, second: Item) => number): number[] {
  return items.flatMap((item, index) => items.slice(0, index).map((other) => distance(item, other)));
}
