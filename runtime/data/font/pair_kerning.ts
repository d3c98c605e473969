/**
 * Kerning from a GPOS table. fontkit applies it only while shaping a whole string, which is far
 * slower, and would turn some pairs into ligatures.
 */

interface Lazy<T> {
  get(index: number): T | undefined;
}

interface GlyphRange {
  start: number;
  end: number;
}

interface Adjustment {
  value1?: { xAdvance?: number };
}

interface GlyphClasses {
  startGlyph?: number;
  classValueArray?: number[];
  classRangeRecord?: (GlyphRange & { class: number })[];
}

interface Subtable {
  coverage: { glyphs?: number[]; rangeRecords?: (GlyphRange & { startCoverageIndex: number })[] };
  pairSets?: Lazy<(Adjustment & { secondGlyph: number })[]>;
  classDef1: GlyphClasses;
  classDef2: GlyphClasses;
  classRecords?: Lazy<Lazy<Adjustment>>;
  extension?: Subtable;
}

/** A GPOS table, as fontkit decodes it. */
export interface Positioning {
  featureList: { tag: string; feature: { lookupListIndexes: number[] } }[] | null;
  lookupList: Lazy<{ subTables: Subtable[] }>;
}

/** Takes the ids of two glyphs. */
export type PairKerning = (left: number, right: number) => number;

export function pairKerning({ featureList, lookupList }: Positioning): PairKerning | undefined {
  const indices = (featureList ?? []).filter(({ tag }) => tag === "kern")
    .flatMap(({ feature }) => feature.lookupListIndexes);
  if (indices.length === 0) return undefined;
  const lookups = [...new Set(indices)].map((index) =>
    lookupList.get(index)!.subTables.map((table) => table.extension ?? table)
      .filter(({ pairSets, classRecords }) => pairSets ?? classRecords)
  );
  return (left, right) => lookups.reduce((sum, tables) => sum + lookUp(tables, left, right), 0);
}

/** The first subtable that knows the pair decides. */
function lookUp(tables: Subtable[], left: number, right: number): number {
  for (const { coverage, pairSets, classRecords, classDef1, classDef2 } of tables) {
    const range = rangeOf(coverage.rangeRecords, left);
    const index = coverage.glyphs?.indexOf(left) ??
      (range ? range.startCoverageIndex + left - range.start : -1);
    if (index < 0) continue;
    const pair = pairSets
      ? pairSets.get(index)?.find(({ secondGlyph }) => secondGlyph === right)
      : classRecords!.get(classOf(classDef1, left))?.get(classOf(classDef2, right));
    if (pair) return pair.value1?.xAdvance ?? 0;
  }
  return 0;
}

function classOf(
  { startGlyph, classValueArray, classRangeRecord }: GlyphClasses,
  id: number,
): number {
  return classValueArray?.[id - startGlyph!] ?? rangeOf(classRangeRecord, id)?.class ?? 0;
}

function rangeOf<T extends GlyphRange>(ranges: T[] | undefined, id: number): T | undefined {
  return ranges?.find(({ start, end }) => start <= id && id <= end);
}
