import {Signal} from '../input/signal.js';
import {type Dialect, guessDialect, isDialectInDoubt} from '../terminal/dialect.js';
import {type Facts, learn, schemeReport} from '../terminal/facts.js';
import {keepingStyle, queryAttributes, questions, type Topic} from '../terminal/questions.js';
import type {Environment, WindowSize} from '../terminal/streams.js';

/**
 * Milliseconds from a query until the terminal may be handed to another program without its answer.
 * Nothing tells a slow terminal from a silent one, until it has answered once.
 */
const PATIENCE = {unheard: 500, heard: 2000};

type Owner = {
  readonly env: Environment;
  readonly isFullscreen: boolean;
  size(): WindowSize;
  send(sequence: string): void;
  /** Something is wanted, or has been learnt. It may be called in the middle of a render. */
  changed(): void;
};

/** All that a root asks its terminal, and all that it has been told. */
export class Queries {
  /** What has been learnt so far. It is replaced, never changed. */
  facts: Facts = {};
  /** Tells of new facts, once for all the replies of a read and never during a render. */
  readonly learnt = new Signal();
  /** Whether the terminal has ever replied. */
  isHeard = false;
  /** Whether the app itself has read the scheme or the colours, and not just Platen for its painting. */
  areColorsRead = false;
  readonly #wanted = new Set<Topic>();
  readonly #unasked = new Set<Topic>();
  readonly #answered = new Set<Topic>();
  /** The topics of each write whose closing answer is still to come, oldest first. */
  readonly #rounds: Topic[][] = [];
  #askedAt = 0;
  #guess: Dialect | undefined;
  #isGuessInDoubt: boolean | undefined;

  /** Without `isOpen` there is no terminal to ask, as for a pipe or a string. */
  constructor(
    private readonly owner: Owner,
    readonly isOpen: boolean,
  ) {}

  get dialect(): Dialect {
    // Each frame may ask, and `process.env` is slow to read.
    this.#guess ??= guessDialect(this.owner.env);
    return this.facts.dialect ?? this.#guess;
  }

  get isAnswerDue(): boolean {
    return this.#rounds.length > 0;
  }

  /** Milliseconds since the last query was sent. */
  get waited(): number {
    return performance.now() - this.#askedAt;
  }

  /** Milliseconds for which the answers that are due are still worth waiting for. */
  get patience(): number {
    return PATIENCE[this.isHeard ? 'heard' : 'unheard'] - this.waited;
  }

  /** The topics that can be asked about now. */
  get ready(): Topic[] {
    const {dialect} = this;
    const isInDoubt = this.#isInDoubt;
    const ready = [...this.#unasked].filter(topic => {
      const {dialects} = questions[topic];
      // What is wanted again waits for the last answer, so a terminal cannot run up queries.
      if (this.#isAsked(topic)) return false;
      return dialects.includes(dialect) && (!isInDoubt || dialects.includes('apple'));
    });
    const isHeldUp = isInDoubt && [...this.#unasked].some(topic => !ready.includes(topic));
    return isHeldUp && !this.#isAsked('model') ? [...ready, 'model'] : ready;
  }

  /** Whether something is still to be asked that is worth taking the keyboard for. */
  get wouldBorrow(): boolean {
    return [...this.#unasked].some(topic => questions[topic].borrows) && this.ready.length > 0;
  }

  get hasUnasked(): boolean {
    return this.#unasked.size > 0;
  }

  /** Says that something needs an answer. It is asked for once, after the next frame. */
  want(topic: Topic): void {
    if (!this.isOpen || this.#wanted.has(topic)) return;
    this.#wanted.add(topic);
    this.refresh(topic);
  }

  isWanted(topic: Topic): boolean {
    return this.#wanted.has(topic);
  }

  /** Whether all that the terminal will say on a topic is in the facts. */
  isSettled(topic: Topic): boolean {
    const isUnsafe = !this.#isInDoubt && !questions[topic].dialects.includes(this.dialect);
    return isUnsafe || this.#answered.has(topic);
  }

  /** Asks again about those of the topics that are wanted, since the answers may have changed. */
  refresh(...topics: Topic[]): void {
    for (const topic of topics) {
      if (!this.#wanted.has(topic)) continue;
      this.#unasked.add(topic);
      this.owner.changed();
    }
  }

  /** Sends the queries for some of the `ready` topics. With none, it only marks a place in the input. */
  ask(topics: Topic[]): void {
    let output = '';
    for (const topic of topics) {
      const {query, setsStyle} = questions[topic];
      this.#unasked.delete(topic);
      if (topic === 'background' && topics.includes('colors')) continue;
      output += setsStyle && this.owner.isFullscreen ? keepingStyle(query) : query;
    }
    this.#rounds.push(topics);
    this.send(output + queryAttributes);
  }

  /** Sends a query whose answer the caller will read. */
  send(query: string): void {
    this.#askedAt = performance.now();
    this.owner.send(query);
  }

  receive(reply: string): void {
    const news = learn(reply, this.facts, this.owner.size());
    const isLastOfRound = news.hasSixel !== undefined;
    const topics = isLastOfRound ? (this.#rounds.shift() ?? []) : [];
    const isNew = ([name, value]: [string, unknown]): boolean =>
      JSON.stringify(value) !== JSON.stringify(this.facts[name as keyof Facts]);
    if (Object.entries(news).some(isNew) || topics.some(topic => !this.#answered.has(topic))) {
      this.facts = {...this.facts, ...news};
    }
    for (const topic of topics) this.#answered.add(topic);
    this.isHeard = true;
    if (schemeReport.test(reply)) this.refresh('background', 'colors');
    this.owner.changed();
  }

  get #isInDoubt(): boolean {
    this.#isGuessInDoubt ??= isDialectInDoubt(this.owner.env);
    return this.#isGuessInDoubt && !this.#answered.has('model');
  }

  #isAsked(topic: Topic): boolean {
    return this.#rounds.some(topics => topics.includes(topic));
  }
}
