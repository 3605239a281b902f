import type {View} from '../../../reconciler/text-output/views.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import type {HostProps} from '../../../reconciler/tree/props.js';
import type {Output, StreamName} from './output.js';

export type Writers = Record<StreamName, {write(text: string): unknown}>;

export const asText = (lines: readonly string[]): string => lines.map(line => `${line}\n`).join('');

/** For pipes, files and CI: static output as it comes, and the last frame once. */
export class FinalFrameOutput implements Output {
  constructor(
    private readonly view: View,
    private readonly root: ElementNode,
    private readonly writers: Writers,
  ) {}

  printStatic(node: ElementNode): void {
    const text = asText(this.view.lines(node));
    if (text !== '') this.writers.stdout.write(text);
  }

  draw(): string {
    return '';
  }

  write(stream: StreamName, text: string): void {
    this.writers[stream].write(text);
  }

  finish(failure: string | undefined): void {
    this.writers.stdout.write(`${failure ?? this.view.lines(this.root).join('\n')}\n`);
  }
}

/** Ink's `debug`: each frame whole, with the items of every mounted `Static`, in one write. */
export class DebugOutput implements Output {
  private batches: {source: HostProps['source']; text: string}[] = [];
  private last = '';

  constructor(
    private readonly view: View,
    private readonly root: ElementNode,
    private readonly writers: Writers,
  ) {}

  printStatic(node: ElementNode): void {
    this.batches.push({source: node.props.source, text: asText(this.view.lines(node))});
  }

  draw(): string {
    this.batches = this.batches.filter(({source}) => !source?.isUnmounted);
    this.last = this.printed + this.view.lines(this.root).join('\n');
    this.writers.stdout.write(this.last);
    return this.last;
  }

  write(stream: StreamName, text: string): void {
    if (stream === 'stderr') this.writers.stderr.write(text);
    this.writers.stdout.write((stream === 'stdout' ? text : '') + this.last);
  }

  finish(failure: string | undefined): void {
    if (failure !== undefined) this.writers.stdout.write(this.printed + failure);
  }

  private get printed(): string {
    return this.batches.map(({text}) => text).join('');
  }
}
