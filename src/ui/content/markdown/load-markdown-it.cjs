// Loaded on first use, so that an app without the widget neither runs nor bundles it. This build is one
// file of CommonJS, which loads in a third of the time.
module.exports = () => require('markdown-it/browser');
