// Loaded on first use, so that an app without the widget neither runs nor bundles it.
module.exports = () => require('diff');
