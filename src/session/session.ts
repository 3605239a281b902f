import type {SessionAuth} from '../../ssh/auth/options.js';

/** Who is at the terminal. */
export type Session = {
  /** Unique to this run or connection. */
  readonly id: string;
  /** The local account, or the name that an SSH visitor asked for, which proves nothing. */
  readonly user: string;
  /** The terminal's name, as in `TERM`. Empty when there is none. */
  readonly terminal: string;
  /** A language tag such as `it-IT`, from `LC_ALL`, `LC_MESSAGES` or `LANG`. */
  readonly language: string | undefined;
  /** Whether the terminal is at the far end of an SSH connection. */
  readonly isRemote: boolean;
  /** An SSH visitor's IP address. */
  readonly address?: string;
  /** The SHA-256 fingerprint of the key that an SSH visitor proved they hold. */
  readonly fingerprint?: string;
  /** How an SSH visitor logged in, and the `data` that the login callback gave. */
  readonly auth?: SessionAuth;
};
