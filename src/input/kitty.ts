/** The enhancements of the kitty keyboard protocol, each with its bit. */
export const kittyFlags = {
  disambiguateEscapeCodes: 1,
  reportEventTypes: 2,
  reportAlternateKeys: 4,
  reportAllKeysAsEscapeCodes: 8,
  reportAssociatedText: 16,
} as const;

/** The modifier bits of a key report. A terminal sends their sum plus one. */
export const kittyModifiers = {
  shift: 1,
  alt: 2,
  ctrl: 4,
  super: 8,
  hyper: 16,
  meta: 32,
  capsLock: 64,
  numLock: 128,
} as const;

export type KittyFlagName = keyof typeof kittyFlags;

export type KittyKeyboardOptions = {
  /**
   * `auto` asks the terminal whether it has the protocol; `enabled` turns it on without asking.
   * @default 'auto'
   */
  mode?: 'auto' | 'enabled' | 'disabled';
  /**
   * The enhancements to ask for. `reportAssociatedText` brings `reportAllKeysAsEscapeCodes` with it.
   * @default ['disambiguateEscapeCodes']
   */
  flags?: KittyFlagName[];
};

/** The number that asks a terminal for these enhancements. */
export function resolveKittyFlags(names: readonly KittyFlagName[]): number {
  let flags = 0;
  for (const name of names) {
    if (!Object.hasOwn(kittyFlags, name)) {
      const known = Object.keys(kittyFlags).join(', ');
      throw new TypeError(`kittyKeyboard.flags has the unknown flag "${name}". Use: ${known}.`);
    }
    flags |= kittyFlags[name];
  }
  // The protocol leaves associated text undefined unless every key is an escape code.
  if (flags & kittyFlags.reportAssociatedText) flags |= kittyFlags.reportAllKeysAsEscapeCodes;
  return flags;
}
