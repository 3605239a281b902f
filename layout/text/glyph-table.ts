import {DISPUTED, type Glyph, makeGlyph, SPACE} from './glyph.js';
import {isControl, pieceClusters, standsAlone} from './graphemes.js';
import {CLUSTER, clusters, detach, sweepCount} from './interned.js';
import {type AmbiguousWidth, clusterWidth, isDisputed} from './width.js';

/** Code points kept of one cluster. The longest emoji has 10. */
export const MAX_CLUSTER_LENGTH = 32;
const MAX_REMEMBERED_UNITS = 200_000;

/** A cluster that takes no cell, such as a zero-width space or a direction override. */
export const INVISIBLE: Glyph = -3;

/** Each cluster of a piece of text: its length in that text, and its glyph. */
export type PieceGlyphs = readonly {readonly length: number; readonly glyph: Glyph}[];

/** Turns clusters into glyphs, asking about each one's width only once. */
class GlyphTable {
  private readonly byCode = new Int32Array(0x11_00_00);
  private readonly byPiece = new Map<string, PieceGlyphs>();
  private rememberedUnits = 0;
  private sweeps = sweepCount();

  constructor(private readonly ambiguousWidth: AmbiguousWidth) {}

  /** The glyph of a printable code point that is a cluster by itself. */
  ofCode(code: number): Glyph {
    this.byCode[code] ||= this.ofCluster(String.fromCodePoint(code));
    return this.byCode[code];
  }

  /** Whether a UTF-16 unit is a cluster by itself, one cell wide, whose glyph is its own code. */
  isSimple(code: number): boolean {
    const isSurrogate = code >= 0xd8_00 && code < 0xe0_00;
    return !isSurrogate && !isControl(code) && standsAlone(code) && this.ofCode(code) === code;
  }

  ofPiece(piece: string): PieceGlyphs {
    if (this.sweeps !== sweepCount() || this.rememberedUnits > MAX_REMEMBERED_UNITS) {
      this.sweeps = sweepCount();
      this.rememberedUnits = 0;
      this.byPiece.clear();
    }
    let glyphs = this.byPiece.get(piece);
    if (!glyphs) {
      glyphs = pieceClusters(piece).map(cluster => ({
        length: cluster.length,
        glyph: this.ofCluster(cluster),
      }));
      this.byPiece.set(detach(piece), glyphs);
      this.rememberedUnits += piece.length + 8;
    }
    return glyphs;
  }

  private ofCluster(whole: string): Glyph {
    if (whole === ' ') return SPACE;
    const characters = [...whole.replace(/\p{Surrogate}/gu, '\uFFFD')].slice(0, MAX_CLUSTER_LENGTH);
    const cluster = characters.join('');
    const width = clusterWidth(cluster, this.ambiguousWidth);
    if (width === 0) return INVISIBLE;
    const flags = isDisputed(cluster, width) ? DISPUTED : 0;
    return characters.length === 1
      ? makeGlyph(cluster.codePointAt(0) ?? 0, width, flags)
      : makeGlyph(clusters.idOf(cluster), width, flags | CLUSTER);
  }
}

const tables: GlyphTable[] = [];

export function glyphTable(ambiguousWidth: AmbiguousWidth): GlyphTable {
  tables[ambiguousWidth] ??= new GlyphTable(ambiguousWidth);
  return tables[ambiguousWidth];
}
