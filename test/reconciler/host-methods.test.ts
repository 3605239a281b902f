import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {describe, expect, test} from 'vitest';
import {hostConfig} from '../../reconciler/host/host-config.js';
import {schedulingMethods} from '../../reconciler/host/scheduling.js';

const require = createRequire(import.meta.url);

/** What React reads from a host config but never calls on Platen's, by the reason why not. */
const unreachable = {
  'supportsPersistence is false: elements are changed in place': `
    appendChildToContainerChildSet cloneHiddenInstance cloneHiddenTextInstance cloneInstance
    createContainerChildSet finalizeContainerChildren replaceContainerChildren`,
  'supportsHydration is false: no server sends markup': `
    canHydrateActivityInstance canHydrateFormStateMarker canHydrateInstance
    canHydrateSuspenseInstance canHydrateTextInstance clearSuspenseBoundary
    clearSuspenseBoundaryFromContainer commitHydratedActivityInstance commitHydratedContainer
    commitHydratedInstance commitHydratedSuspenseInstance describeHydratableInstanceForDevWarnings
    diffHydratedPropsForDevWarnings diffHydratedTextForDevWarnings finalizeHydratedChildren
    flushHydrationEvents getFirstHydratableChild getFirstHydratableChildWithinActivityInstance
    getFirstHydratableChildWithinContainer getFirstHydratableChildWithinSingleton
    getFirstHydratableChildWithinSuspenseInstance getNextHydratableInstanceAfterActivityInstance
    getNextHydratableInstanceAfterSuspenseInstance getNextHydratableSibling
    getNextHydratableSiblingAfterSingleton getSuspenseInstanceFallbackErrorDetails
    hideDehydratedBoundary hydrateActivityInstance hydrateInstance hydrateSuspenseInstance
    hydrateTextInstance isFormStateMarkerMatching isSuspenseInstanceFallback
    isSuspenseInstancePending registerSuspenseInstanceRetry shouldDeleteUnhydratedTailInstances
    unhideDehydratedBoundary validateHydratableInstance validateHydratableTextInstance`,
  'supportsResources is unset: there is no <head> to hoist style sheets into': `
    supportsResources acquireResource createHoistableInstance getHoistableRoot getResource
    hydrateHoistable isHostHoistableType mayResourceSuspendCommit mountHoistable preloadResource
    prepareToCommitHoistables releaseResource suspendResource unmountHoistable`,
  'supportsSingletons is unset: there is no <html> or <body>': `
    supportsSingletons acquireSingletonInstance isHostSingletonType isSingletonScope
    releaseSingletonInstance resolveSingletonInstance`,
  "supportsTestSelectors is unset, and Platen does not export React's queries": `
    supportsTestSelectors findFiberRoot getBoundingRect getInstanceFromNode getTextContent
    isHiddenSubtree matchAccessibilityRole setFocusIfFocusable setupIntersectionObserver`,
  'finalizeInitialChildren never asks for it': 'commitMount',
};
const listed = Object.values(unreachable).flatMap(names => names.trim().split(/\s+/));

// renderer.ts sets isPrimaryRenderer, as it differs between reconcilers.
const supplied = [...Object.keys({...hostConfig, ...schedulingMethods({})}), 'isPrimaryRenderer'];

/** The names that a build reads from its config, and those among them whose values it keeps. */
function namesIn(build) {
  const path = require.resolve(`react-reconciler/cjs/react-reconciler.${build}.js`);
  const source = readFileSync(path, 'utf8');
  const reads = [...source.matchAll(/(=\s*)?\$\$\$config\.(\w+)/g)];
  // Besides these, the config appears only as the parameter. Any other use would go unseen here.
  expect(source.match(/\$\$\$config/g)).toHaveLength(reads.length + 1);
  return {
    read: reads.map(([, , name]) => name),
    // A feature that React was built without leaves a bare `$$$config.name;` behind.
    kept: reads.filter(([, assignment]) => assignment).map(([, , name]) => name),
  };
}

describe("react-reconciler's needs", () => {
  test.each(['development', 'production'])('are supplied or unreachable, in %s', build => {
    const {kept} = namesIn(build);
    expect(kept).toContain('createInstance');
    expect(kept.filter(name => !supplied.includes(name) && !listed.includes(name))).toEqual([]);
  });

  test('include all that is supplied or listed, and nothing is both', () => {
    const {read} = namesIn('development');
    expect([...supplied, ...listed].filter(name => !read.includes(name))).toEqual([]);
    expect(listed.filter(name => supplied.includes(name))).toEqual([]);
  });

  test('are unreachable for reasons that still hold', () => {
    expect(hostConfig).toMatchObject({supportsPersistence: false, supportsHydration: false});
    expect(hostConfig.finalizeInitialChildren()).toBe(false);
  });
});
