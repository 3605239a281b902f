// Checks the installed React as Platen loads. In dist/, every import of React leads through here:
// see scripts/checked-react.mjs.
import React from 'react';

/** The React that react-reconciler was made with. It also fits later ones of the same major version. */
const MAJOR = 19;
const MINOR = 3;
export const RECONCILER_VERSION = `${MAJOR}.${MINOR}.0`;

const MISMATCH = `Platen needs React ${MAJOR}.${MINOR} or a later ${MAJOR}.x, but found React ${React.version}. Run \`npm install react@${MAJOR}.${MINOR}\`, or the same with pnpm or Yarn.`;

function refuse(): never {
  throw new Error(MISMATCH);
}

function checkVersion(): void {
  // These builds are numbered 0.0.0, whatever release they lead to.
  if (React.version.includes('experimental') && 'useActionState' in React) return;
  const [major, minor] = React.version.split('.').map(Number);
  if (major !== MAJOR) refuse();
  // Many apps run on an earlier minor version, so it is only refused for an export that it lacks.
  if (minor < MINOR) process.emitWarning(MISMATCH);
}

checkVersion();

/** One of React's exports. A hook or component that this React lacks says so when it is used. */
export const fromReact = (name: keyof typeof React): unknown => React[name] ?? refuse;
