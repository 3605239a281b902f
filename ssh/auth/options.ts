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

/** What a callback returns to admit a visitor and tell the app about them. It has no other keys. */
export type Admission = {
  admit: true;
  /** Becomes `session.auth.data`. It is never logged, copied or sent anywhere. */
  data?: unknown;
};

/**
 * Only `true` or an `Admission` admits. Any other result, a throw, or no result in time, denies.
 *
 *     password: async ({user, password}) => {
 *       const account = await findAccount(user, password);
 *       return account ? {admit: true, data: account} : false;
 *     }
 */
export type Verdict = boolean | Admission | Promise<boolean | Admission>;

/** An OpenSSH user certificate that was found valid. */
export type UserCertificate = {
  /** The name that its authority gave it, with `ssh-keygen -I`. */
  readonly keyId: string;
  /** In decimal. It may be too large for a number. */
  readonly serial: string;
  /** Every name that it vouches for. */
  readonly principals: readonly string[];
  /** The fingerprint of the key that signed it. */
  readonly authority: string;
};

/** How a visitor logged in. */
export type SessionAuth = {
  /** What was checked. It is `'none'` if nothing was, whatever the client sent. */
  readonly method: 'none' | 'publickey' | 'password' | 'keyboard-interactive';
  /** What the callback that admitted them gave as `data`. */
  readonly data?: unknown;
  /** Set if a `cert-authority` line admitted them. */
  readonly certificate?: UserCertificate;
};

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
