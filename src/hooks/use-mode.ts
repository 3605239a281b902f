import {useLayoutEffect, useState} from 'react';
import type {Root} from '../root/root.js';
import {type Modes, RESTORED} from '../terminal/modes.js';
import {useRoot} from './use-root.js';

type Claim = {modes: Partial<Modes>};

const claimsByRoot = /* @__PURE__ */ new WeakMap<Root, Set<Claim>>();

/** Holds a mode while the component gives it a value. Of several, the last to begin has its way. */
export function useMode<Name extends keyof Modes>(
  name: Name,
  value: Modes[Name] | undefined,
): void {
  const root = useRoot();
  const [claim] = useState<Claim>({modes: {}});
  const isClaiming = value !== undefined;

  useLayoutEffect(() => {
    if (!isClaiming) return;
    const claims = claimsByRoot.get(root) ?? new Set();
    claimsByRoot.set(root, claims.add(claim));
    return () => {
      claims.delete(claim);
      apply(root, name);
    };
  }, [root, claim, name, isClaiming]);

  useLayoutEffect(() => {
    if (value === undefined) return;
    claim.modes = {[name]: value};
    apply(root, name);
  }, [root, claim, name, value]);
}

function apply(root: Root, name: keyof Modes): void {
  const winner = [...(claimsByRoot.get(root) ?? [])].findLast(({modes}) => name in modes);
  if (root.display.live?.setModes(winner?.modes ?? {[name]: RESTORED[name]})) root.requestFrame();
}
