/** A shared value as JSON, and how many writes have led to it. */
export type Entry = {version: number; json: string};

/** Applies only if nobody has written the key since `version`, and it is nobody else's turn. */
export type Write = {key: string; writer: string; version: number; json: string};

/** `entry` is the key as it is now, unless it has never been written. */
export type WriteResult = {isApplied: boolean; entry?: Entry};

/** A claim to write a key next. It lapses after `lease` milliseconds, in case the writer has died. */
export type Turn = {key: string; writer: string; lease: number};

/** Someone with the app open in a terminal. */
export type Visitor = {
  /** The session's id. */
  readonly id: string;
  /** The name that they asked for, which proves nothing. */
  readonly user: string;
  /** The fingerprint of the key that they proved they hold. */
  readonly fingerprint?: string;
  /** When they came, in milliseconds since 1970. */
  readonly since: number;
};

/** What a process tells the others about its visitors. With no list, it is a heartbeat. */
export type Gossip = {
  from: string;
  revision: number;
  visitors?: readonly Visitor[];
  /** The sender has missed a list, and asks everyone for theirs. */
  isAsking?: boolean;
};

/** A process's copy of what is shared, which its link keeps up to date. */
export type Replica = {
  onEntry(key: string, entry: Entry): void;
  onGossip(gossip: Gossip): void;
};

/** The way to wherever the shared state lives: this process, the primary process or Redis. */
export type Link = {
  /** Resolves once the replica holds everything. */
  open(replica: Replica): Promise<void>;
  /** Takes effect at most once, and waits for as long as it takes to know whether it did. */
  write(write: Write): Promise<WriteResult>;
  /** Resolves with the key as it is, once others are held off until this writer's next write. */
  awaitTurn(turn: Turn): Promise<Entry | undefined>;
  /** Absent when there is no other process. Gossip may be lost. */
  gossip?(gossip: Gossip): void;
  close(): Promise<void>;
};
