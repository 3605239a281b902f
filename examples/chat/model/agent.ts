export type Usage = {readonly input: number; readonly output: number; readonly cost: number};

export type Speech = {readonly role: 'user' | 'assistant' | 'system'; readonly content: string};

export type ToolResult = {
  /** What the tool printed. */
  readonly content: string;
  /** What it changed, as a unified diff. */
  readonly diff?: string;
  readonly failed?: boolean;
};

export type ToolCall = ToolResult & {
  readonly role: 'tool';
  readonly name: string;
  /** What it was called with, such as a path or a command. */
  readonly input: string;
};

export type Message = Speech | ToolCall;

export type AgentEvent =
  /** Begins a message, and finishes the one before. */
  | {readonly type: 'message'; readonly message: Message}
  /** Adds to the content of the newest message. */
  | {readonly type: 'text'; readonly text: string}
  /** Completes the newest message, which is a tool call. */
  | {readonly type: 'result'; readonly result: ToolResult}
  | {readonly type: 'usage'; readonly usage: Usage};

/**
 * The place to plug in a model. It gets the conversation, which ends with the user's new message,
 * and yields the reply as it forms. The signal aborts when the user interrupts or leaves.
 */
export type Agent = (
  messages: readonly Message[],
  signal: AbortSignal,
) => AsyncIterable<AgentEvent>;
