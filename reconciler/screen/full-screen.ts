import {contains, type Point, rectAt} from '../../layout/rect.js';
import {DoubleBuffer} from './double-buffer.js';
import {Encoder} from './encoder.js';
import type {Picture} from './picture.js';
import type {Screen} from './screen.js';
import {cursorHome, eraseScreen} from './sequences.js';

/** The whole of the alternate screen. The terminal's line wrapping must be off. */
export class FullScreen implements Screen {
  private buffer: DoubleBuffer;
  private readonly encoder = new Encoder(true);
  private isErased = false;

  constructor(columns: number, rows: number) {
    this.buffer = new DoubleBuffer(columns, rows);
  }

  get cursorRow(): number {
    return this.encoder.y;
  }

  draw(picture: Picture, caret: Point | undefined): boolean {
    if (!this.isErased) this.erase();
    const {buffer, encoder} = this;
    buffer.paint(picture, 0);
    picture.damage.clear();
    buffer.scroll(encoder, 0, buffer.rows, true);
    buffer.diff(encoder);
    encoder.pen.closeLink();
    if (!caret || !contains(rectAt(0, 0, buffer.back.columns, buffer.rows), caret)) return false;
    encoder.moveTo(caret.x, caret.y);
    return true;
  }

  erase(): void {
    const {buffer, encoder} = this;
    encoder.pen.reset();
    encoder.output.text(cursorHome + eraseScreen);
    encoder.x = 0;
    encoder.y = 0;
    encoder.rowsPresent = buffer.rows;
    buffer.forget();
    this.isErased = true;
  }

  rest(): void {
    this.encoder.pen.reset();
    this.encoder.moveTo(0, this.buffer.rows - 1);
  }

  resize(columns: number, rows: number): void {
    this.buffer = new DoubleBuffer(columns, rows);
    this.isErased = false;
  }

  leave(): void {
    this.encoder.pen.reset();
    this.isErased = false;
  }

  take(): string {
    return this.encoder.take();
  }
}
