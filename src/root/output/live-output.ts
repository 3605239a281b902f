import type {Point} from '../../../layout/rect.js';
import {sgr} from '../../../layout/text/sgr.js';
import {FullScreen} from '../../../reconciler/screen/full-screen.js';
import {InlineScreen, type InlineTraits} from '../../../reconciler/screen/inline-screen.js';
import {
  beginSynchronized,
  cursorToColumn,
  cursorUp,
  endSynchronized,
  hideCursor,
  newLine,
  showCursor,
} from '../../../reconciler/screen/sequences.js';
import type {View} from '../../../reconciler/text-output/views.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {
  changeModes,
  type Modes,
  popKittyFlags,
  pushKittyFlags,
  RESTORED,
} from '../../terminal/modes.js';
import type {Settings} from '../settings.js';
import {
  changesCells,
  clearsScreen,
  columnAfter,
  HeldText,
  leavesScreenAlone,
  printedPart,
  switchesScreen,
  withCarriageReturns,
} from './foreign-text.js';
import type {Output, StreamName} from './output.js';
import {asText, type Writers} from './text-output.js';

/** A write this short arrives whole, so it cannot be seen half drawn. */
const MAX_UNSYNCHRONIZED = 64;

/** Frames that replace each other on a terminal, inline or fullscreen, and the modes they need. */
export class LiveOutput implements Output {
  /** Counts the events after which an inline frame may be on other rows of the window. */
  moves = 0;
  /** Whether `clear` has taken the frame off the screen. */
  isCleared = false;
  private readonly screen: InlineScreen | FullScreen;
  private readonly held = new HeldText<StreamName>();
  private wanted: Modes;
  private applied = RESTORED;
  private isCursorHidden = false;
  private isSuspended = false;
  private isFinished = false;
  /** Whether the app has drawn on the frame, so that the screen is not as it is remembered. */
  private isDrawnOver = false;
  private height = 0;
  /** Where the app's last text left an unfinished line, just above the frame. */
  private openColumn: number | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly view: View,
    private readonly writers: Writers,
    {isFullscreen, isAlternateScreen}: Settings,
    traits: InlineTraits,
  ) {
    const {columns, rows} = tree;
    this.screen =
      isFullscreen && isAlternateScreen
        ? new FullScreen(columns, rows)
        : new InlineScreen(columns, rows, traits);
    this.wanted = {...RESTORED, isAlternateScreen, isWrapOff: this.screen instanceof FullScreen};
  }

  get cursorRow(): number {
    return this.screen.cursorRow;
  }

  get modes(): Modes {
    return this.wanted;
  }

  /** Changes modes with the next frame. Returns whether any differs. */
  setModes(modes: Partial<Modes>): boolean {
    for (const name in modes) {
      if (modes[name as keyof Modes] === this.wanted[name as keyof Modes]) continue;
      this.wanted = {...this.wanted, ...modes};
      return true;
    }
    return false;
  }

  /** Changes modes without waiting for a frame. */
  setModesNow(modes: Partial<Modes>): void {
    this.setModes(modes);
    this.send(this.applyModes({...this.applied, ...modes}));
  }

  printStatic(node: ElementNode): void {
    if (this.screen instanceof FullScreen) {
      this.held.add('stdout', asText(this.view.lines(node)));
      return;
    }
    this.wipeDrawings();
    this.screen.print(this.view.picture(node));
    this.openColumn = undefined;
    this.isCleared = false;
    this.moves++;
  }

  draw(caret: Point | undefined): string {
    if (this.isSuspended || (this.isCleared && this.tree.damage.isEmpty)) return '';
    this.isCleared = false;
    const picture = this.view.picture(this.tree.root);
    if (picture.height !== this.height) this.moves++;
    this.height = picture.height;
    const showsCursor = this.screen.draw(picture, caret);
    let changes = this.screen.take();
    // As on Ink, what the app drew stays until the frame's cells change.
    if (this.isDrawnOver && changesCells(changes)) {
      this.wipeDrawings();
      this.screen.draw(picture, caret);
      changes += this.screen.take();
    }
    this.tree.damage.clear();

    let output = this.applyModes(this.wanted) + (showsCursor ? '' : this.setCursorHidden(true));
    output += changes + (showsCursor ? this.setCursorHidden(false) : '');
    if (output.length > MAX_UNSYNCHRONIZED) output = beginSynchronized + output + endSynchronized;
    this.send(output);
    return output;
  }

  write(stream: StreamName, text: string): void {
    const {screen} = this;
    if (this.isSuspended || leavesScreenAlone(text)) {
      this.writers[stream].write(text);
    } else if (screen instanceof InlineScreen) {
      this.writeAbove(screen, stream, text);
    } else if (printedPart(text) !== '') {
      this.held.add(stream, text);
    }
  }

  /** Corrects the frame that will stay behind, if it was too tall to be kept up to date. */
  drawLast(): void {
    if (this.screen instanceof InlineScreen)
      this.screen.drawLast(this.view.picture(this.tree.root));
  }

  /** Passes on text that leaves the cursor where it was: at rest, or if `isFromRest` is false the caret. */
  drawOver(text: string, isFromRest: boolean): void {
    if (this.isSuspended) {
      this.send(text);
      return;
    }
    const {screen} = this;
    if (isFromRest || this.isCursorHidden || screen instanceof FullScreen) screen.rest();
    this.send(this.applyModes(this.wanted) + screen.take() + text + sgr(''));
    this.isDrawnOver = true;
  }

  /** Erases the frame. It comes back when it changes. */
  clear(): void {
    if (this.isSuspended) return;
    this.redraw();
    this.isCleared = true;
    this.tree.damage.clear();
    this.send(this.applyModes(this.wanted) + this.screen.take());
  }

  /** Makes the next frame a whole one, whatever has happened to the screen. */
  redraw(): void {
    if (this.isSuspended) return;
    this.screen.erase();
    this.isDrawnOver = false;
    this.isCleared = false;
    this.moves++;
  }

  resize(): void {
    this.screen.resize(this.tree.columns, this.tree.rows);
    this.openColumn = undefined;
    this.moves++;
  }

  /** Hands the terminal back as it was found, until `resume`. */
  suspend(): void {
    if (this.isSuspended) return;
    this.screen.leave();
    const pending = this.screen.take();
    const start = pending === '' ? '' : this.applyModes(this.wanted);
    this.send(start + pending + this.applyModes(RESTORED) + this.setCursorHidden(false));
    this.isSuspended = true;
    this.openColumn = undefined;
  }

  /** Suspends without going back to the frame, since the shell has written below it. */
  abandon(): void {
    if (this.isSuspended) return;
    this.send(this.screen.take());
    this.screen.leave();
    this.screen.take();
    this.suspend();
  }

  resume(): void {
    if (this.isFinished) return;
    this.isSuspended = false;
    this.isCleared = false;
    this.moves++;
  }

  /** Starts afresh on a terminal whose modes are unknown, below whatever the shell has written. */
  recover(hasShellWritten: boolean): void {
    if (this.isSuspended) return;
    const {screen, applied} = this;
    const {isAlternateScreen} = applied;
    // Modes that stack must be taken off before they are set again.
    let output = screen.take() + this.applyModes({...RESTORED, isAlternateScreen});
    if (hasShellWritten) {
      // The cursor is no longer in the frame, so the way out of that is not taken.
      screen.leave();
      screen.take();
      output += sgr('');
      this.applied = RESTORED;
      this.openColumn = undefined;
    } else {
      screen.erase();
    }
    this.send(output + this.setCursorHidden(false));
    this.resume();
  }

  finish(failure: string | undefined): void {
    // Static output may have been waiting for a suspension to end.
    this.isSuspended = false;
    this.suspend();
    this.isFinished = true;
    const held = this.held.take();
    for (const {stream, text} of held) this.writers[stream].write(withCarriageReturns(text));
    if (held.at(-1)?.text.endsWith('\n') === false) this.send(newLine);
    if (failure !== undefined) this.send(withCarriageReturns(`${failure}\n`));
  }

  /** Erases the frame and writes in its place. The next frame goes wherever that leaves the cursor. */
  private writeAbove(screen: InlineScreen, stream: StreamName, text: string): void {
    const {columns} = this.tree;
    const resumeAt =
      screen.hasRoomAbove && this.openColumn !== columns ? this.openColumn : undefined;
    const kittyFlags = switchesScreen.test(text) ? this.applied.kittyFlags : 0;
    screen.erase();
    this.isDrawnOver = false;
    let before = this.applyModes(this.wanted) + screen.take() + (kittyFlags ? popKittyFlags : '');
    if (resumeAt !== undefined) before += cursorUp(1) + cursorToColumn(resumeAt);
    this.send(before);
    this.writers[stream].write(withCarriageReturns(text));

    const isFreshScreen = switchesScreen.test(text) || clearsScreen.test(text);
    this.openColumn = columnAfter(text, isFreshScreen ? undefined : resumeAt, columns);
    const after =
      (text.includes('\x1b') ? sgr('') : '') + (this.openColumn === undefined ? '' : newLine);
    this.send(after + (kittyFlags ? pushKittyFlags(kittyFlags) : ''));
    screen.restart(isFreshScreen);
    this.moves++;
  }

  private wipeDrawings(): void {
    if (this.isDrawnOver && !this.isSuspended) this.screen.erase();
    this.isDrawnOver = false;
  }

  private applyModes(modes: Modes): string {
    if (modes === this.applied) return '';
    const output = changeModes(this.applied, modes);
    this.applied = modes;
    return output;
  }

  private setCursorHidden(isHidden: boolean): string {
    if (isHidden === this.isCursorHidden) return '';
    this.isCursorHidden = isHidden;
    return isHidden ? hideCursor : showCursor;
  }

  private send(output: string): void {
    if (output !== '') this.writers.stdout.write(output);
  }
}
