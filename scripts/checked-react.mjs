// Node refuses to link a module that imports a name or a file which the installed React lacks, so
// with an old React, none of Platen would run to say what is wrong. This plugin has dist/ take
// React's exports as it runs, once their version has been checked.
import {dirname} from 'node:path';
import {fileURLToPath} from 'node:url';
import React from 'react';

const checker = fileURLToPath(new URL('../reconciler/host/react-version.ts', import.meta.url));

const standIns = {
  react: `
    export {default} from 'react';
    import {fromReact} from './react-version.ts';
    ${Object.keys(React)
      .map(name => `export const ${name} = /* @__PURE__ */ fromReact('${name}');`)
      .join('\n')}`,
  'react/jsx-runtime': `
    import {fromReact} from './react-version.ts';
    import loadJsxRuntime from './load-jsx-runtime.cjs';
    export const Fragment = fromReact('Fragment');
    export const {jsx, jsxs} = loadJsxRuntime();`,
};

export const checkedReact = {
  name: 'checked-react',
  setup(bundler) {
    const namespace = 'checked';
    bundler.onResolve({filter: /^react(\/jsx-runtime)?$/}, ({path, importer, namespace: from}) =>
      importer === checker || from === namespace ? undefined : {path, namespace},
    );
    bundler.onLoad({filter: /./, namespace}, ({path}) => ({
      contents: standIns[path],
      resolveDir: dirname(checker),
    }));
  },
};
