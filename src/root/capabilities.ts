import {createContext, createElement, type ReactNode, useSyncExternalStore} from 'react';
import type {ColorDepth} from '../../layout/text/color.js';
import type {Tree} from '../../reconciler/tree/tree.js';
import {Signal} from '../input/signal.js';
import {claimsStyledUnderlines, mayHaveTruecolor} from '../terminal/capabilities.js';
import type {Facts} from '../terminal/facts.js';
import {GRAPHEME_CLUSTERS} from '../terminal/modes.js';
import {sizeOf, type WindowSize} from '../terminal/streams.js';
import {AskedLook} from './asked-look.js';
import type {Display} from './display.js';
import type {RootOptions} from './options.js';
import type {Queries} from './queries.js';
import type {Settings} from './settings.js';

/** Indic letters, joiners, the emoji selector, flags and skin tones: terminals differ on their width. */
const partOfCluster = /[\u0900-\u0dff]|\u200d|\ufe0f|\ud83c[\udde6-\uddff\udffb-\udfff]/;

type Owner = {
  readonly options: RootOptions;
  readonly settings: Settings;
  readonly tree: Tree;
  readonly display: Display;
  readonly input: {readonly queries: Queries};
  update(task: () => void): void;
  resize(size: WindowSize): void;
  redraw(): void;
  requestFrame(): void;
};

/** Puts what the terminal has said to use: in painting, in the root's size and in components. */
export class Capabilities {
  readonly queries: Queries;
  readonly changed = new Signal();
  /** The facts that components have been told. */
  shown: Facts;
  #applied: Facts;
  readonly #isDepthGuessed: boolean;
  readonly #look: AskedLook;

  constructor(private readonly root: Owner) {
    const {options, settings, tree, input} = root;
    this.queries = input.queries;
    this.shown = this.#applied = this.queries.facts;
    this.queries.learnt.subscribe(() => this.#apply());
    const isTerminal = settings.isLive || options.stdout.isTTY === true;
    this.#look = new AskedLook(this.queries, !isTerminal || claimsStyledUnderlines(options.env));
    tree.look = this.#look;
    this.#isDepthGuessed =
      options.colorDepth === undefined && mayHaveTruecolor(options.env, options.session.isRemote);
    if (this.#isDepthGuessed) tree.changePalette({onReduced: () => this.queries.want('truecolor')});
    // A terminal with no size, as on a serial line, sends no signal for a resize. Elsewhere reports
    // would add nothing, and be typed into a child that is run without `suspendTerminal`.
    if (settings.isFullscreen && options.host?.ownTerminal && !options.stdout.columns)
      this.wantSizeReports();
  }

  wantSizeReports(): void {
    // An SSH visitor's sizes come with the connection, where they are limited and thinned out.
    if (this.root.options.host) this.queries.want('sizeReports');
  }

  /** The depth as far as it is known. Reading it asks the terminal, where that could raise it. */
  get colorDepth(): ColorDepth {
    if (this.#isDepthGuessed) this.queries.want('truecolor');
    return this.root.tree.settings.palette.colorDepth;
  }

  /** Looks in a frame's bytes for what the terminal could show better. */
  noteOutput(output: string): void {
    const {queries} = this;
    if (!queries.isOpen || queries.isWanted('graphemes')) return;
    if (partOfCluster.test(output)) queries.want('graphemes');
  }

  #apply(): void {
    const {root, queries} = this;
    const applied = this.#applied;
    const {facts} = queries;
    if (facts === applied) return;
    this.#applied = facts;
    if (facts.size && facts.size !== applied.size && queries.isWanted('sizeReports')) {
      root.resize(sizeOf(facts.size));
    }
    const joinsGraphemes = queries.isWanted('graphemes') && facts.offers?.[GRAPHEME_CLUSTERS];
    // What is on the screen was measured the old way.
    if (joinsGraphemes && root.display.live?.setModes({joinsGraphemes})) root.redraw();
    if (this.#isDepthGuessed && facts.hasTruecolor && !applied.hasTruecolor) {
      root.tree.changePalette({colorDepth: 24});
      root.requestFrame();
    }
    if (this.#look.isOutdated(applied, facts)) {
      root.tree.damage.addAll();
      root.requestFrame();
    }
    if (!this.#isNewsToComponents(facts)) return;
    this.shown = facts;
    root.update(() => this.changed.emit());
  }

  /** Most widgets render again when this is so, and most replies are of no concern to them. */
  #isNewsToComponents(facts: Facts): boolean {
    const names = ['colors', 'colorScheme', 'hasTruecolor', 'cellSize', 'name'] as const;
    return this.queries.isWanted('sixel') || names.some(name => facts[name] !== this.shown[name]);
  }
}

/** One subscription serves every `useTerminal`, of which a list may have thousands. */
export const FactsContext = createContext<Facts>({});

type Props = {readonly capabilities: Capabilities; readonly children?: ReactNode};

export function ProvideFacts({capabilities, children}: Props): ReactNode {
  const value = useSyncExternalStore(capabilities.changed.subscribe, () => capabilities.shown);
  return createElement(FactsContext, {value}, children);
}
