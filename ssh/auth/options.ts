/** Who is trying to log in. */
export type LoginAttempt = {
  /** The name before the `@`, which the visitor chose freely. */
  user: string;
  /** The visitor's IP address. */
  address: string;
};

export type PublicKeyAttempt = LoginAttempt & {
  /** As `ssh-keygen -l` prints it: `SHA256:...`. */
  fingerprint: string;
  /** As in a .pub file, without the comment: `ssh-ed25519 AAAA...`. */
  publicKey: string;
};

export type PasswordAttempt = LoginAttempt & {
  /** What the visitor typed. */
  password: string;
};

export type KeyboardInteractiveAttempt = LoginAttempt & {
  /** Asks the visitor a question. The answer is hidden as it is typed, unless `echo` is set. */
  prompt(question: string, options?: {echo?: boolean}): Promise<string>;
};

/** Only `true` admits. Any other result, a throw, or no result in time, denies. */
export type Verdict = boolean | Promise<boolean>;

/** The ways in. Passing any one of them is enough. */
export type AuthMethods = {
  /** The path of a file in OpenSSH's authorized_keys format. Changes apply to the next login. */
  authorizedKeys?: string;
  /** Called only once the visitor has proved that they hold the key. */
  publicKey?(attempt: PublicKeyAttempt): Verdict;
  /** Checks a password. */
  password?(attempt: PasswordAttempt): Verdict;
  /** Asks questions of its own, such as for a one-time code. */
  keyboardInteractive?(attempt: KeyboardInteractiveAttempt): Verdict;
};

/**
 * `'open'` admits anyone. `'optional-key'` does too, but first asks for a key, so that a visitor
 * who has one gets a stable `fingerprint`.
 */
export type Auth = 'open' | 'optional-key' | AuthMethods;
